package io.htmlrecords.preset;

import com.google.common.base.Strings;
import io.htmlrecords.HierarchyExtractor;
import io.htmlrecords.internal.Verdict;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.meta.PageMeta;
import io.htmlrecords.internal.read.PageReader;
import io.htmlrecords.internal.read.Reading;
import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.facts.Details;
import io.htmlrecords.internal.read.facts.Facts;
import io.htmlrecords.internal.read.facts.PagefindMarks;
import io.htmlrecords.internal.text.TextCollector;
import io.htmlrecords.internal.walk.HeadingAnchors;
import io.htmlrecords.internal.walk.Plan;
import io.htmlrecords.internal.walk.TextRule;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;

/** Has each page read, and plans the walk of its content. */
record DocsStrategy(PageReader reader, boolean selectsContent, boolean addsDetails)
    implements HierarchyExtractor.Extension {
  private static final int LONGEST_DETAIL = 300;

  @Override
  public Plan planFor(Document document, String url) {
    Reading reading = reader.read(document, url);
    if (!(reading instanceof Reading.Content content)) {
      return Plan.skipping(((Reading.Skipped) reading).rule());
    }
    PageMeta meta = content.evidence().meta();
    Map<String, Object> fields = new LinkedHashMap<>();
    Optional.ofNullable(meta.lang()).ifPresent(lang -> fields.put("lang", lang));
    Facts page = content.evidence().facts();
    if (addsDetails) {
      putDetails(page, content.titleBox(), fields);
    }
    fields.putAll(PagefindMarks.fields(page));
    fields.putAll(meta.docSearchFields());
    DocsOutline outline = new DocsOutline(content, selectsContent);
    return Plan.within(content.roots().stream().map(Box::element).toList(), outline)
        .anchors(HeadingAnchors.preferringPermalinks(outline::hides))
        .text(
            new TextRule() {
              @Override
              public TextCollector newCollector() {
                return new IllustratedText(outline);
              }
            })
        .fallback(0, content.section())
        .fallback(1, Strings.emptyToNull(content.title()))
        .longestHeading(Reading.Content.LONGEST_HEADING)
        .keepsMergedHeadings(false)
        .fields(fields)
        .verdicts(content.verdicts())
        .build();
  }

  private static void putDetails(Facts page, @Nullable Box title, Map<String, Object> fields) {
    // Some sites declare their language only around the text.
    Optional.ofNullable(title)
        .map(box -> box.closest(at -> !at.attribute("lang").isBlank()))
        .ifPresent(box -> fields.putIfAbsent("lang", box.attribute("lang").strip()));
    if (Details.isPost(page, title)) {
      Optional.ofNullable(Details.date(page, title)).ifPresent(date -> fields.put("date", date));
      fields.put("tags", Details.tags(page, title));
    }
    fields.put(
        "keywords",
        Words.splitOnCommas(
            Words.clip(Strings.nullToEmpty(page.meta().first("keywords")), LONGEST_DETAIL)));
    Optional.ofNullable(page.meta().first("description", "og:description"))
        .ifPresent(text -> fields.put("description", Words.clip(text, LONGEST_DETAIL)));
    fields.values().removeIf(List.of()::equals);
  }

  @Override
  public List<Verdict> premises() {
    return reader.site().isKnown()
        ? List.of(new Verdict(Verdict.LEARNED, "site", null, reader.site().toString()))
        : List.of();
  }

  @Override
  public @Nullable String skipsUnread(String url, Supplier<@Nullable Document> head) {
    return reader.skipsUnread(url, head);
  }
}
