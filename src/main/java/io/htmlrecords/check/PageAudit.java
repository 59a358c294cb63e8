package io.htmlrecords.check;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Maps;
import io.htmlrecords.Extraction;
import io.htmlrecords.Extractor;
import io.htmlrecords.Page;
import io.htmlrecords.Record;
import io.htmlrecords.check.Problem.Kind;
import io.htmlrecords.format.RecordFormat;
import io.htmlrecords.internal.Digest;
import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.VisibleText;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * What can be said of one page alone. It is made on a worker thread, and does not hold the page.
 *
 * @param count the records once they are split
 * @param contentHash the same for pages with the same headings and text
 * @param details the page's part of the HTML report, or ""
 */
record PageAudit(
    String url,
    @Nullable String skipReason,
    int count,
    List<String> ids,
    String contentHash,
    Structure structure,
    Map<String, Integer> selectorMatches,
    List<Problem> problems,
    String details) {

  static PageAudit of(Page read, Extractor extractor, RecordFormat format, boolean withDetails) {
    Page page = read.parsed();
    String url = page.url();
    Extraction extraction = extractor.inspect(page);
    List<Record> records = extraction.records();
    List<Problem> problems = new ArrayList<>();
    page.warnings().forEach(why -> problems.add(Problem.warning(Kind.DAMAGED_PAGE, url, why)));
    if (records.isEmpty() && extraction.skipReason().isEmpty()) {
      problems.add(
          Problem.warning(Kind.NO_RECORDS, url, "no records: " + whyEmpty(page, extraction)));
    }
    if (extraction.skipReason().isEmpty()) {
      LostProse.on(page, records, extractor).ifPresent(problems::add);
    }
    Set<String> missing = missingAnchors(page.document(), records);
    if (!missing.isEmpty()) {
      String anchors = Words.clip("#" + String.join(", #", missing), 300);
      problems.add(
          Problem.error(
              Kind.MISSING_ANCHOR,
              url,
              "records link to " + anchors + ", which no id or <a name> has"));
    }
    Digest content = new Digest();
    records.forEach(record -> content.add(record.type()).add(record.text()));
    List<ObjectNode> json = format.toJson(records);
    Structure structure = new Structure();
    json.forEach(structure::add);
    return new PageAudit(
        url,
        extraction.skipReason().orElse(null),
        json.size(),
        records.stream().map(Record::objectID).toList(),
        content.take(),
        structure,
        extraction.selectorMatches(),
        problems,
        withDetails ? PageDetails.html(page.document(), records, extractor.explain(page)) : "");
  }

  private static String whyEmpty(Page page, Extraction extraction) {
    Document document = page.document();
    Element body = Dom.find(document, element -> element.nameIs("body"));
    if (body == null || VisibleText.of(body).isEmpty()) {
      return Dom.find(document, element -> element.nameIs("script")) == null
          ? "the page has no text"
          : "the page has no text until its scripts run";
    }
    List<String> unmatched =
        Maps.filterValues(extraction.selectorMatches(), count -> count == 0).keySet().stream()
            .filter(label -> label.startsWith("content: "))
            .toList();
    return unmatched.isEmpty()
        ? "all its text is left out"
        : "nothing matches " + String.join(", ", unmatched);
  }

  private static Set<String> missingAnchors(Document document, List<Record> records) {
    Set<String> missing = new LinkedHashSet<>();
    records.stream().map(Record::anchor).filter(Objects::nonNull).forEach(missing::add);
    for (Element at = document; at != null && !missing.isEmpty(); at = Dom.next(at, document)) {
      missing.remove(Tags.attribute(at, "id"));
      if (at.nameIs("a")) {
        missing.remove(Tags.attribute(at, "name"));
      }
    }
    return missing;
  }
}
