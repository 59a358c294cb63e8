/** Extractors that need no configuration. */
@NullMarked
package io.htmlrecords.preset;

import org.jspecify.annotations.NullMarked;
