package io.htmlrecords.internal.walk;

import io.htmlrecords.internal.Verdict;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * How one page is to be walked. A {@link Strategy} makes it.
 *
 * @param followsSelectors whether only a selector's match is a heading or content
 * @param indexed which levels make records; content is {@link Block#CONTENT}
 * @param fallbacks the text of a level while no heading has set it
 * @param longestHeading a longer heading is clipped, since every record below repeats it, and kept
 *     as content
 * @param keepsMergedHeadings whether a heading keeps its record when merged content follows
 * @param fields added to every record of the page, over the extractor's own
 * @param verdicts the guesses that the plan rests on
 */
public record Plan(
    List<Element> roots,
    Outline outline,
    boolean followsSelectors,
    TextRule text,
    AnchorRule anchors,
    Counting counting,
    IntPredicate indexed,
    Map<Integer, String> fallbacks,
    int longestHeading,
    boolean keepsMergedHeadings,
    Map<String, ? extends @Nullable Object> fields,
    List<Verdict> verdicts) {
  /** Starts a plan to show the outline every node below these elements, in order. */
  public static Builder within(List<Element> roots, Outline outline) {
    return new Builder(roots, outline, false);
  }

  /** Starts a plan that passes over what no selector matches. */
  public static Builder selecting(Document document, Outline outline) {
    return new Builder(List.of(document), outline, true);
  }

  /** A plan for a page that gives no records. */
  public static Plan skipping(String rule) {
    return within(List.of(), Outline.SELECTED)
        .verdicts(List.of(new Verdict(Verdict.SKIPPED, rule, null, "")))
        .build();
  }

  public Plan withOutline(Outline other) {
    return new Plan(
        roots,
        other,
        followsSelectors,
        text,
        anchors,
        counting,
        indexed,
        fallbacks,
        longestHeading,
        keepsMergedHeadings,
        fields,
        verdicts);
  }

  /** Why the page gives no records, or null if it is to be walked. */
  public @Nullable String skipReason() {
    return !verdicts.isEmpty() && verdicts.get(0).kind().equals(Verdict.SKIPPED)
        ? verdicts.get(0).rule()
        : null;
  }

  /** Each method sets the component of its name. */
  public static final class Builder {
    private final List<Element> roots;
    private final Outline outline;
    private final boolean followsSelectors;
    private final Map<Integer, String> fallbacks = new HashMap<>();
    private TextRule text = TextRule.VISIBLE;
    private AnchorRule anchors = HeadingAnchors.standard();
    private Counting counting = Counting.RECORDS;
    private IntPredicate indexed = level -> true;
    private int longestHeading = Integer.MAX_VALUE;
    private boolean keepsMergedHeadings = true;
    private Map<String, ? extends @Nullable Object> fields = Map.of();
    private List<Verdict> verdicts = List.of();

    private Builder(List<Element> roots, Outline outline, boolean followsSelectors) {
      this.roots = roots;
      this.outline = outline;
      this.followsSelectors = followsSelectors;
    }

    public Builder text(TextRule text) {
      this.text = text;
      return this;
    }

    public Builder anchors(AnchorRule anchors) {
      this.anchors = anchors;
      return this;
    }

    public Builder counting(Counting counting) {
      this.counting = counting;
      return this;
    }

    public Builder indexed(IntPredicate levels) {
      indexed = levels;
      return this;
    }

    public Builder fallback(int level, @Nullable String heading) {
      if (heading != null) {
        fallbacks.put(level, heading);
      }
      return this;
    }

    public Builder longestHeading(int length) {
      longestHeading = length;
      return this;
    }

    public Builder keepsMergedHeadings(boolean enabled) {
      keepsMergedHeadings = enabled;
      return this;
    }

    public Builder fields(Map<String, ? extends @Nullable Object> fields) {
      this.fields = fields;
      return this;
    }

    public Builder verdicts(List<Verdict> verdicts) {
      this.verdicts = verdicts;
      return this;
    }

    public Plan build() {
      return new Plan(
          List.copyOf(roots),
          outline,
          followsSelectors,
          text,
          anchors,
          counting,
          indexed,
          Map.copyOf(fallbacks),
          longestHeading,
          keepsMergedHeadings,
          Collections.unmodifiableMap(fields),
          List.copyOf(verdicts));
    }
  }
}
