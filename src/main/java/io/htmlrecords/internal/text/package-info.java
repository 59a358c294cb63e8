/** The text and markup of elements. Not API. */
@NullMarked
package io.htmlrecords.internal.text;

import org.jspecify.annotations.NullMarked;
