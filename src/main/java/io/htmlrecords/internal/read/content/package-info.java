/** Where is the page's content, and of what kind is it? Not API. */
@NullMarked
package io.htmlrecords.internal.read.content;

import org.jspecify.annotations.NullMarked;
