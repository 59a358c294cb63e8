package io.htmlrecords.helper;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.Lengths;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.VisibleText;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Reads microdata and RDFa into the shape of JSON-LD. */
final class InlineData {
  private static final int DEEPEST_ITEM = 16;
  private static final int LONGEST_VALUE = 20_000;

  private record Scope(ObjectNode item, int depth) {}

  private InlineData() {}

  /** The items that are no other item's property. */
  static List<ObjectNode> items(Document document) {
    List<ObjectNode> items = new ArrayList<>();
    IdentityHashMap<Element, Scope> scopes = new IdentityHashMap<>();
    for (Element at = document; at != null; at = Dom.next(at, document)) {
      Scope outer = scopes.get(at.parent());
      String property = outer == null ? "" : either(at, "itemprop", "property");
      String type = either(at, "itemtype", "typeof");
      JsonNode value = null;
      Scope scope = outer;
      if ((!type.isEmpty() || at.hasAttr("itemscope"))
          && (outer == null || outer.depth() < DEEPEST_ITEM)) {
        scope = new Scope(Json.object().put("@type", type), outer == null ? 0 : outer.depth() + 1);
        value = scope.item();
        if (property.isEmpty()) {
          items.add(scope.item());
        }
      }
      for (String name : Words.split(property)) {
        value = value != null ? value : JsonNodeFactory.instance.textNode(valueOf(at));
        requireNonNull(outer).item().withArray(name.replaceFirst(".*[/:#@]", "")).add(value);
      }
      if (scope != null) {
        scopes.put(at, scope);
      }
    }
    return items;
  }

  private static String either(Element element, String microdata, String rdfa) {
    return Tags.attribute(element, element.hasAttr(microdata) ? microdata : rdfa);
  }

  private static String valueOf(Element element) {
    for (String attribute : List.of("content", "datetime", "href", "src", "resource", "value")) {
      boolean isLinkedName =
          attribute.equals("href")
              && element.hasText()
              && !either(element, "itemprop", "property").matches(".*(url|image|availability)");
      if (element.hasAttr(attribute) && !isLinkedName) {
        return element.attr(attribute);
      }
    }
    return Lengths.isShorterThan(element, LONGEST_VALUE) ? VisibleText.of(element) : "";
  }
}
