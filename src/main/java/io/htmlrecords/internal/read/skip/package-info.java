/** Is the page worth indexing? Not API. */
@NullMarked
package io.htmlrecords.internal.read.skip;

import org.jspecify.annotations.NullMarked;
