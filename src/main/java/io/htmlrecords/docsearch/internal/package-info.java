/** Reads the parts of a DocSearch config that extraction and crawling share. Not API. */
@NullMarked
package io.htmlrecords.docsearch.internal;

import org.jspecify.annotations.NullMarked;
