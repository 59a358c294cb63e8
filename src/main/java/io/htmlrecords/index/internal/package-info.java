/** Words, queries and highlights, the same for every back end. Not API. */
@NullMarked
package io.htmlrecords.index.internal;

import org.jspecify.annotations.NullMarked;
