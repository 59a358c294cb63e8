package io.htmlrecords.docsearch;

import io.htmlrecords.Hierarchy;
import io.htmlrecords.HierarchyExtractor;
import io.htmlrecords.internal.DocSearchFields;
import io.htmlrecords.internal.meta.PageMeta;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.Visibility;
import io.htmlrecords.internal.walk.AnchorRule;
import io.htmlrecords.internal.walk.Counting;
import io.htmlrecords.internal.walk.Outline;
import io.htmlrecords.internal.walk.Plan;
import io.htmlrecords.internal.walk.Role;
import io.htmlrecords.internal.walk.TextRule;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** The rules by which one selector set is walked. */
final class ConfigStrategy implements HierarchyExtractor.Extension {
  private static final long serialVersionUID = 1L;

  private final SelectorSet set;
  private final PageOptions options;
  private final Style style;
  private final transient Outline outline;
  private final transient TextRule text;

  ConfigStrategy(SelectorSet set, PageOptions options, Style style) {
    this.set = set;
    this.options = options;
    this.style = style;
    this.outline = new Selected(style);
    this.text = set.hasAttributes() ? new AttributeText(set.levels(), style, outline) : style;
  }

  @Override
  public Plan planFor(Document document, String url) {
    AnchorRule anchors = style.anchors();
    return Plan.selecting(document, outline)
        .text(text)
        .anchors(options.linksToAnchors() ? anchors : unlinked(anchors))
        .counting(set.isHelper() ? Counting.RECORDS : style.counting())
        .indexed(set.indexed()::contains)
        .fields(fields(PageMeta.anywhere(document), url))
        .build();
  }

  @Override
  public boolean readsSourceOrder() {
    return style instanceof ScraperQuirks;
  }

  private Map<String, @Nullable Object> fields(PageMeta meta, String url) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    if (set.isHelper() && meta.lang() != null) {
      fields.put("lang", meta.lang());
    }
    if (set.pageRank().doubleValue() != 0) {
      fields.put(DocSearchFields.PAGE_RANK, set.pageRank());
    }
    fields.putAll(options.urls().fields(url, style.matchesUrlsExactly()));
    // From weakest to strongest: the start URL's fields, selectors, meta tags, URL variables.
    fields.keySet().removeAll(set.fields().keySet());
    fields.putAll(meta.docSearchFields());
    fields.putAll(options.urls().variables(url, style.matchesUrlsExactly()));
    if (set.levelsInUse() < Hierarchy.LEVELS) {
      fields.put(DocSearchFields.DETAILS, Map.of(DocSearchFields.LEVELS, set.levelsInUse()));
    }
    return fields;
  }

  private static AnchorRule unlinked(AnchorRule anchors) {
    return new AnchorRule() {
      @Override
      public @Nullable String anchorOf(Element heading) {
        return anchors.anchorOf(heading);
      }

      @Override
      public @Nullable String anchorOfPart(Element owner) {
        return anchors.anchorOfPart(owner);
      }

      @Override
      public String link(String pageUrl, @Nullable String anchor) {
        return pageUrl;
      }
    };
  }

  private Object readResolve() {
    return new ConfigStrategy(set, options, style);
  }

  /** What a selector names is taken even if it is hidden: configs often read closed menus. */
  private record Selected(Style style) implements Outline {

    @Override
    public Role roleOf(Element element, Role selected, boolean inText) {
      boolean isLeftOut =
          selected == Role.NONE && (inText || Tags.isUnrendered(element)) && hides(element);
      return isLeftOut ? Role.SKIP : selected;
    }

    @Override
    public @Nullable String dropRule(Element element) {
      return style.hides(element) ? Visibility.RULE : null;
    }
  }
}
