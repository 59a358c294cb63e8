package io.htmlrecords.internal.emit;

import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.text.Passage;
import io.htmlrecords.internal.text.Tags;
import java.util.ArrayDeque;
import java.util.Deque;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Turns a passage's spans into links, code and emphasis, where Markdown can say them safely. */
final class MarkdownInlines {
  private static final String STAND_IN = "https://relative.invalid";
  private static final int DEEPEST_NESTING = 3;

  private final String pageUrl;

  MarkdownInlines(String pageUrl) {
    this.pageUrl = pageUrl;
  }

  Node fill(Node parent, Passage passage) {
    String text = passage.text().replace('\n', ' ').replace('\t', ' ');
    int end = text.stripTrailing().length();
    fill(
        parent,
        text,
        Math.min(end, text.length() - text.stripLeading().length()),
        end,
        new ArrayDeque<>(passage.spans()),
        0);
    return parent;
  }

  private void fill(
      Node parent, String text, int from, int to, Deque<Passage.Span> spans, int depth) {
    int written = from;
    while (!spans.isEmpty() && spans.getFirst().start() < to) {
      Passage.Span span = spans.pop();
      int start = Math.max(written, span.start());
      int end = Math.min(to, span.end());
      while (start < end && text.charAt(start) == ' ') {
        start++;
      }
      while (start < end && text.charAt(end - 1) == ' ') {
        end--;
      }
      // Two marks that touch would read as one.
      boolean touches = start == written && written > from;
      Node node =
          start >= end || touches || depth == DEEPEST_NESTING
              ? null
              : nodeFor(span.element(), parent, text, start, end);
      if (node != null) {
        appendText(parent, text.substring(written, start));
        parent.appendChild(node);
        if (!(node instanceof Code)) {
          fill(node, text, start, end, spans, depth + 1);
        }
        written = end;
      }
    }
    appendText(parent, text.substring(written, to));
  }

  private static void appendText(Node parent, String text) {
    if (!text.isEmpty()) {
      parent.appendChild(new Text(text));
    }
  }

  private @Nullable Node nodeFor(Element element, Node parent, String text, int start, int end) {
    boolean standsFree =
        (start == 0 || " (".indexOf(text.charAt(start - 1)) >= 0)
            && (end == text.length() || " .,:;!?)".indexOf(text.charAt(end)) >= 0);
    boolean mayEmphasize =
        standsFree && !(parent instanceof Emphasis || parent instanceof StrongEmphasis);
    return switch (element.normalName()) {
      case "a" ->
          parent instanceof Link || parent.getParent() instanceof Link ? null : link(element);
      case "b", "strong" -> mayEmphasize ? new StrongEmphasis() : null;
      case "i", "em" -> mayEmphasize ? new Emphasis() : null;
      case "td", "th" -> null;
      // A table cannot tell a backslash in code from one that escapes its bar.
      default ->
          text.substring(start, end).contains("\\|") ? null : new Code(text.substring(start, end));
    };
  }

  private @Nullable Node link(Element anchor) {
    String href = Tags.attribute(anchor, "href").strip().replaceAll("\\p{Cc}", "");
    if (href.isEmpty() || !(Urls.isWebLink(href) || href.startsWith("mailto:"))) {
      return null;
    }
    Element base =
        anchor.root() instanceof org.jsoup.nodes.Document page
            ? page.head().selectFirst("base[href]")
            : null;
    String own =
        Urls.origin(pageUrl).isEmpty()
            ? STAND_IN + (pageUrl.startsWith("/") ? "" : "/") + pageUrl
            : pageUrl;
    String url =
        Urls.resolve(
            base == null || !Urls.isWebLink(base.attr("href"))
                ? own
                : Urls.resolve(own, base.attr("href")),
            href);
    return new Link(url.replace(STAND_IN, "").replace("\\", "%5C").replace("|", "%7C"), null);
  }
}
