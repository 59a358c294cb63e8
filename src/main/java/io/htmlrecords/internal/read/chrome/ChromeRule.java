package io.htmlrecords.internal.read.chrome;

import io.htmlrecords.internal.read.content.Kind;
import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.facts.Hint;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;

/**
 * One reason to leave a box out.
 *
 * @param cues what makes the rule worth asking; most boxes have none, and cost it no call
 * @param test whether the box looks like chrome
 * @param doubt whether it stays all the same
 */
record ChromeRule(
    String name, Cues cues, BiPredicate<Box, Layout> test, BiPredicate<Box, Layout> doubt) {
  /** A rule that reads what the author marked, or a shape that text never has. */
  static Cues sure(String name) {
    return new Cues(name, (box, page) -> false);
  }

  /**
   * A rule that reads a box's shape and place. It spares data, code, cited text and words of a
   * sentence.
   */
  static Cues byShape(String name) {
    return new Cues(name, Doubts::isPartOfText);
  }

  /** A rule that reads a name. It also spares whatever lacks the shape of an interface. */
  static Cues byName(String name) {
    return new Cues(name, Doubts::mayBeText);
  }

  /** Adds a reason to spare the box. */
  ChromeRule unless(BiPredicate<Box, Layout> more) {
    return new ChromeRule(name, cues, test, doubt.or(more));
  }

  /** The boxes that a rule is asked about: those with any of its cues, on pages of its kinds. */
  static final class Cues {
    final List<String> tags = new ArrayList<>();
    final List<Hint> hints = new ArrayList<>();
    final List<String> attributes = new ArrayList<>();
    Set<Kind> kinds = EnumSet.allOf(Kind.class);
    boolean blocks;
    boolean isGuess;
    private final String name;
    private final BiPredicate<Box, Layout> doubt;

    private Cues(String name, BiPredicate<Box, Layout> doubt) {
      this.name = name;
      this.doubt = doubt;
    }

    Cues tags(String... names) {
      tags.addAll(List.of(names));
      return this;
    }

    Cues hints(Hint... named) {
      hints.addAll(List.of(named));
      return this;
    }

    Cues attributes(String... names) {
      attributes.addAll(List.of(names));
      return this;
    }

    Cues blocks() {
      blocks = true;
      return this;
    }

    Cues on(Kind first, Kind... more) {
      kinds = EnumSet.of(first, more);
      return this;
    }

    Cues exceptOnManuals() {
      kinds = EnumSet.complementOf(EnumSet.of(Kind.MANUAL));
      return this;
    }

    /** Makes it a rule for lone pages, which a known frame replaces. */
    Cues alone() {
      isGuess = true;
      return this;
    }

    ChromeRule when(BiPredicate<Box, Layout> test) {
      return new ChromeRule(name, this, test, doubt);
    }

    ChromeRule always() {
      return when((box, page) -> true);
    }
  }
}
