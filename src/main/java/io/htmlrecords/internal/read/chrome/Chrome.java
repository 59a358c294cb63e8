package io.htmlrecords.internal.read.chrome;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import io.htmlrecords.internal.read.content.Kind;
import io.htmlrecords.internal.read.content.Story;
import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.profile.Generator;
import io.htmlrecords.internal.site.Repeats;
import io.htmlrecords.internal.text.Visibility;
import java.util.List;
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
  private static final Ruling CLEAR = new Ruling("", null);
  private static final RuleIndex INDEX = new RuleIndex(ChromeRules.ALL);
  private static final long FOR_ANY_PAGE = INDEX.rulesFor(Kind.MANUAL, false);

  private final Layout layout;

  /** By a box's index. Null for one that was not reached, which is judged when someone asks. */
  private final @Nullable Ruling[] rulings;

  /** The plain chrome, which needs no answer but where the content starts. */
  public Chrome(Layout layout) {
    this(layout, new Ruling[0]);
  }

  private Chrome(Layout layout, @Nullable Ruling[] rulings) {
    this.layout = layout;
    this.rulings = rulings;
  }

  /** The chrome that these roots have on a page of any kind. */
  public Chrome within(List<Box> roots, Set<String> placeNames) {
    Layout whole = layout.endingWith(roots.get(roots.size() - 1), placeNames, this::drops);
    return new Chrome(whole, new Ruling[whole.evidence.facts().boxes().size()]).swept(roots, 0);
  }

  /** This chrome, with what the site repeats and what goes from a page of this kind. */
  public Chrome and(List<Box> roots, Repeats repeats, Kind kind, @Nullable Story story) {
    long rules = INDEX.rulesFor(kind, repeats.isFramed()) & ~FOR_ANY_PAGE;
    if (rules == 0 && repeats.isEmpty()) {
      return this;
    }
    Chrome chrome =
        new Chrome(layout.with(kind, story, repeats), rulings.clone()).swept(roots, rules);
    long eager = chrome.tooEager(rules);
    return eager == 0
        ? chrome
        : new Chrome(layout.with(kind, story, repeats), rulings.clone())
            .swept(roots, rules & ~eager);
  }

  /**
   * Asks the rules for any page about a box that has no ruling yet, and these rules about one that
   * has.
   */
  private Chrome swept(List<Box> roots, long rules) {
    List<Box> boxes = layout.evidence.facts().boxes();
    for (Box root : roots) {
      for (int i = root.index() + 1; i < root.end(); ) {
        Box box = boxes.get(i);
        Ruling ruling = rulings[i] == null ? plainRuling(box) : requireNonNull(rulings[i]);
        if (ruling.droppedBy() == null && rulings[i] != null) {
          String repeated = box.holds(layout.start) ? null : layout.repeats.ruleFor(box);
          ruling =
              repeated != null
                  ? with(ruling, repeated, true)
                  : ask(box, layout.holdsContent(box) ? 0 : rules, ruling);
        }
        rulings[i] = ruling;
        i = ruling.droppedBy() == null ? i + 1 : box.end();
      }
    }
    return this;
  }

  /**
   * The rules that took much of the content piece by piece: on a page of sponsors, "sponsor" means
   * nothing.
   */
  private long tooEager(long rules) {
    ListMultimap<String, Box> taken = ArrayListMultimap.create();
    for (int i = 0; i < rulings.length && rules != 0; i++) {
      Ruling ruling = rulings[i];
      if (ruling != null && ruling.droppedBy() != null) {
        taken.put(ruling.droppedBy(), layout.evidence.facts().boxes().get(i));
      }
    }
    long eager = 0;
    for (long left = rules; left != 0; left &= left - 1) {
      ChromeRule rule = ChromeRules.ALL.get(Long.numberOfTrailingZeros(left));
      List<Box> boxes = taken.get(rule.name());
      eager |=
          rule.cues().isGuess
                  && !rule.cues().hints.isEmpty()
                  && boxes.size() > 2
                  && 5 * boxes.stream().mapToInt(Box::length).sum() > 2 * layout.length
              ? Long.lowestOneBit(left)
              : 0;
    }
    return eager;
  }

  /** Null if no rule suspects the box. */
  public @Nullable Ruling rulingOn(Box box) {
    Ruling known = box.index() < rulings.length ? rulings[box.index()] : null;
    Ruling ruling = known != null ? known : plainRuling(box);
    return ruling.suspectedBy().isEmpty() ? null : ruling;
  }

  public boolean drops(Box box) {
    Ruling ruling = rulingOn(box);
    return ruling != null && ruling.droppedBy() != null;
  }

  private Ruling plainRuling(Box box) {
    return box.isHidden()
        ? UNSEEN
        : layout.evidence.sources().matches(Generator.Part.EXCLUDE, box)
            ? PROFILE
            : ask(box, FOR_ANY_PAGE, CLEAR);
  }

  private Ruling ask(Box box, long wanted, Ruling earlier) {
    Ruling ruling = earlier;
    for (long rules = wanted == 0 ? 0 : INDEX.rulesFor(box) & wanted;
        rules != 0 && ruling.droppedBy() == null;
        rules &= rules - 1) {
      ChromeRule rule = ChromeRules.ALL.get(Long.numberOfTrailingZeros(rules));
      if (rule.test().test(box, layout)
          && (rule.equals(ChromeRules.NOINDEX) || !box.holds(layout.start))) {
        ruling = with(ruling, rule.name(), !rule.doubt().test(box, layout));
      }
    }
    return ruling;
  }

  private static Ruling with(Ruling earlier, String rule, boolean drops) {
    return new Ruling(
        earlier.suspectedBy().isEmpty() ? rule : earlier.suspectedBy(), drops ? rule : null);
  }
}
