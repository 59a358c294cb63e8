package io.htmlrecords.internal.read;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import io.htmlrecords.internal.Dom;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Element;

/** Asks the {@link ClutterRule}s about each box of one page. */
final class Clutter {
  private static final int SHORTEST_COPY = 120;

  private final Kind kind;
  private final Story story;
  private final Set<Box> posts;

  /** What no rule may drop. */
  private final Set<Box> kept = Sets.newIdentityHashSet();

  private final Box whole;
  private final Set<String> seen = new HashSet<>();

  private Clutter(Evidence page, Kind kind) {
    this.kind = kind;
    story = page.story();
    whole = kind == Kind.ARTICLE ? story.box : page.boxes().get(0);
    posts = kind == Kind.THREAD ? Posts.bodies(page.boxes()) : Set.of();
    kept.addAll(story.spine);
    for (Box post : posts) {
      for (Box at = post; at != null && (kept.add(at) || story.spine.contains(at)); ) {
        at = at.parent;
      }
    }
  }

  /** The outermost elements to leave out, with their rules. */
  static IdentityHashMap<Element, Drop> of(Evidence page, Kind kind) {
    Clutter clutter = new Clutter(page, kind);
    List<ClutterRule> rules =
        new ArrayList<>(
            Arrays.stream(ClutterRule.values()).filter(rule -> rule.isFor(kind)).toList());
    ListMultimap<ClutterRule, Box> found = clutter.apply(rules, page.boxes().get(0));
    while (rules.removeAll(clutter.tooEager(found))) {
      found = clutter.apply(rules, page.boxes().get(0));
    }
    IdentityHashMap<Element, Drop> drops = new IdentityHashMap<>();
    found.forEach((rule, box) -> drops.put(box.element, rule));
    return drops;
  }

  private ListMultimap<ClutterRule, Box> apply(List<ClutterRule> rules, Box page) {
    ListMultimap<ClutterRule, Box> found = ArrayListMultimap.create();
    seen.clear();
    for (Deque<Box> open = new ArrayDeque<>(page.children); !open.isEmpty(); ) {
      Box box = open.pop();
      ClutterRule rule =
          isSafe(box)
              ? null
              : rules.stream().filter(one -> one.drops(box, this)).findFirst().orElse(null);
      if (rule != null) {
        found.put(rule, box);
      } else if (!box.element.nameIs("tr")) {
        Lists.reverse(box.children).forEach(open::push);
      }
    }
    return found;
  }

  /**
   * The rules that took much of the content piece by piece: on this site, their names mean
   * something else.
   */
  private List<ClutterRule> tooEager(ListMultimap<ClutterRule, Box> found) {
    return found.keySet().stream()
        .filter(
            rule ->
                !rule.mayDropMost()
                    && found.get(rule).size() > 2
                    && 5 * found.get(rule).stream().mapToInt(box -> box.text).sum()
                        > 2 * whole.text)
        .toList();
  }

  /** A box with most of the content is a wrapper, whatever its name. */
  private boolean isSafe(Box box) {
    return kept.contains(box)
        || requireNonNull(box.parent).parent == null
        || (2 * box.text > whole.text && !isBesideStory(box) && !isBesidePosts(box));
  }

  boolean isBesideStory(Box box) {
    return kind == Kind.ARTICLE
        && story.box.prose > 0
        && kept.contains(box.parent)
        && !story.box.equals(box.parent)
        && !Dom.holds(story.box.element, box.element);
  }

  boolean isBesidePosts(Box box) {
    return !posts.isEmpty() && kept.contains(box.parent) && !posts.contains(box.parent);
  }

  /**
   * Whether an earlier block that stays has the same words. A short line may well recur in a story,
   * and so may a price.
   */
  boolean isRepeat(Box box) {
    if (box.text == 0 || box.ownText < box.text || box.headings > 0 || box.element.nameIs("pre")) {
      return false;
    }
    String text = box.element.text();
    boolean isData =
        kind == Kind.THREAD
            || box.element.nameIs("li")
            || CharMatcher.inRange('0', '9').matchesAnyOf(text);
    boolean mayRecur = kind == Kind.ARTICLE ? box.prose < SHORTEST_COPY : box.prose == 0 && isData;
    return !mayRecur && !seen.add(text);
  }
}
