/** Catches a broken extraction before it is published: an audit, a diff, and assertions. */
@NullMarked
package io.htmlrecords.check;

import org.jspecify.annotations.NullMarked;
