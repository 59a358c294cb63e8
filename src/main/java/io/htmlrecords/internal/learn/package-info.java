/** Learns a site from a sample of its pages. Not API. */
@NullMarked
package io.htmlrecords.internal.learn;

import org.jspecify.annotations.NullMarked;
