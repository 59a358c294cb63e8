/** Which part of its site is the page in? Not API. */
@NullMarked
package io.htmlrecords.internal.read.section;

import org.jspecify.annotations.NullMarked;
