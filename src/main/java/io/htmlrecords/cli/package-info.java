/** The command line: arguments and printing only. Not API. */
@NullMarked
package io.htmlrecords.cli;

import org.jspecify.annotations.NullMarked;
