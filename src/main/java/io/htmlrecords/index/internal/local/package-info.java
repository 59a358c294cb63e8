/** The index in a local folder, on Lucene. Not API. */
@NullMarked
package io.htmlrecords.index.internal.local;

import org.jspecify.annotations.NullMarked;
