/** What a page declares in its head, which every extractor and helper may read. Not API. */
@NullMarked
package io.htmlrecords.internal.meta;

import org.jspecify.annotations.NullMarked;
