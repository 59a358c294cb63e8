/** Publishes records to Algolia or to a local index, safely, and searches them. */
@NullMarked
package io.htmlrecords.index;

import org.jspecify.annotations.NullMarked;
