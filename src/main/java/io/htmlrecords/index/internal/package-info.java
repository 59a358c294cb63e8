/** What the engines share: queries, words and highlights. Not API. */
@NullMarked
package io.htmlrecords.index.internal;

import org.jspecify.annotations.NullMarked;
