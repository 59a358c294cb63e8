/** The static index: plain files that a browser searches. Not API. */
@NullMarked
package io.htmlrecords.index.internal.files;

import org.jspecify.annotations.NullMarked;
