/** A splitter for LangChain4j, which is an optional dependency. */
@NullMarked
package io.htmlrecords.langchain4j;

import org.jspecify.annotations.NullMarked;
