package io.htmlrecords.docsearch;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import io.htmlrecords.Decision;
import io.htmlrecords.Extraction;
import io.htmlrecords.Extractor;
import io.htmlrecords.Hierarchy;
import io.htmlrecords.Page;
import io.htmlrecords.Record;
import io.htmlrecords.format.RecordFormat;
import io.htmlrecords.internal.JsonValues;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The Algolia Crawler's {@code docsearch} helper. Immutable, thread-safe and serializable. {@link
 * DocSearchConfig} reads the same settings as JSON.
 *
 * <p>Wherever several CSS selectors are given, a page uses the first that matches.
 */
public final class DocSearchHelper implements Extractor {
  private static final long serialVersionUID = 1L;

  private final Extractor walk;
  private final RecordFormat format;

  private DocSearchHelper(Extractor walk, RecordFormat format) {
    this.walk = walk;
    this.format = format;
  }

  /** A helper with the crawler's default selectors. */
  public static DocSearchHelper create() {
    return builder().build();
  }

  /** A builder that starts with the crawler's default selectors. */
  public static Builder builder() {
    return new Builder();
  }

  @Override
  public List<Record> extract(Page page) {
    return walk.extract(page);
  }

  @Override
  public Extraction inspect(Page page) {
    return walk.inspect(page);
  }

  @Override
  public List<Decision> explain(Page page) {
    return walk.explain(page);
  }

  /** The format that {@link Builder#recordVersion} chose. */
  public RecordFormat format() {
    return format;
  }

  static RecordFormat formatOf(String recordVersion) {
    checkArgument(
        recordVersion.equals("v2") || recordVersion.equals("v3"),
        "Unknown record version \"%s\"; choose v2 or v3",
        recordVersion);
    return recordVersion.equals("v2") ? RecordFormat.DOCSEARCH : RecordFormat.DOCSEARCH_V3;
  }

  /** Configures a {@link DocSearchHelper}. Not thread-safe. */
  public static final class Builder {
    private final List<List<String>> levels = new ArrayList<>();
    private final Map<String, Spec> variables = new LinkedHashMap<>();
    private List<String> content = List.of("article p, article li", "main p, main li", "p, li");
    private String defaultSection = "Documentation";
    private Number pageRank = 0;
    private boolean aggregateContent = true;
    private int firstIndexed;
    private int lastIndexed = Hierarchy.LEVELS - 1;
    private RecordFormat format = RecordFormat.DOCSEARCH;

    private Builder() {
      levels.add(List.of());
      levels.add(List.of("header h1", "article h1", "main h1", "h1", "head > title"));
      for (int rank = 2; rank <= 6; rank++) {
        levels.add(List.of("article h" + rank, "main h" + rank, "h" + rank));
      }
    }

    /** Sets the selectors of a level from 0 to 6; none turns it off. lvl0 is page-wide. */
    public Builder level(int level, String... css) {
      checkArgument(level >= 0 && level < Hierarchy.LEVELS, "Levels are 0 to 6, not %s", level);
      levels.set(level, List.of(css));
      return this;
    }

    /** Sets lvl0 for pages where it matches nothing. The default is {@code Documentation}. */
    public Builder defaultSection(String name) {
      defaultSection = requireNonNull(name, "name");
      return this;
    }

    /** Sets the selectors for content. */
    public Builder content(String... css) {
      content = List.of(css);
      return this;
    }

    /**
     * Adds a custom variable: a field that is read once from each page.
     *
     * @param defaultValue a string, a list of strings, or null
     */
    public Builder variable(String name, List<String> css, @Nullable Object defaultValue) {
      checkArgument(
          defaultValue == null || defaultValue instanceof String || defaultValue instanceof List,
          "The default of \"%s\" must be a string or a list of strings",
          name);
      Object copy = JsonValues.copyOf(name, defaultValue);
      variables.put(requireNonNull(name, "name"), Spec.css(css, true, copy));
      return this;
    }

    /** Sets the rank that breaks ties between pages. Higher comes first. The default is 0. */
    public Builder pageRank(int rank) {
      pageRank = rank;
      return this;
    }

    /** Whether the content under a heading is one record. By default it is. */
    public Builder aggregateContent(boolean enabled) {
      aggregateContent = enabled;
      return this;
    }

    /** Whether headings get records of their own. By default they do. */
    public Builder indexHeadings(boolean enabled) {
      firstIndexed = 0;
      lastIndexed = enabled ? Hierarchy.LEVELS - 1 : -1;
      return this;
    }

    /** Gives records only to the headings of these levels, both included. */
    public Builder indexHeadings(int from, int to) {
      checkArgument(
          from >= 0 && from <= to && to < Hierarchy.LEVELS,
          "Levels run from 0 to 6, not from %s to %s",
          from,
          to);
      firstIndexed = from;
      lastIndexed = to;
      return this;
    }

    /** Chooses {@link DocSearchHelper#format()}: {@code v2}, the default, or {@code v3}. */
    public Builder recordVersion(String version) {
      format = formatOf(version);
      return this;
    }

    SelectorSet selectorSet() {
      List<Spec> specs = new ArrayList<>();
      specs.add(Spec.css(levels.get(0), true, defaultSection));
      levels.stream().skip(1).forEach(css -> specs.add(Spec.css(css, false, null)));
      Set<Integer> indexed = new HashSet<>(Set.of(SelectorSet.CONTENT));
      IntStream.rangeClosed(firstIndexed, lastIndexed).forEach(indexed::add);
      return new SelectorSet(
          List.copyOf(specs),
          Spec.css(content, false, null),
          ImmutableMap.copyOf(variables),
          Hierarchy.LEVELS,
          Set.copyOf(indexed),
          aggregateContent,
          pageRank,
          true);
    }

    /**
     * The helper. Later changes to this builder do not affect it.
     *
     * @throws IllegalArgumentException quoting a bad selector, with the position of its fault
     */
    public DocSearchHelper build() {
      Map<String, SelectorSet> sets = Map.of("default", selectorSet());
      return new DocSearchHelper(
          ConfigExtractor.of(sets, PageOptions.NONE, new CleanStyle(List.of())), format);
    }
  }
}
