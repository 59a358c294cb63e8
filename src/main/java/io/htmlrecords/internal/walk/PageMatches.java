package io.htmlrecords.internal.walk;

import static java.util.Objects.requireNonNull;

import io.htmlrecords.Extraction;
import io.htmlrecords.internal.selector.CssQuery;
import io.htmlrecords.internal.selector.Query;
import io.htmlrecords.internal.selector.Query.AttributeMatch;
import io.htmlrecords.internal.text.TagBits;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jspecify.annotations.Nullable;

/** An extractor's selectors applied to one page. Close it on the thread that used it. */
public final class PageMatches implements AutoCloseable {
  private static final int CONTENT = Role.LEVELS;
  private static final int NO_MATCH = CONTENT + 1;

  private final Document document;
  private final List<CompiledSelector> levels;
  private final Plan plan;
  private final MatchText texts;

  /** CSS is tested during the walk, and only for the tags that it can match. */
  private final @Nullable CssQuery[] css = new CssQuery[NO_MATCH];

  private final TagBits levelBitsByTag;
  private int levelBitsForAnyTag;

  /** XPath is evaluated before the walk. */
  private final IdentityHashMap<Node, Integer> levelByNode = new IdentityHashMap<>(4);

  private final IdentityHashMap<Node, String> textByNode = new IdentityHashMap<>(4);
  private final @Nullable String[] pageWide = new String[NO_MATCH];
  private final int[] counts = new int[NO_MATCH];
  private final Map<String, Integer> otherCounts = new LinkedHashMap<>();

  public PageMatches(Document document, List<CompiledSelector> levels, Plan plan) {
    this.document = document;
    this.levels = levels;
    this.plan = plan;
    this.texts = new MatchText(plan.text(), plan.outline());
    for (int level = 0; level <= CONTENT; level++) {
      prepare(level, levels.get(level));
    }
    Map<String, Integer> byTag = new HashMap<>();
    for (int level = 0; level <= CONTENT; level++) {
      CssQuery query = css[level];
      Set<String> tags = query == null ? Set.of() : query.tags();
      if (tags == null) {
        levelBitsForAnyTag |= 1 << level;
      } else {
        for (String tag : tags) {
          byTag.merge(tag, 1 << level, (a, b) -> a | b);
        }
      }
    }
    levelBitsByTag = new TagBits(byTag.size());
    byTag.forEach(levelBitsByTag::add);
  }

  private void prepare(int level, CompiledSelector rule) {
    Query query = rule.choose(document);
    if (query instanceof CssQuery cssQuery && !rule.pageWide()) {
      css[level] = cssQuery;

    } else if (query != null) {
      List<Object> matches = query.select(document);
      counts[level] = MatchText.count(matches);
      if (!rule.pageWide()) {
        matches.forEach(match -> mark(match, level));
        return;
      }
      String text = texts.joined(matches, rule.selector().stripChars());
      pageWide[level] = text;
      if (level == CONTENT && text != null) {
        Node first = matches.get(0) instanceof Node node ? node : document;
        levelByNode.putIfAbsent(first, level);
        textByNode.putIfAbsent(first, text);
      }
    }
  }

  private void mark(Object match, int level) {
    Node node = match instanceof AttributeMatch attribute ? attribute.owner() : (Node) match;
    if (levelByNode.putIfAbsent(node, level) == null && match instanceof AttributeMatch attribute) {
      textByNode.put(node, plan.text().newCollector().clean(attribute.value()));
    }
  }

  /** A cheap test that is true of every match. */
  boolean mayMatch(Node node) {
    return levelBitsForAnyTag != 0
        || (node instanceof Element element && levelBitsByTag.of(element) != 0)
        || (!levelByNode.isEmpty() && levelByNode.containsKey(node));
  }

  /** The role of the lowest-numbered level that matches; content comes last. */
  Role roleOf(Node node) {
    int level = levelByNode.isEmpty() ? NO_MATCH : levelByNode.getOrDefault(node, NO_MATCH);
    if (node instanceof Element element) {
      int candidates = levelBitsForAnyTag | levelBitsByTag.of(element);

      for (; candidates != 0; candidates &= candidates - 1) {
        int candidate = Integer.numberOfTrailingZeros(candidates);
        // A later level is tested only until it has matched once, which is all an audit needs.
        if ((candidate < level || counts[candidate] == 0)
            && requireNonNull(css[candidate]).matches(document, element)) {
          counts[candidate]++;
          level = Math.min(level, candidate);
        }
      }
    }
    if (level == CONTENT) {
      return node instanceof Element && givenText(node) == null ? Role.BLOCK : Role.WHOLE;
    }
    return level == NO_MATCH ? Role.NONE : Role.heading(level);
  }

  /** The text of a match that is an attribute or is page-wide, else null. */
  @Nullable String givenText(Node node) {
    return textByNode.isEmpty() ? null : textByNode.get(node);
  }

  String strip(String text, int level) {
    return texts.strip(text, levels.get(level).selector().stripChars());
  }

  /** What a record of {@code ownLevel} shows at a level that no heading has set. */
  public @Nullable String unsetLevel(int level, int ownLevel) {
    String text = level <= ownLevel ? pageWide[level] : null;
    if (text == null) {
      text = levels.get(level).defaultText();
    }
    return text != null ? text : plan.fallbacks().get(level);
  }

  public @Nullable Object field(CompiledSelector rule) {
    Query query = rule.choose(document);
    List<Object> matches = query == null ? List.of() : query.select(document);
    if (rule.label() != null) {
      count(rule.label(), MatchText.count(matches));
    }
    Object value = texts.value(matches, rule.selector().stripChars());
    return value != null ? value : rule.selector().defaultValue();
  }

  /** Notes the matches of a selector that is not a level's. */
  public void count(String label, int matches) {
    otherCounts.merge(label, matches, Integer::sum);
  }

  /** Holds counts only, so that an {@link Extraction} does not keep the page alive. */
  public Supplier<Map<String, Integer>> audit() {
    return audit(levels, counts, otherCounts);
  }

  private static Supplier<Map<String, Integer>> audit(
      List<CompiledSelector> levels, int[] counts, Map<String, Integer> otherCounts) {
    return () -> {
      Map<String, Integer> matches = new LinkedHashMap<>();
      for (int level = 0; level <= CONTENT; level++) {
        String label = levels.get(level).label();
        if (label != null) {
          matches.put(label, counts[level]);
        }
      }
      matches.putAll(otherCounts);
      return Collections.unmodifiableMap(matches);
    };
  }

  @Override
  public void close() {
    plan.outline().close();
    for (CssQuery query : css) {
      if (query != null) {
        query.forget();
      }
    }
  }
}
