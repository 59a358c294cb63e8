/** What a rule is, and what it may ask. Not API. */
@NullMarked
package io.htmlrecords.internal.read.rule;

import org.jspecify.annotations.NullMarked;
