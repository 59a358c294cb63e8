package io.htmlrecords.internal.parse;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.text.Tags;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Puts what a host gives its declarative shadow root into the slots that show it. */
final class ShadowRoots {
  private ShadowRoots() {}

  static boolean areIn(Document document) {
    return Dom.find(document, Tags::isShadowRoot) != null;
  }

  /** Changes the document, which must be the caller's own. What no slot takes stays where it is. */
  static void compose(Document document) {
    // Outer roots come first, since their slots may be what an inner host gives.
    for (Element root : document.stream().filter(Tags::isShadowRoot).toList()) {
      ListMultimap<String, Node> given = ArrayListMultimap.create();
      for (Node child : root.siblingNodes()) {
        given.put(child instanceof Element element ? Tags.attribute(element, "slot") : "", child);
      }
      for (Element slot : slotsOf(root)) {
        List<Node> content = given.removeAll(Tags.attribute(slot, "name"));
        if (content.stream()
            .anyMatch(
                node ->
                    node instanceof Element
                        || (node instanceof TextNode text && !text.isBlank()))) {
          slot.empty().appendChildren(content);
        }
        slot.tagName("span");
      }
    }
  }

  private static List<Element> slotsOf(Element root) {
    List<Element> slots = new ArrayList<>();
    for (Element at = root;
        at != null;
        at =
            !at.equals(root) && Tags.isShadowRoot(at)
                ? Dom.nextOutside(at, root)
                : Dom.next(at, root)) {
      if (at.nameIs("slot")) {
        slots.add(at);
      }
    }
    return slots;
  }
}
