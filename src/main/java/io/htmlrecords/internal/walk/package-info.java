/** Step 3: the one walk, and the plans by which presets and configs vary it. Not API. */
@NullMarked
package io.htmlrecords.internal.walk;

import org.jspecify.annotations.NullMarked;
