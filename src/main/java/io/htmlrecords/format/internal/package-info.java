/** Formatted records, as the layers above split them and read them back. Not API. */
@NullMarked
package io.htmlrecords.format.internal;

import org.jspecify.annotations.NullMarked;
