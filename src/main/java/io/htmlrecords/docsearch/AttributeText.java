package io.htmlrecords.docsearch;

import io.htmlrecords.internal.selector.Query;
import io.htmlrecords.internal.text.TextCollector;
import io.htmlrecords.internal.walk.MatchText;
import io.htmlrecords.internal.walk.Outline;
import io.htmlrecords.internal.walk.TextRule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Gives a heading whose level has {@code attributes} an object as its value. */
final class AttributeText implements TextRule {
  private record Attribute(String name, List<Query> queries, String stripChars) {}

  private final List<List<Attribute>> byLevel = new ArrayList<>();
  private final Style style;
  private final MatchText texts;

  AttributeText(List<Spec> levels, Style style, Outline outline) {
    this.style = style;
    this.texts = new MatchText(style, outline);
    for (Spec level : levels) {
      byLevel.add(
          level.attributes().entrySet().stream()
              .map(
                  a -> new Attribute(a.getKey(), a.getValue().compile(), a.getValue().stripChars()))
              .toList());
    }
  }

  @Override
  public @Nullable String headingText(Element heading, int level) {
    if (byLevel.get(level).isEmpty()) {
      return null;
    }
    StringJoiner plain = new StringJoiner(" ");
    Map<String, @Nullable Object> shown = new LinkedHashMap<>();
    for (Attribute attribute : byLevel.get(level)) {
      List<Object> matches =
          attribute.queries().isEmpty() ? List.of() : attribute.queries().get(0).select(heading);
      Object value = texts.value(matches, attribute.stripChars());
      if (value instanceof String text) {
        Marked marked = Marked.read(text, style);
        plain.add(marked.plain());
        value = marked.shown();
      }
      shown.put(attribute.name(), value);
    }
    return new Marked(plain.toString(), shown).write();
  }

  @Override
  public TextCollector newCollector() {
    return style.newCollector();
  }

  @Override
  public String strip(String text, String characters) {
    return style.strip(text, characters);
  }

  @Override
  public String join(List<String> matches) {
    return style.join(matches);
  }

  @Override
  public @Nullable String computed(Object value) {
    return style.computed(value);
  }
}
