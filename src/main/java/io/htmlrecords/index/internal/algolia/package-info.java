/** Algolia, through its own client. Not API. */
@NullMarked
package io.htmlrecords.index.internal.algolia;

import org.jspecify.annotations.NullMarked;
