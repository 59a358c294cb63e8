/** Starts the runnable jar in a JVM that suits the command. */
@NullMarked
package io.htmlrecords.cli.launch;

import org.jspecify.annotations.NullMarked;
