package io.htmlrecords.preset;

import com.google.common.base.Strings;
import io.htmlrecords.internal.read.Content;
import io.htmlrecords.internal.read.Kind;
import io.htmlrecords.internal.read.PageReader;
import io.htmlrecords.internal.read.Reading;
import io.htmlrecords.internal.text.TextCollector;
import io.htmlrecords.internal.text.VisibleText;
import io.htmlrecords.internal.walk.HeadingAnchors;
import io.htmlrecords.internal.walk.Outline;
import io.htmlrecords.internal.walk.Plan;
import io.htmlrecords.internal.walk.Strategy;
import io.htmlrecords.internal.walk.TextRule;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;

/** Has each page read, and plans the walk of its content. */
record DocsStrategy(PageReader reader, boolean selectsContent) implements Strategy {
  @Override
  public Plan planFor(Document document, String url) {
    Reading reading = reader.read(document, url);
    if (!(reading instanceof Content content)) {
      return Plan.skipping(((Reading.Skipped) reading).why());
    }
    Map<String, Object> fields = new LinkedHashMap<>();
    Optional.ofNullable(content.meta().lang()).ifPresent(lang -> fields.put("lang", lang));
    fields.putAll(content.meta().docSearchFields());
    Outline outline = new DocsOutline(content, selectsContent);
    return Plan.within(content.roots(), outline)
        .anchors(HeadingAnchors.preferringPermalinks(outline::hides))
        .text(
            new TextRule() {
              @Override
              public TextCollector newCollector() {
                return content.kind() == Kind.MANUAL
                    ? new IllustratedText(content.captions())
                    : new VisibleText();
              }
            })
        .fallback(0, content.section())
        .fallback(1, Strings.emptyToNull(content.title()))
        .longestHeading(Content.LONGEST_HEADING)
        .keepsMergedHeadings(false)
        .fields(fields)
        .verdicts(content.verdicts());
  }

  @Override
  public @Nullable String skipsUnread(String url, Supplier<@Nullable Document> head) {
    return reader.skipsUnread(url, head);
  }
}
