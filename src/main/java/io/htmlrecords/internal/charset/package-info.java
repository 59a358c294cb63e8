/** Bytes to characters, as browsers decode them. Not API. */
@NullMarked
package io.htmlrecords.internal.charset;

import org.jspecify.annotations.NullMarked;
