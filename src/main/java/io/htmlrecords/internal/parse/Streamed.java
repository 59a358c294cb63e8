package io.htmlrecords.internal.parse;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import io.htmlrecords.internal.Dom;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/** Puts content that React streams at the end of a page where its script would put it. */
final class Streamed {
  private static final Pattern SEGMENT_ID = Pattern.compile("(.*)S:([0-9a-f]+)");

  private Streamed() {}

  static boolean isPending(Document document) {
    return !segments(document).isEmpty();
  }

  /** Changes the document, which must be the caller's own. */
  static void complete(Document document) {
    Map<String, Element> places = new HashMap<>();
    for (Element at = document; at != null; at = Dom.next(at, document)) {
      if (at.nameIs("template")) {
        places.putIfAbsent(at.id(), at);
      }
    }
    for (Element segment : segments(document)) {
      Matcher id = SEGMENT_ID.matcher(segment.id());
      Element boundary = places.remove(id.replaceFirst("$1B:$2"));
      Element place = boundary != null ? boundary : places.remove(id.replaceFirst("$1P:$2"));
      Element parent = place == null ? null : place.parent();
      if (place != null && parent != null && !Dom.holds(segment, place)) {
        if (boundary != null) {
          removeFallback(boundary);
        }
        parent.insertChildren(place.siblingIndex(), new ArrayList<>(segment.childNodes()));
        place.remove();
        segment.remove();
      }
    }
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
  private static void removeFallback(Element boundary) {
    List<Node> fallback = new ArrayList<>();
    int depth = 0;
    for (Node at = boundary.nextSibling(); at != null; at = at.nextSibling()) {
      String mark = at instanceof Comment comment ? comment.getData() : "";
      if (mark.equals("/$") && depth-- == 0) {
        Lists.reverse(fallback).forEach(Node::remove);
        return;
      }
      depth += mark.startsWith("$") ? 1 : 0;
      fallback.add(at);
    }
  }
}
