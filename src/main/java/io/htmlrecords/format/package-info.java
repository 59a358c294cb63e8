/** Records as each search engine's JSON, within a byte limit, and the settings that suit them. */
@NullMarked
package io.htmlrecords.format;

import org.jspecify.annotations.NullMarked;
