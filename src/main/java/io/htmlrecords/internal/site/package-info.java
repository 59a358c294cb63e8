/** What a site shows of itself, and how a page is compared with that. Not API. */
@NullMarked
package io.htmlrecords.internal.site;

import org.jspecify.annotations.NullMarked;
