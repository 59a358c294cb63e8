package io.htmlrecords.internal.read.chrome;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import io.htmlrecords.internal.read.content.Kind;
import io.htmlrecords.internal.read.content.Story;
import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.profile.Generator;
import io.htmlrecords.internal.text.Visibility;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What in a page's content is interface, and by which rule. Immutable. */
public final class Chrome {
  /**
   * What the rules made of a box.
   *
   * @param suspectedBy the first rule that took it for chrome
   * @param droppedBy the first of those that had no doubt, or null if the box stays
   */
  public record Ruling(String suspectedBy, @Nullable String droppedBy) {}

  private static final Ruling UNSEEN = new Ruling(Visibility.RULE, Visibility.RULE);
  private static final Ruling PROFILE = new Ruling("profile", "profile");
  private static final ImmutableMap<Kind, RuleIndex> INDEXES =
      Maps.toMap(EnumSet.allOf(Kind.class), kind -> new RuleIndex(ChromeRules.ALL, kind));
  private static final RuleIndex PLAIN = requireNonNull(INDEXES.get(Kind.MANUAL));

  private final Layout layout;
  private final BitSet swept = new BitSet();
  private final Map<Box, Ruling> rulings = new HashMap<>();

  /** The plain chrome, which needs no answer but where the content starts. */
  public Chrome(Layout layout) {
    this.layout = layout;
  }

  /** All the chrome of these roots, on a page of this kind. */
  public Chrome complete(
      List<Box> roots, Kind kind, @Nullable Story story, Set<String> placeNames) {
    Chrome chrome =
        new Chrome(
            layout.complete(roots.get(roots.size() - 1), kind, story, placeNames, this::drops));
    roots.forEach(chrome::sweep);
    return chrome;
  }

  private void sweep(Box root) {
    RuleIndex index = requireNonNull(INDEXES.get(layout.kind));
    List<Box> boxes = layout.evidence.facts().boxes();
    swept.set(root.index(), root.end());
    for (int i = root.index() + 1; i < root.end(); i++) {
      Box box = boxes.get(i);
      Ruling ruling = ask(box, index);
      if (ruling != null) {
        rulings.put(box, ruling);
        if (ruling.droppedBy() != null) {
          swept.clear(i + 1, box.end());
          i = box.end() - 1;
        }
      }
    }
  }

  /** Null if no rule suspects the box. */
  public @Nullable Ruling rulingOn(Box box) {
    return !swept.get(box.index()) ? ask(box, PLAIN) : rulings.isEmpty() ? null : rulings.get(box);
  }

  public boolean drops(Box box) {
    Ruling ruling = rulingOn(box);
    return ruling != null && ruling.droppedBy() != null;
  }

  private @Nullable Ruling ask(Box box, RuleIndex index) {
    if (box.isHidden()) {
      return UNSEEN;
    }
    if (layout.evidence.sources().matches(Generator.Part.EXCLUDE, box)) {
      return PROFILE;
    }
    String suspectedBy = null;
    for (long rules = index.rulesFor(box); rules != 0; rules &= rules - 1) {
      ChromeRule rule = ChromeRules.ALL.get(Long.numberOfTrailingZeros(rules));
      if (rule.test().test(box, layout)
          && (rule.equals(ChromeRules.NOINDEX) || !box.holds(layout.start))) {
        suspectedBy = requireNonNullElse(suspectedBy, rule.name());
        if (!rule.doubt().test(box, layout)
            && (rule.cues().kinds.contains(Kind.MANUAL) || !layout.holdsContent(box))) {
          return new Ruling(suspectedBy, rule.name());
        }
      }
    }
    return suspectedBy == null ? null : new Ruling(suspectedBy, null);
  }
}
