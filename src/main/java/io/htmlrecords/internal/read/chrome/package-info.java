/** What in the content is interface? Not API. */
@NullMarked
package io.htmlrecords.internal.read.chrome;

import org.jspecify.annotations.NullMarked;
