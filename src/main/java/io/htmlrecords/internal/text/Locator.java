package io.htmlrecords.internal.text;

import static java.util.Objects.requireNonNull;

import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.Words;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/** Writes the CSS that picks one element of a page. An excluded element keeps its place. */
public final class Locator {
  private static final Pattern PLAIN_NAME = Pattern.compile("[a-zA-Z_][\\w-]*");

  private final Map<String, Integer> idCounts = new HashMap<>();
  private final IdentityHashMap<Node, Integer> positions = new IdentityHashMap<>();

  public Locator(Document document) {
    for (Element at = document; at != null; at = Dom.next(at, document)) {
      idCounts.merge(Tags.attribute(at, "id"), 1, Integer::sum);
      for (Node child = at.firstChild(); child != null; child = child.nextSibling()) {
        if (child instanceof Gap gap) {
          gap.ids().forEach(id -> idCounts.merge(id, 1, Integer::sum));
        }
      }
    }
  }

  public String of(Element element) {
    Deque<String> steps = new ArrayDeque<>();
    for (Element at = element; at != null && !(at instanceof Document); at = at.parent()) {
      String tag = PLAIN_NAME.matcher(at.normalName()).matches() ? at.normalName() : "*";
      String id = Tags.attribute(at, "id");
      if (PLAIN_NAME.matcher(id).matches() && idCounts.getOrDefault(id, 0) == 1) {
        steps.push(tag + "#" + id);
        break;
      }
      if (at.nameIs("body") || at.nameIs("head") || at.nameIs("html")) {
        steps.push(tag);
        break;
      }
      steps.push(tag + firstClass(at) + position(at));
    }
    return String.join(" > ", steps);
  }

  private static String firstClass(Element element) {
    return Words.split(Tags.attribute(element, "class")).stream()
        .filter(PLAIN_NAME.asMatchPredicate())
        .findFirst()
        .map(name -> "." + name)
        .orElse("");
  }

  /** Nothing for an only child. */
  private String position(Element element) {
    if (!positions.containsKey(element)) {
      List<Node> siblings =
          requireNonNull(element.parent()).childNodes().stream()
              .filter(node -> node instanceof Element || node instanceof Gap)
              .toList();
      for (int i = 0; i < siblings.size(); i++) {
        positions.put(siblings.get(i), siblings.size() == 1 ? 0 : i + 1);
      }
    }
    int position = positions.getOrDefault(element, 0);
    return position == 0 ? "" : ":nth-child(" + position + ")";
  }
}
