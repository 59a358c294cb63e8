/** Writes a page's passages as GitHub's Markdown. Not API. */
@NullMarked
package io.htmlrecords.internal.markdown;

import org.jspecify.annotations.NullMarked;
