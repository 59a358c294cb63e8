/**
 * DocSearch's JSON configs and its crawler's helper, as extractors and index settings.
 *
 * @serial exclude
 */
@NullMarked
package io.htmlrecords.docsearch;

import org.jspecify.annotations.NullMarked;
