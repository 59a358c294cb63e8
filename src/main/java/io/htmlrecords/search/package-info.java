/** One query over several sites, and a server that answers for an index. */
@NullMarked
package io.htmlrecords.search;

import org.jspecify.annotations.NullMarked;
