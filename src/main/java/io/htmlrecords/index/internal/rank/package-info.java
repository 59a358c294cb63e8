/** The ranking of local and static indexes, which docs/search.md describes. Not API. */
@NullMarked
package io.htmlrecords.index.internal.rank;

import org.jspecify.annotations.NullMarked;
