/**
 * Step 2: what a page is, and where its content, title and section are. Every guess is a named rule
 * in this package. Not API.
 */
@NullMarked
package io.htmlrecords.internal.read;

import org.jspecify.annotations.NullMarked;
