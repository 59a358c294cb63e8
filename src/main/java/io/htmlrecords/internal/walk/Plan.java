package io.htmlrecords.internal.walk;

import io.htmlrecords.internal.Verdict;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** How one page is to be walked. A {@link Strategy} fills it in; the walk only reads it. */
public final class Plan {
  private final List<Element> roots;
  private Outline outline = Outline.SELECTED;
  private boolean followsSelectors;
  private TextRule text = TextRule.VISIBLE;
  private AnchorRule anchors = HeadingAnchors.standard();
  private Counting counting = Counting.RECORDS;
  private IntPredicate indexed = level -> true;
  private final @Nullable String[] fallbacks = new String[Role.LEVELS];
  private int longestHeading = Integer.MAX_VALUE;
  private boolean keepsMergedHeadings = true;
  private Map<String, ? extends @Nullable Object> fields = Map.of();
  private List<Verdict> verdicts = List.of();

  private Plan(List<Element> roots) {
    this.roots = roots;
  }

  /** A plan to show the outline every node below these elements, in order. */
  public static Plan within(List<Element> roots, Outline outline) {
    return new Plan(roots).outline(outline);
  }

  /**
   * A plan in which only a selector's match is a heading or content, so the rest is passed over.
   */
  public static Plan selecting(Document document, Outline outline) {
    Plan plan = within(List.of(document), outline);
    plan.followsSelectors = true;
    return plan;
  }

  /** A plan for a page that gives no records. */
  public static Plan skipping(Verdict why) {
    return new Plan(List.of()).verdicts(List.of(why));
  }

  public List<Element> roots() {
    return roots;
  }

  boolean followsSelectors() {
    return followsSelectors;
  }

  public Outline outline() {
    return outline;
  }

  public Plan outline(Outline outline) {
    this.outline = outline;
    return this;
  }

  TextRule text() {
    return text;
  }

  public Plan text(TextRule text) {
    this.text = text;
    return this;
  }

  public AnchorRule anchors() {
    return anchors;
  }

  public Plan anchors(AnchorRule anchors) {
    this.anchors = anchors;
    return this;
  }

  public Counting counting() {
    return counting;
  }

  public Plan counting(Counting counting) {
    this.counting = counting;
    return this;
  }

  boolean isIndexed(int level) {
    return indexed.test(level);
  }

  /** Says which levels make records. Content is {@link Block#CONTENT}. */
  public Plan indexed(IntPredicate levels) {
    indexed = levels;
    return this;
  }

  @Nullable String fallback(int level) {
    return fallbacks[level];
  }

  /** Sets the text of a level while no heading has set it. */
  public Plan fallback(int level, @Nullable String heading) {
    fallbacks[level] = heading;
    return this;
  }

  int longestHeading() {
    return longestHeading;
  }

  /** A longer heading is clipped, since every record below repeats it, and kept as content. */
  public Plan longestHeading(int length) {
    longestHeading = length;
    return this;
  }

  public boolean keepsMergedHeadings() {
    return keepsMergedHeadings;
  }

  /** Whether a heading keeps its record when merged content follows, which names it anyway. */
  public Plan keepsMergedHeadings(boolean enabled) {
    keepsMergedHeadings = enabled;
    return this;
  }

  public Map<String, ? extends @Nullable Object> fields() {
    return fields;
  }

  /** Adds fields to every record of the page, over the extractor's own. */
  public Plan fields(Map<String, ? extends @Nullable Object> fields) {
    this.fields = fields;
    return this;
  }

  public List<Verdict> verdicts() {
    return verdicts;
  }

  /** Says which guesses the plan rests on. */
  public Plan verdicts(List<Verdict> verdicts) {
    this.verdicts = verdicts;
    return this;
  }

  /** Why the page gives no records, or null if it is to be walked. */
  public @Nullable String skipReason() {
    boolean skipped = verdicts.size() == 1 && verdicts.get(0).kind().equals(Verdict.SKIPPED);
    return skipped ? verdicts.get(0).rule() : null;
  }
}
