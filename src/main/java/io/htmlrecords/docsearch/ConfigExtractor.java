package io.htmlrecords.docsearch;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import io.htmlrecords.Decision;
import io.htmlrecords.Extraction;
import io.htmlrecords.Extractor;
import io.htmlrecords.Hierarchy;
import io.htmlrecords.HierarchyExtractor;
import io.htmlrecords.Page;
import io.htmlrecords.Record;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives each page to the extractor of its selector set. */
record ConfigExtractor(Map<String, Extractor> bySet, PageOptions options, Style style)
    implements Extractor {

  static ConfigExtractor of(Map<String, SelectorSet> sets, PageOptions options, Style style) {
    return new ConfigExtractor(
        ImmutableMap.copyOf(Maps.transformValues(sets, set -> build(set, options, style))),
        options,
        style);
  }

  private static Extractor build(SelectorSet set, PageOptions options, Style style) {
    HierarchyExtractor.Builder builder =
        HierarchyExtractor.builder().headingRecords(true).keepHtml(false).stableIds(true);
    for (int level = 0; level < Hierarchy.LEVELS; level++) {
      builder.level(level, set.levels().get(level).toSelector(style));
    }
    builder.content(set.content().withoutDefault().toSelector(style));
    set.fields().forEach((name, spec) -> builder.pageField(name, spec.toSelector(style)));
    options.exclusions().forEach(builder::exclude);
    if (set.mergesSections()) {
      builder.sections(Integer.MAX_VALUE);
    }
    if (style.marksText() || set.hasAttributes()) {
      builder.callback(
          new Finisher(
              style,
              Set.copyOf(set.fields().keySet()),
              style.keepsBlankRecords() ? set.content().defaultValue() : null));
    }
    return builder.extension(new ConfigStrategy(set, options, style)).build();
  }

  @Override
  public List<Record> extract(Page page) {
    return inspect(page).records();
  }

  @Override
  public Extraction inspect(Page page) {
    return extractorFor(page).inspect(page);
  }

  @Override
  public List<Decision> explain(Page page) {
    return extractorFor(page).explain(page);
  }

  private Extractor extractorFor(Page page) {
    String url = page.url();
    String reason = options.urls().whyNotIndexed(url);
    if (reason != null) {
      return new Skipping(reason);
    }
    if (!options.stopContent().isEmpty()
        && options.stopContent().stream().anyMatch(page.html()::contains)) {
      return new Skipping("stop_content");
    }
    String key = options.urls().selectorsKey(url, style.matchesUrlsExactly());
    Extractor extractor = bySet.containsKey(key) ? bySet.get(key) : bySet.get("default");
    return extractor == null ? new Skipping("no selector set") : extractor;
  }

  private record Skipping(String reason) implements Extractor {
    @Override
    public List<Record> extract(Page page) {
      return List.of();
    }

    @Override
    public Extraction inspect(Page page) {
      return Extraction.skipped(reason);
    }
  }
}
