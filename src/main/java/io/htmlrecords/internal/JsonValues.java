package io.htmlrecords.internal;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Custom field values, in the one form that a trip through JSON gives back. */
public final class JsonValues {
  private JsonValues() {}

  /** An unmodifiable, serializable copy of a JSON object. */
  public static Map<String, @Nullable Object> copyOf(Map<?, ?> fields) {
    Map<String, @Nullable Object> copy = new LinkedHashMap<>();
    fields.forEach((name, value) -> copy.put(String.valueOf(name), copyOf(name, value)));
    return Collections.unmodifiableMap(copy);
  }

  /** An unmodifiable, serializable copy of a field's value. */
  public static @Nullable Object copyOf(Object name, @Nullable Object value) {
    if (value == null || value instanceof String || value instanceof Boolean) {
      return value;
    }
    if (value instanceof Number number) {
      return copyOf(name, number);
    }
    if (value instanceof Map<?, ?> map) {
      return copyOf(map);
    }
    if (value instanceof Collection<?> items) {
      List<@Nullable Object> copy = new ArrayList<>(items.size());
      items.forEach(item -> copy.add(copyOf(name, item)));
      return Collections.unmodifiableList(copy);
    }
    throw new IllegalArgumentException(
        "Field \"%s\" holds a %s; use a string, number, boolean, null, collection or map"
            .formatted(name, value.getClass().getName()));
  }

  private static Number copyOf(Object name, Number number) {
    if (number instanceof Double || number instanceof Float || number instanceof BigDecimal) {
      checkArgument(
          Double.isFinite(number.doubleValue()), "Field \"%s\" is %s, not JSON", name, number);
      return number.doubleValue();
    }
    if (number instanceof BigInteger big && big.bitLength() >= Long.SIZE) {
      return big;
    }
    long whole = number.longValue();
    if (whole == (int) whole) {
      return (int) whole;
    }
    return whole;
  }
}
