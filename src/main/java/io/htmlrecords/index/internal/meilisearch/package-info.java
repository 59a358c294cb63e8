/** Meilisearch, through its REST calls. Not API. */
@NullMarked
package io.htmlrecords.index.internal.meilisearch;

import org.jspecify.annotations.NullMarked;
