/** Small utilities that several packages share. Not API. */
@NullMarked
package io.htmlrecords.internal;

import org.jspecify.annotations.NullMarked;
