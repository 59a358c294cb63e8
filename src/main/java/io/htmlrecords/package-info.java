/**
 * The core: an {@link io.htmlrecords.Extractor} turns a {@link io.htmlrecords.Page} into {@link
 * io.htmlrecords.Record}s.
 *
 * @serial exclude
 */
@NullMarked
package io.htmlrecords;

import org.jspecify.annotations.NullMarked;
