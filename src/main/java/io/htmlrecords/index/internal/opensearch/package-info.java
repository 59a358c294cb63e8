/** OpenSearch and Elasticsearch, whose REST calls agree as far as these go. Not API. */
@NullMarked
package io.htmlrecords.index.internal.opensearch;

import org.jspecify.annotations.NullMarked;
