/** What is the page's title? Not API. */
@NullMarked
package io.htmlrecords.internal.read.title;

import org.jspecify.annotations.NullMarked;
