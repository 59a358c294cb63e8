/** Step 1: the tree that a browser would show for some bytes. Not API. */
@NullMarked
package io.htmlrecords.internal.parse;

import org.jspecify.annotations.NullMarked;
