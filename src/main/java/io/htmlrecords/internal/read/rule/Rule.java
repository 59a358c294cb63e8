package io.htmlrecords.internal.read.rule;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One way to answer a question about a page.
 *
 * @param name what {@code explain} shows
 * @param test gives null if the rule has no answer
 */
public record Rule<P, A>(String name, Function<P, @Nullable A> test) {
  /** An answer, and the name of the rule that gave it. */
  public record Answer<A>(String rule, A value) {}

  /** What the first rule that has an answer says, or null. */
  public static <P, A> @Nullable Answer<A> first(List<Rule<P, A>> rules, P page) {
    for (Rule<P, A> rule : rules) {
      A answer = rule.test().apply(page);
      if (answer != null) {
        return new Answer<>(rule.name(), answer);
      }
    }
    return null;
  }
}
