/** What is measured once on a page, and the vocabulary. Not API. */
@NullMarked
package io.htmlrecords.internal.read.facts;

import org.jspecify.annotations.NullMarked;
