package io.htmlrecords.internal.read;

import com.google.common.base.Ascii;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A guess about a page. Each kind is an enum whose constants are tried from top to bottom. */
interface Rule {
  /** The constant's name. */
  String name();

  /** The name that users see: {@code TABLE_OF_CONTENTS} is {@code table-of-contents}. */
  default String label() {
    return Ascii.toLowerCase(name()).replace('_', '-');
  }

  /** What the first rule that has an answer says, or null. */
  static <R extends Rule, T> @Nullable Finding<T> first(R[] rules, Function<R, @Nullable T> ask) {
    for (R rule : rules) {
      T answer = ask.apply(rule);
      if (answer != null) {
        return new Finding<>(rule, answer);
      }
    }
    return null;
  }

  /** An answer, and the rule that gave it. */
  record Finding<T>(Rule rule, T value) {}
}
