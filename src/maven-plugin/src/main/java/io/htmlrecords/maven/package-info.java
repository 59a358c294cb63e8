/** The Maven goals. Their names and parameters are API; these classes are not. */
@NullMarked
package io.htmlrecords.maven;

import org.jspecify.annotations.NullMarked;
