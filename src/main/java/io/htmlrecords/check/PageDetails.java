package io.htmlrecords.check;

import com.google.common.collect.Iterables;
import io.htmlrecords.Decision;
import io.htmlrecords.Record;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.Markup;
import java.util.List;
import org.jsoup.nodes.Document;

/** One page's part of the HTML report: its outline with its records, and what was left out. */
final class PageDetails {
  private static final int LONGEST_TEXT = 300;
  private static final int MOST_PASSAGES = 100;

  private PageDetails() {}

  static String html(Document document, List<Record> records, List<Decision> decisions) {
    StringBuilder html = new StringBuilder("<div class=outline>");
    List<String> shown = List.of();
    for (Record record : records) {
      List<String> path = record.hierarchy().headings();
      boolean isContent = record.type().equals("content");
      int same = 0;
      while (same < Math.min(path.size(), shown.size()) && path.get(same).equals(shown.get(same))) {
        same++;
      }
      // A heading's own record shows even when it repeats the heading before it.
      int first = isContent ? same : Math.max(0, Math.min(same, path.size() - 1));
      for (int depth = first; depth < path.size(); depth++) {
        String anchor =
            depth == path.size() - 1 && record.anchor() != null ? "#" + record.anchor() : "";
        html.append("<p class='h d").append(depth).append("'>").append(text(path.get(depth)));
        html.append(" <code>").append(text(anchor)).append("</code></p>");
      }
      if (isContent) {
        html.append("<p class='r d")
            .append(path.size())
            .append("'><code>")
            .append(text(record.tag()));
        html.append("</code> ").append(text(record.text())).append("</p>");
      }
      shown = path;
    }
    List<LeftOut.Passage> leftOut = LeftOut.of(document, records, decisions);
    html.append("</div><div class=out><p class=h>")
        .append(leftOut.isEmpty() ? "Nothing visible was left out" : "Left out")
        .append("</p>");
    for (LeftOut.Passage passage : Iterables.limit(leftOut, MOST_PASSAGES)) {
      html.append("<p><code>")
          .append(text(passage.where()))
          .append("</code> ")
          .append(passage.rule().isEmpty() ? "" : "<b>" + text(passage.rule()) + "</b> ")
          .append(text(passage.text()))
          .append("</p>");
    }
    if (leftOut.size() > MOST_PASSAGES) {
      html.append("<p>and ").append(leftOut.size() - MOST_PASSAGES).append(" more</p>");
    }
    return html.append("</div>").toString();
  }

  private static String text(String plain) {
    return Markup.escape(Words.clip(plain, LONGEST_TEXT));
  }
}
