/** Options that several commands share, and what they open. */
@NullMarked
package io.htmlrecords.cli.option;

import org.jspecify.annotations.NullMarked;
