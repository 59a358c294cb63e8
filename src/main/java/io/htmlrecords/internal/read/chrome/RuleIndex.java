package io.htmlrecords.internal.read.chrome;

import static com.google.common.base.Preconditions.checkArgument;

import io.htmlrecords.internal.read.content.Kind;
import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.facts.Hint;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Attribute;

/** Finds the rules that are worth asking, as bits in the order of their list. */
final class RuleIndex {
  private final List<ChromeRule> rules;
  private final Map<String, Long> byTag = new HashMap<>();
  private final Map<String, Long> byAttribute = new HashMap<>();
  private final List<Hint> hints = List.of(Hint.values());
  private final long[] byHint = new long[hints.size()];
  private long forBlocks;

  RuleIndex(List<ChromeRule> rules) {
    checkArgument(rules.size() <= Long.SIZE, "There is a bit for each rule");
    this.rules = rules;
    for (int i = 0; i < rules.size(); i++) {
      ChromeRule.Cues cues = rules.get(i).cues();
      long bit = 1L << i;
      cues.tags.forEach(tag -> byTag.merge(tag, bit, Long::sum));
      cues.attributes.forEach(name -> byAttribute.merge(name, bit, Long::sum));
      cues.hints.forEach(hint -> byHint[hints.indexOf(hint)] |= bit);
      forBlocks |= cues.blocks ? bit : 0;
    }
  }

  /** Where the site's frame is known, no guess is needed. */
  long rulesFor(Kind kind, boolean isFramed) {
    long found = 0;
    for (int i = 0; i < rules.size(); i++) {
      ChromeRule.Cues cues = rules.get(i).cues();
      found |= cues.kinds.contains(kind) && !(isFramed && cues.isGuess) ? 1L << i : 0;
    }
    return found;
  }

  long rulesFor(Box box) {
    long found = byTag.getOrDefault(box.tag(), 0L) | (box.isBlock() ? forBlocks : 0);
    if (box.hasHints()) {
      for (int i = 0; i < hints.size(); i++) {
        found |= box.is(hints.get(i)) ? byHint[i] : 0;
      }
    }
    if (box.hasMoreThanClass()) {
      for (Attribute attribute : box.element().attributes()) {
        found |= byAttribute.getOrDefault(attribute.getKey(), 0L);
      }
    }
    return found;
  }
}
