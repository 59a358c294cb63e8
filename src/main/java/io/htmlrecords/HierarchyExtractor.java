package io.htmlrecords;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import io.htmlrecords.internal.JsonValues;
import io.htmlrecords.internal.JsoupVersion;
import io.htmlrecords.internal.Verdict;
import io.htmlrecords.internal.emit.Labels;
import io.htmlrecords.internal.emit.RecordFactory;
import io.htmlrecords.internal.emit.SectionMerger;
import io.htmlrecords.internal.markdown.Markdown;
import io.htmlrecords.internal.selector.Exclusions;
import io.htmlrecords.internal.selector.Query;
import io.htmlrecords.internal.walk.Block;
import io.htmlrecords.internal.walk.CompiledSelector;
import io.htmlrecords.internal.walk.Omissions;
import io.htmlrecords.internal.walk.PageMatches;
import io.htmlrecords.internal.walk.Plan;
import io.htmlrecords.internal.walk.Strategy;
import io.htmlrecords.internal.walk.Walk;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;

/**
 * Makes a record for each block of content, with the headings above it and the anchor that links to
 * it. Immutable, thread-safe and serializable.
 *
 * <pre>{@code
 * List<Record> records = HierarchyExtractor.create().extract(html);
 * Extractor custom = HierarchyExtractor.builder().content("p, li").exclude("nav").build();
 * }</pre>
 */
public final class HierarchyExtractor implements Extractor {
  private static final long serialVersionUID = 1L;

  private final Settings settings;
  private final transient List<CompiledSelector> levels = new ArrayList<>();
  private final transient Map<String, CompiledSelector> pageFields = new LinkedHashMap<>();
  private final transient Exclusions exclusions;

  /** One for each of the exclusions' queries. */
  private final transient List<String> exclusionLabels = new ArrayList<>();

  private HierarchyExtractor(Settings settings) {
    this.settings = settings;
    for (int level = 0; level <= Block.CONTENT; level++) {
      Selector selector = settings.levels().get(level);
      levels.add(
          CompiledSelector.compile(
              Block.typeOf(level), selector.spec, settings.chosen().contains(level)));
    }
    settings
        .pageFields()
        .forEach(
            (name, selector) ->
                pageFields.put(name, CompiledSelector.compile(name, selector.spec, true)));
    List<Query> excluded = new ArrayList<>();
    for (Selector selector : settings.exclusions()) {
      CompiledSelector compiled = CompiledSelector.compile("exclude", selector.spec, true);
      excluded.addAll(compiled.alternatives());
      compiled
          .alternatives()
          .forEach(query -> exclusionLabels.add(requireNonNull(compiled.label())));
    }
    exclusions = new Exclusions(excluded);
  }

  /** Takes each non-empty {@code p} as content, and h1 to h6 as lvl0 to lvl5. */
  public static HierarchyExtractor create() {
    return builder().build();
  }

  /** A builder that starts with the settings of {@link #create()}. */
  public static Builder builder() {
    return new Builder();
  }

  /** A builder that starts with this extractor's settings. */
  public Builder toBuilder() {
    return new Builder(settings);
  }

  @Override
  public List<Record> extract(Page page) {
    return inspect(page).records();
  }

  @Override
  public Extraction inspect(Page page) {
    String unread = settings.strategy().skipsUnread(page.url(), page::head);
    if (unread != null) {
      return Extraction.skipped(unread);
    }
    Document document = documentOf(page);
    int[] removals = exclusions.removeFrom(document);
    Plan plan = settings.strategy().planFor(document, page.url());
    String skipReason = plan.skipReason();
    if (skipReason != null) {
      return Extraction.skipped(skipReason);
    }
    try (PageMatches matches = new PageMatches(document, levels, plan)) {
      List<Block> blocks =
          new Walk(
                  matches,
                  plan,
                  settings.headingRecords(),
                  settings.keepHtml(),
                  settings.markdown())
              .run();
      blocks = Labels.join(blocks);
      Sections sections = settings.sections();
      Markdown markdown =
          settings.markdown()
              ? new Markdown(
                  document, page.url(), blocks, sections == null || sections.keepsLinks())
              : null;
      RecordFactory factory =
          new RecordFactory(
              settings.stableIds(),
              settings.callback(),
              plan,
              matches,
              page.url(),
              fields(matches, plan));
      if (sections != null) {
        blocks =
            SectionMerger.merge(
                blocks,
                block -> sections.budgetFor(factory.hierarchyOf(block)),
                markdown,
                plan.keepsMergedHeadings());
      }
      for (int i = 0; i < removals.length; i++) {
        matches.count(exclusionLabels.get(i), removals[i]);
      }
      return new Extraction(factory.records(blocks, markdown), null, matches.audit());
    }
  }

  @Override
  public List<Decision> explain(Page page) {
    Document document = documentOf(page);
    Explanation explanation = new Explanation(document);
    exclusions.removeFrom(
        document,
        (element, query) ->
            explanation.add(
                new Verdict(Verdict.DROPPED, exclusionLabels.get(query), element, null)));
    Plan plan = settings.strategy().planFor(document, page.url());
    plan.verdicts().forEach(explanation::add);
    settings.strategy().premises().forEach(explanation::add);
    if (plan.skipReason() == null) {
      Omissions omissions = new Omissions(plan.outline());
      Plan watched = plan.withOutline(omissions);
      try (PageMatches matches = new PageMatches(document, levels, watched)) {
        new Walk(matches, watched, false, false, false).run();
      }
      omissions.verdicts(document, plan.roots()).forEach(explanation::add);
    }
    return explanation.decisions();
  }

  private Document documentOf(Page page) {
    if (settings.strategy().readsSourceOrder()) {
      return exclusions.isEmpty() ? page.document() : page.privateDocument();
    }
    return page.shownDocument(!exclusions.isEmpty());
  }

  private Map<String, @Nullable Object> fields(PageMatches matches, Plan plan) {
    if (pageFields.isEmpty() && plan.fields().isEmpty()) {
      return settings.fields();
    }
    Map<String, @Nullable Object> fields = new LinkedHashMap<>(settings.fields());
    pageFields.forEach((name, selector) -> fields.put(name, matches.field(selector)));
    fields.putAll(plan.fields());
    return JsonValues.copyOf(fields);
  }

  private Object readResolve() {
    return new HierarchyExtractor(settings);
  }

  /** How this library's presets and configs vary the walk. Not for other code to implement. */
  @SuppressWarnings("exports") // Its methods are not API.
  public interface Extension extends Strategy {}

  /**
   * Configures a {@link HierarchyExtractor}. Not thread-safe. Exclusions and fields add up; any
   * other call replaces an earlier one.
   */
  public static final class Builder {

    private final List<Selector> levels = new ArrayList<>();
    private final Set<Integer> chosen = new HashSet<>();
    private final List<Selector> exclusions = new ArrayList<>();
    private final Map<String, Selector> pageFields = new LinkedHashMap<>();
    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    private boolean headingRecords;
    private boolean keepHtml = true;
    private boolean stableIds;
    private boolean markdown;
    private @Nullable Sections sections;
    private @Nullable RecordCallback callback;
    private Strategy strategy = new Strategy.Selectors();

    private Builder() {
      JsoupVersion.require();
      for (int rank = 1; rank <= 6; rank++) {
        levels.add(Selector.css("h" + rank));
      }
      levels.add(Selector.none());
      levels.add(Selector.css("p"));
    }

    private Builder(Settings from) {
      levels.addAll(from.levels());
      chosen.addAll(from.chosen());
      exclusions.addAll(from.exclusions());
      pageFields.putAll(from.pageFields());
      fields.putAll(from.fields());
      headingRecords = from.headingRecords();
      keepHtml = from.keepHtml();
      stableIds = from.stableIds();
      markdown = from.markdown();
      sections = from.sections();
      callback = from.callback();
      strategy = from.strategy();
    }

    /** Sets the CSS for content. The default is {@code p}. Nested matches give their text once. */
    public Builder content(String css) {
      return content(Selector.css(css));
    }

    /** Sets the selector for content, which cannot have a default value. */
    public Builder content(Selector selector) {
      return select(Block.CONTENT, selector);
    }

    /** Sets the CSS for the headings of a level from 0 to 6. */
    public Builder level(int level, String css) {
      return level(level, Selector.css(css));
    }

    /**
     * Sets the selector for a level from 0 to 6. The other levels keep theirs. An element that
     * matches several takes the lowest-numbered, and is a heading before it is content.
     */
    public Builder level(int level, Selector selector) {
      checkArgument(level >= 0 && level < Hierarchy.LEVELS, "Levels are 0 to 6, not %s", level);
      return select(level, selector);
    }

    private Builder select(int level, Selector selector) {
      levels.set(level, requireNonNull(selector, "selector"));
      chosen.add(level);
      return this;
    }

    /** Adds CSS for elements to leave out, as if the page did not have them. */
    public Builder exclude(String css) {
      return exclude(Selector.css(css));
    }

    /** Adds a selector for elements to leave out, as if the page did not have them. */
    public Builder exclude(Selector selector) {
      exclusions.add(requireNonNull(selector, "selector"));
      return this;
    }

    /** Whether headings get records of their own. The default is false. */
    public Builder headingRecords(boolean enabled) {
      headingRecords = enabled;
      return this;
    }

    /** Whether records keep their element's HTML. The default is true. */
    public Builder keepHtml(boolean enabled) {
      keepHtml = enabled;
      return this;
    }

    /**
     * Whether an objectID names a place in the page, and so survives edits to the text and new
     * sections elsewhere. Records then have a {@link Record#fingerprint()}. By default an ID is a
     * hash of all the record's values.
     */
    public Builder stableIds(boolean enabled) {
      stableIds = enabled;
      return this;
    }

    /**
     * Merges each section's content into one record, with a line break between blocks. A section
     * over {@code maxLength} chars becomes several records, cut between blocks where possible.
     */
    public Builder sections(int maxLength) {
      return sections(Sections.of(maxLength));
    }

    /** As {@link #sections(int)}, with a budget in another unit, an overlap or a heading path. */
    public Builder sections(Sections sections) {
      this.sections = requireNonNull(sections, "sections");
      return this;
    }

    /**
     * Whether records have {@link Record#markdown()}, which is then what must fit a section's
     * limit.
     */
    public Builder markdown(boolean enabled) {

      markdown = enabled;
      return this;
    }

    /**
     * Adds a field with the same value on every record.
     *
     * @param value a string, number, boolean, null, or a collection or map of these
     */
    public Builder field(String name, @Nullable Object value) {
      fields.put(requireNonNull(name, "name"), JsonValues.copyOf(name, value));
      return this;
    }

    /** Adds a field whose value is read once from each page. It is null if nothing matches. */
    public Builder pageField(String name, Selector selector) {
      pageFields.put(requireNonNull(name, "name"), requireNonNull(selector, "selector"));
      return this;
    }

    /** Sets a callback that may change or drop each record. */
    public Builder callback(RecordCallback callback) {
      this.callback = requireNonNull(callback, "callback");
      return this;
    }

    /** Plugs in one of this library's presets or configs. Their own builders call this. */
    public Builder extension(Extension extension) {
      strategy = requireNonNull(extension, "extension");
      return this;
    }

    /**
     * The extractor. Later changes to this builder do not affect it.
     *
     * @throws IllegalArgumentException quoting a bad selector, with the position of its fault
     */
    public HierarchyExtractor build() {
      checkArgument(
          levels.get(Block.CONTENT).spec.defaultValue() == null,
          "content: only levels and fields take a default value");
      return new HierarchyExtractor(
          new Settings(
              List.copyOf(levels),
              Set.copyOf(chosen),
              List.copyOf(exclusions),
              ImmutableMap.copyOf(pageFields),
              JsonValues.copyOf(fields),
              headingRecords,
              keepHtml,
              stableIds,
              markdown,
              sections,
              callback,
              strategy));
    }
  }
}
