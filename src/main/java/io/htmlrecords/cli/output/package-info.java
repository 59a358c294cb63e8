/** Where a command writes its records and messages. */
@NullMarked
package io.htmlrecords.cli.output;

import org.jspecify.annotations.NullMarked;
