/**
 * The language work that is done once, at publishing, so that no reader needs a stemmer. Not API.
 */
@NullMarked
package io.htmlrecords.index.internal.language;

import org.jspecify.annotations.NullMarked;
