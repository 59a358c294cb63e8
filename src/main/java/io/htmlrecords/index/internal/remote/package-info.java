/** What the engines on a server share: HTTP, and the shape of a document. Not API. */
@NullMarked
package io.htmlrecords.index.internal.remote;

import org.jspecify.annotations.NullMarked;
