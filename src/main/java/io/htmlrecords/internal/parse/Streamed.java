package io.htmlrecords.internal.parse;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/** Puts content that React streams at the end of a page where its script would put it. */
final class Streamed {
  private static final Pattern SEGMENT_ID = Pattern.compile("(.*)S:([0-9a-f]+)");
  private static final Pattern PLACE_ID = Pattern.compile("(.*)[BP]:([0-9a-f]+)");

  private Streamed() {}

  static boolean isPending(Document document) {
    return !segments(document).isEmpty();
  }

  /** Changes the document, which must be the caller's own. */
  static void complete(Document document) {
    Map<String, Element> waiting = new HashMap<>();
    for (Element segment : segments(document)) {
      waiting.putIfAbsent(segment.id(), segment);
    }
    Set<Node> placed = Sets.newIdentityHashSet();
    Set<Node> segments = Sets.newIdentityHashSet();
    segments.addAll(waiting.values());
    Deque<Element> open = new ArrayDeque<>(List.of(document));
    while (!open.isEmpty()) {
      Element parent = open.pop();
      fill(parent, waiting, placed);
      parent.children().stream().filter(child -> !segments.contains(child)).forEach(open::add);
    }
    for (Element parent : placed.stream().map(Node::parentElement).distinct().toList()) {
      replaceChildren(
          parent, parent.childNodes().stream().filter(node -> !placed.contains(node)).toList());
    }
  }

  /** All of a parent's places at once, since each single insertion renumbers the siblings. */
  private static void fill(Element parent, Map<String, Element> waiting, Set<Node> placed) {
    int before = placed.size();
    List<Node> children = new ArrayList<>();
    Deque<Node> ahead = new ArrayDeque<>(parent.childNodes());
    while (!ahead.isEmpty()) {
      Node node = ahead.pop();
      Matcher place = PLACE_ID.matcher(node.nameIs("template") ? node.attr("id") : "");
      Element segment = place.matches() ? waiting.remove(place.replaceFirst("$1S:$2")) : null;
      if (segment == null) {
        children.add(node);
        continue;
      }
      for (int i = isBoundary(node) ? fallbackLength(ahead) : 0; i > 0; i--) {
        ahead.pop();
      }
      Lists.reverse(new ArrayList<>(segment.childNodes())).forEach(ahead::push);
      placed.add(segment.empty());
    }
    if (placed.size() > before) {
      replaceChildren(parent, children);
    }
  }

  private static boolean isBoundary(Node place) {
    String id = place.attr("id");
    return id.charAt(id.lastIndexOf(':') - 1) == 'B';
  }

  private static void replaceChildren(Element parent, List<Node> children) {
    parent.empty();
    children.forEach(parent::appendChild);
  }

  private static List<Element> segments(Document document) {
    Element html = document.firstElementChild();
    Element body = html == null ? null : html.lastElementChild();
    List<Element> segments = new ArrayList<>();
    for (Element at = body == null ? null : body.firstElementChild();
        at != null;
        at = at.nextElementSibling()) {
      // Rows come in a hidden table.
      Element segment =
          at.nameIs("table") && at.firstElementChild() != null
              ? requireNonNull(at.firstElementChild())
              : at;
      if (at.hasAttr("hidden") && SEGMENT_ID.matcher(segment.id()).matches()) {
        segments.add(segment);
      }
    }
    return segments;
  }

  /** What is shown while waiting runs up to the comment that closes the boundary. */
  private static int fallbackLength(Iterable<Node> ahead) {
    int length = 0;
    int depth = 0;
    for (Node at : ahead) {
      String mark = at instanceof Comment comment ? comment.getData() : "";
      if (mark.equals("/$") && depth-- == 0) {
        return length;
      }
      depth += mark.startsWith("$") ? 1 : 0;
      length++;
    }
    return 0;
  }
}
