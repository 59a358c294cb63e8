/**
 * Extractors that need no configuration.
 *
 * @serial exclude
 */
@NullMarked
package io.htmlrecords.preset;

import org.jspecify.annotations.NullMarked;
