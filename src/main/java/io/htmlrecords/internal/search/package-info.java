/** Words, queries and highlights, the same for every back end. Not API. */
@NullMarked
package io.htmlrecords.internal.search;

import org.jspecify.annotations.NullMarked;
