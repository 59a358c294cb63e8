/** What the adapters share with the sources of pages. Not API. */
@NullMarked
package io.htmlrecords.site.internal;

import org.jspecify.annotations.NullMarked;
