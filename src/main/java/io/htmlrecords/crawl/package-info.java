/** Pages over HTTP, by links and sitemaps, and through a browser where they need JavaScript. */
@NullMarked
package io.htmlrecords.crawl;

import org.jspecify.annotations.NullMarked;
