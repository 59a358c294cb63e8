/** Sources of pages, and a parallel run over any of them. */
@NullMarked
package io.htmlrecords.site;

import org.jspecify.annotations.NullMarked;
