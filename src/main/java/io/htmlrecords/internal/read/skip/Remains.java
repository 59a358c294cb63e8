package io.htmlrecords.internal.read.skip;

import io.htmlrecords.internal.read.facts.Address;
import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.rule.Evidence;
import io.htmlrecords.internal.site.Repeats;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a page says beside its title, once its chrome is gone. Each method reads it anew.
 *
 * @param isLeftOut whether a box is chrome or the title
 */
public record Remains(
    Evidence evidence,
    List<Box> bodies,
    @Nullable Box titleBox,
    String title,
    Repeats repeats,
    Predicate<Box> isLeftOut) {
  Address address() {
    return evidence.address();
  }

  Box root() {
    return evidence.root();
  }

  Stream<Box> boxes() {
    return Box.within(bodies, isLeftOut).stream();
  }

  long count(Predicate<Box> test) {
    return boxes().filter(test).count();
  }

  int length() {
    return boxes().mapToInt(Box::ownLength).sum();
  }

  /** Whether there is not even a short sentence. */
  boolean saysNothing() {
    return length() < 18 && count(at -> at.isSentence() && !at.text().endsWith("..")) == 0;
  }

  /** Whether there is no code or table, and at most one heading. */
  boolean isPlain() {
    return count(at -> at.is("pre") || at.is("table")) == 0 && count(at -> at.rank() > 0) <= 1;
  }
}
