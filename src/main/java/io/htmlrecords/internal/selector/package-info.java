/** Compiled CSS and XPath over jsoup's nodes. Not API. */
@NullMarked
package io.htmlrecords.internal.selector;

import org.jspecify.annotations.NullMarked;
