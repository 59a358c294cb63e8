/** What is a heading, an entry or a label? Not API. */
@NullMarked
package io.htmlrecords.internal.read.headings;

import org.jspecify.annotations.NullMarked;
