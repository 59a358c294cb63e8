/** Each generator's markup, as data. Not API. */
@NullMarked
package io.htmlrecords.internal.read.profile;

import org.jspecify.annotations.NullMarked;
