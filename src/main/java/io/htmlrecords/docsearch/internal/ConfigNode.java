package io.htmlrecords.docsearch.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Doubles;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.JsonValues;
import io.htmlrecords.internal.Problems;
import io.htmlrecords.internal.Spelling;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.selector.CssQuery;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A value in a config. It reports what is wrong with it under its JSON path, and reading goes on.
 */
public final class ConfigNode {
  private static final Pattern PLAIN_KEY = Pattern.compile("[\\w-]+");

  private final JsonNode value;
  private final String path;
  private final Set<String> errors;
  private final Set<String> warnings;

  private ConfigNode(JsonNode value, String path, Set<String> errors, Set<String> warnings) {
    this.value = value;
    this.path = path;
    this.errors = errors;
    this.warnings = warnings;
  }

  public static ConfigNode root(JsonNode value) {
    return new ConfigNode(value, "", new LinkedHashSet<>(), new LinkedHashSet<>());
  }

  public JsonNode json() {
    return value;
  }

  public List<String> errors() {
    return List.copyOf(errors);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** False for a missing key, and for null. */
  public boolean isSet() {
    return !value.isMissingNode() && !value.isNull();
  }

  public ConfigNode get(String key) {
    String step =
        PLAIN_KEY.matcher(key).matches()
            ? (path.isEmpty() ? key : "." + key)
            : "[" + JsonNodeFactory.instance.textNode(Words.clip(key, 80)) + "]";
    return new ConfigNode(value.path(key), path + step, errors, warnings);
  }

  public void error(String message) {
    errors.add(placed(message));
  }

  public void warn(String message) {
    warnings.add(placed(message));
  }

  private String placed(String message) {
    return Words.printable(path.isEmpty() ? message : path + ": " + message)
        .replace('\n', ' ')
        .replace('\t', ' ');
  }

  /** Reports that the value is not one of the valid choices. */
  public void expected(String choices) {
    error(
        value.isMissingNode()
            ? "is missing; expected " + choices
            : "is " + Words.clip(value.toString(), 120) + "; expected " + choices);
  }

  /** An object's values by key. An unset value has none. */
  public Map<String, ConfigNode> members() {
    if (isSet() && !value.isObject()) {
      expected("an object");
    }
    Map<String, ConfigNode> members = new LinkedHashMap<>();
    value.fieldNames().forEachRemaining(key -> members.put(key, get(key)));
    return members;
  }

  /** Warns of the object's keys that are not among these. */
  public void allowKeys(Collection<String> known) {
    for (String key : ImmutableList.copyOf(value.fieldNames())) {
      if (!known.contains(key)) {
        String nearest = Spelling.nearest(key, known);
        get(key)
            .warn(
                nearest == null
                    ? "unknown key, ignored"
                    : "unknown key, ignored; did you mean \"" + nearest + "\"?");
      }
    }
  }

  /** A list's items. An unset value has none. */
  public List<ConfigNode> items() {
    if (isSet() && !value.isArray()) {
      expected("a list");
      return List.of();
    }
    return IntStream.range(0, value.size())
        .mapToObj(i -> new ConfigNode(value.get(i), path + "[" + i + "]", errors, warnings))
        .toList();
  }

  /** As {@link #items}, but a lone string stands for a list of one. */
  public List<ConfigNode> itemsOrOne() {
    return value.isTextual() ? List.of(this) : items();
  }

  public List<String> texts() {
    return itemsOrOne().stream().map(ConfigNode::requiredText).toList();
  }

  /** The CSS selectors that compile. Each other one is an error, unless it is blank. */
  public List<String> cssSelectors() {
    List<String> valid = new ArrayList<>();
    for (ConfigNode item : itemsOrOne()) {
      String css = item.requiredText();
      if (!css.isBlank() && item.attempt(() -> CssQuery.compile(css)) != null) {
        valid.add(css);
      }
    }
    return List.copyOf(valid);
  }

  public @Nullable String text() {
    return isSet() ? requiredText() : null;
  }

  public String requiredText() {
    if (!value.isTextual()) {
      expected("a string");
    }
    return value.asText("");
  }

  public boolean flag(boolean otherwise) {
    if (isSet() && !value.isBoolean()) {
      expected("true or false");
    }
    return value.isBoolean() ? value.booleanValue() : otherwise;
  }

  /** As {@link #flag}, for keys where the scraper takes any value, and reads it as Python does. */
  public boolean looseFlag(boolean otherwise) {
    if (!value.isTextual() && !value.isNumber()) {
      return flag(otherwise);
    }
    boolean truth = value.isTextual() ? !value.asText().isEmpty() : value.asDouble() != 0;
    warn("is " + Words.clip(value.toString(), 40) + ", read as " + truth + "; use true or false");
    return truth;
  }

  /** A whole number that is not negative. */
  public int count(int otherwise) {
    boolean valid = value.isIntegralNumber() && value.canConvertToInt() && value.intValue() >= 0;
    if (isSet() && !valid) {
      expected("a whole number, 0 or more");
    }
    return valid ? value.intValue() : otherwise;
  }

  /** A number, which may be written as a string. 0 if unset. */
  public Number number() {
    Double number = value.isValueNode() ? Doubles.tryParse(value.asText().strip()) : null;
    if (number == null || !Double.isFinite(number)) {
      if (isSet()) {
        expected("a number");
      }
      return 0;
    }
    if (!value.isFloatingPointNumber() && number == number.intValue()) {
      return number.intValue();
    }
    return number;
  }

  /** Any JSON value, in the form that a record's field takes. */
  public @Nullable Object fieldValue() {
    return attempt(() -> JsonValues.copyOf(path, Json.MAPPER.convertValue(value, Object.class)));
  }

  /** The result, or null after reporting the refusal as this value's error. */
  public <T> @Nullable T attempt(Supplier<@Nullable T> reader) {
    try {
      return reader.get();
    } catch (IllegalArgumentException e) {
      error(Words.clip(Problems.describe(e), 1000));
      return null;
    }
  }
}
