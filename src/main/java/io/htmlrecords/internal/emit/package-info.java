/** Step 4: records and their IDs, from the blocks of a walk. Not API. */
@NullMarked
package io.htmlrecords.internal.emit;

import org.jspecify.annotations.NullMarked;
