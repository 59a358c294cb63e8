package io.htmlrecords.internal.meta;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Ascii;
import com.google.common.collect.Iterables;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.VisibleText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/** A page's JSON-LD, read as sites write it. */
public final class JsonLd {
  /** Decimals stay as written, so that a price of 19.90 keeps its last digit. */
  private static final ObjectMapper LENIENT =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
          .enable(JsonReadFeature.ALLOW_BACKSLASH_ESCAPING_ANY_CHARACTER)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
          .build();

  private static final Pattern WRAPPER =
      Pattern.compile("^(<!--|<!\\[CDATA\\[)|(-->|(?<=[}\\]\\s])]]>|;)$");

  /** What the page is about, and not what it only mentions, such as the items of a list. */
  private final List<JsonNode> subjects = new ArrayList<>();

  private final Map<String, ObjectNode> byId = new HashMap<>();

  public JsonLd(Document document, Consumer<String> warnings) {
    this(document.getElementsByTag("script"), warnings);
  }

  public JsonLd(List<Element> scripts, Consumer<String> warnings) {
    int number = 0;
    for (Element script : scripts) {
      String type = Ascii.toLowerCase(Tags.attribute(script, "type").strip());
      if (type.startsWith("application/ld+json")) {
        number++;
        try {
          read(WRAPPER.matcher(script.data().strip()).replaceAll(""));
        } catch (IOException e) {
          String why = e instanceof JsonProcessingException json ? json.getOriginalMessage() : "";
          warnings.accept("JSON-LD script " + number + " is not valid: " + Words.clip(why, 120));
        }
      }
    }
  }

  /** Adds a subject that was written in another syntax. */
  public void add(ObjectNode item) {
    addSubjects(item);
  }

  private void read(String script) throws IOException {
    try (JsonParser parser = LENIENT.createParser(script)) {
      while (parser.nextToken() != null) {
        JsonNode value = LENIENT.readTree(parser);
        index(value);
        addSubjects(value);
      }
    }
  }

  private void index(JsonNode value) {
    if (value instanceof ObjectNode object && object.path("@id").isTextual()) {
      ObjectNode merged = byId.computeIfAbsent(object.path("@id").asText(), id -> Json.object());
      object.properties().forEach(field -> merged.putIfAbsent(field.getKey(), field.getValue()));
    }
    value.forEach(this::index);
  }

  private void addSubjects(JsonNode value) {
    if (value.isArray()) {
      value.forEach(this::addSubjects);
    } else if (value.isObject()) {
      subjects.add(value);
      addSubjects(value.path("@graph"));
      addSubjects(value.path("mainEntity"));
      addSubjects(value.path("breadcrumb"));
    }
  }

  /** A type's last name in lower case: {@code https://schema.org/Product} is "product". */
  public static String simpleName(String type) {
    return type.isEmpty() ? type : Ascii.toLowerCase(type.strip().replaceFirst("(?s)^.*[/:#]", ""));
  }

  public Set<String> types() {
    return subjects.stream()
        .flatMap(subject -> all(resolved(subject), "@type").stream())
        .map(type -> simpleName(type.asText()))
        .collect(Collectors.toSet());
  }

  /** The first subject of one of these lower-case types, or a missing node. */
  public JsonNode subject(Set<String> types) {
    return subjects(types).stream().findFirst().orElse(MissingNode.getInstance());
  }

  public List<JsonNode> subjects(Set<String> types) {
    return subjects.stream()
        .map(this::resolved)
        .filter(
            whole ->
                all(whole, "@type").stream()
                    .anyMatch(type -> types.contains(simpleName(type.asText()))))
        .toList();
  }

  private JsonNode resolved(JsonNode value) {
    ObjectNode known = byId.get(value.path("@id").asText());
    return known != null && value instanceof ObjectNode own
        ? Json.object().<ObjectNode>setAll(known).setAll(own)
        : value;
  }

  /** A property's values, whether it has one or a list, with references followed. */
  public List<JsonNode> all(JsonNode thing, String property) {
    JsonNode value = thing.path(property);
    return (value.isArray() ? Json.values(value) : Stream.of(value))
        .filter(item -> !item.isMissingNode() && !item.isNull())
        .map(this::resolved)
        .toList();
  }

  /** A property's values as text. An object stands for its name. */
  public List<String> texts(JsonNode thing, String property) {
    return scalars(thing, property, "@value", "name")
        // Templates escape for HTML here too, although nothing in a script is decoded.
        .map(text -> VisibleText.of(Parser.unescapeEntities(text, true)))
        .filter(text -> !text.isEmpty())
        .distinct()
        .toList();
  }

  public @Nullable String text(JsonNode thing, String property) {
    return Iterables.getFirst(texts(thing, property), null);
  }

  /** A property's first value as a link. An object stands for its URL. */
  public @Nullable String url(JsonNode thing, String property) {
    return scalars(thing, property, "url", "contentUrl").findFirst().orElse(null);
  }

  private Stream<String> scalars(JsonNode thing, String property, String key, String otherKey) {
    return all(thing, property).stream()
        .map(value -> value.isObject() ? value.path(value.has(key) ? key : otherKey) : value)
        .map(value -> value.isArray() ? value.path(0) : value)
        .filter(value -> value.isTextual() || value.isNumber())
        .map(value -> value.asText().strip())
        .filter(text -> !text.isEmpty());
  }
}
