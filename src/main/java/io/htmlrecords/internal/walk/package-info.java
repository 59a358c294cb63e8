/** The strategies by which presets and configs vary the one walk. Not API. */
@NullMarked
package io.htmlrecords.internal.walk;

import org.jspecify.annotations.NullMarked;
