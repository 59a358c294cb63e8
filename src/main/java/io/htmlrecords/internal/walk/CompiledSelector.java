package io.htmlrecords.internal.walk;

import com.google.common.collect.Iterables;
import io.htmlrecords.internal.selector.CssQuery;
import io.htmlrecords.internal.selector.Query;
import io.htmlrecords.internal.selector.SelectorSpec;
import io.htmlrecords.internal.selector.XPathQuery;
import java.util.List;
import java.util.stream.Collectors;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;

/**
 * A compiled selector.
 *
 * @param label the selector's purpose and text, or null if it is a default and not worth auditing
 */
public record CompiledSelector(
    SelectorSpec selector, List<Query> alternatives, boolean pageWide, @Nullable String label) {
  public static CompiledSelector compile(String purpose, SelectorSpec selector, boolean chosen) {
    List<Query> alternatives;
    try {
      alternatives = selector.sources().stream().map(SelectorSpec.Source::compile).toList();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(purpose + ": " + e.getMessage(), e);
    }
    boolean computed =
        alternatives.stream().anyMatch(q -> q instanceof XPathQuery xpath && !xpath.givesNodes());
    String label = chosen && !alternatives.isEmpty() ? purpose + ": " + selector : null;
    return new CompiledSelector(selector, alternatives, selector.global() || computed, label);
  }

  /** The first alternative that matches on this page, else the last, or null if there is none. */
  @Nullable Query choose(Document document) {
    for (int i = 0; i < alternatives.size() - 1; i++) {
      Query query = alternatives.get(i);
      if (query instanceof CssQuery css
          ? css.first(document) != null
          : query.select(document).stream().anyMatch(match -> !match.equals(""))) {
        return query;
      }
    }
    return Iterables.getLast(alternatives, null);
  }

  @Nullable String defaultText() {
    if (selector.defaultValue() instanceof List<?> texts) {
      return texts.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }
    return (String) selector.defaultValue();
  }
}
