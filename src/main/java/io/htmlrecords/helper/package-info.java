/**
 * The Algolia Crawler's helpers: products, articles, whole pages, code snippets and split text.
 * Helpers are immutable, thread-safe and serializable. Jackson writes their results with the
 * crawler's field names, and leaves out the values that a page lacks.
 */
@NullMarked
package io.htmlrecords.helper;

import org.jspecify.annotations.NullMarked;
