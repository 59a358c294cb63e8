/** Publishes records to a folder or a search server, safely, and searches them. */
@NullMarked
package io.htmlrecords.index;

import org.jspecify.annotations.NullMarked;
