/** A reader for Spring AI, which is an optional dependency. */
@NullMarked
package io.htmlrecords.springai;

import org.jspecify.annotations.NullMarked;
