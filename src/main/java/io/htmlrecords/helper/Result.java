package io.htmlrecords.helper;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonValue;
import com.google.common.collect.Maps;
import io.htmlrecords.internal.JsonValues;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A helper's result: its JSON values, which the subclasses give types. */
abstract class Result implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Map<String, @Nullable Object> values;

  Result(Map<String, @Nullable Object> values) {
    this.values = JsonValues.copyOf(Maps.filterValues(values, Objects::nonNull));
  }

  /** The values under their JSON names, unmodifiable. */
  @JsonValue
  public Map<String, @Nullable Object> toMap() {
    return values;
  }

  final @Nullable String optional(String name) {
    return (String) values.get(name);
  }

  final String text(String name) {
    return requireNonNull(optional(name));
  }

  final long number(String name) {
    return ((Number) requireNonNull(values.get(name))).longValue();
  }

  final List<String> texts(String name) {
    return values.get(name) instanceof List<?> items
        ? items.stream().map(String::valueOf).toList()
        : List.of();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Result that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return getClass().getSimpleName() + values;
  }
}
