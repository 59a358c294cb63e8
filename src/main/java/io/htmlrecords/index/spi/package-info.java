/** What a search engine of your own implements, to be published to safely. */
@NullMarked
package io.htmlrecords.index.spi;

import org.jspecify.annotations.NullMarked;
