package io.htmlrecords.helper;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One snippet that a {@link CodeHelper} found. Immutable. */
public final class CodeSnippet extends Result {
  private static final long serialVersionUID = 1L;

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  CodeSnippet(Map<String, @Nullable Object> values) {
    super(values);
  }

  /** The code, with its indentation and line breaks. */
  public String content() {
    return text("content");
  }

  /** The language. Its JSON name is the crawler's: {@code languageClassPrefix}. */
  public @Nullable String language() {
    return optional("languageClassPrefix");
  }

  /** The target of the nearest link beside the snippet. */
  public @Nullable String codeUrl() {
    return optional("codeUrl");
  }

  /** The page's URL with a text fragment that scrolls to the snippet. */
  public String fragmentUrl() {
    return text("fragmentUrl");
  }
}
