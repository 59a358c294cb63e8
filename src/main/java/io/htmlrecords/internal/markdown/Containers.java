package io.htmlrecords.internal.markdown;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Ints;
import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.NameSet;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.VisibleText;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** Finds the items, quotes and tab panels around one page's blocks. */
final class Containers {
  private static final int DEEPEST_NESTING = 12;
  private static final NameSet PANELS = new NameSet("tabbed-block tab-pane");
  private static final NameSet LABEL_BARS = new NameSet("tabbed-labels");

  /** One of them. Two are the same only if they are one object. */
  static final class Container {
    final Element element;

    /** An item's number; -1 for a bullet, and for what is no item. */
    final int number;

    /** A tab's label, or null. */
    final @Nullable String label;

    Container(Element element, int number, @Nullable String label) {
      this.element = element;
      this.number = number;
      this.label = label;
    }

    boolean isItem() {
      return label == null && element.nameIs("li");
    }
  }

  private final IdentityHashMap<Element, List<Container>> paths = new IdentityHashMap<>();
  private final IdentityHashMap<Element, Integer> numbers = new IdentityHashMap<>();
  private final IdentityHashMap<Element, String> labels = new IdentityHashMap<>();
  private final Set<Element> headings;

  Containers(Set<Element> headings) {
    this.headings = headings;
  }

  /** Outermost first. */
  List<Container> around(Element element) {
    Deque<Element> unknown = new ArrayDeque<>();
    Element at = element;
    for (;
        at != null && !paths.containsKey(at) && !at.nameIs("main") && !at.nameIs("article");
        at = outerOf(at)) {
      unknown.push(at);
    }
    List<Container> path = paths.getOrDefault(at, List.of());
    for (Element inner : unknown) {
      Container own = path.size() < DEEPEST_NESTING ? containerOf(inner) : null;
      path = own == null ? path : ImmutableList.<Container>builder().addAll(path).add(own).build();
      paths.put(inner, path);
    }
    return path;
  }

  /** Editors put a sub-list beside the item that it belongs to. */
  private static @Nullable Element outerOf(Element element) {
    Element item =
        isList(element) && element.parent() != null && isList(requireNonNull(element.parent()))
            ? element.previousElementSibling()
            : null;
    return item != null ? item : element.parent();
  }

  private static boolean isList(Element element) {
    return element.nameIs("ul") || element.nameIs("ol");
  }

  private @Nullable Container containerOf(Element element) {
    if (element.nameIs("blockquote")) {
      return new Container(element, -1, null);
    }
    if (element.nameIs("li")) {
      return element.parentNameIs("ol")
          ? new Container(element, numberOf(element), null)
          : wrapsSection(element) ? null : new Container(element, -1, null);
    }
    String label = isPanel(element) ? labelOf(element) : "";
    return label.isEmpty() ? null : new Container(element, -1, label);
  }

  /** Whether its first words are a heading's, as in Javadoc. */
  private boolean wrapsSection(Element item) {
    Node at = item;
    while (at != null && !(at instanceof TextNode text && !text.isBlank())) {
      if (at instanceof Element inner
          && (Tags.headingRank(inner) > 0 || headings.contains(inner))) {
        return true;
      }
      at = at.childNodeSize() > 0 ? at.firstChild() : Dom.nodeAfter(at, item);
    }
    return false;
  }

  private int numberOf(Element item) {
    if (!numbers.containsKey(item)) {
      Element list = requireNonNull(item.parent());
      List<Element> items = list.children().stream().filter(child -> child.nameIs("li")).toList();
      int step = list.hasAttr("reversed") ? -1 : 1;
      int number = numberIn(list, "start", step > 0 ? 1 : items.size());
      for (Element each : items) {
        number = numberIn(each, "value", number);
        numbers.put(each, Math.max(0, number));
        number += step;
      }
    }
    return numbers.getOrDefault(item, 1);
  }

  private static int numberIn(Element element, String attribute, int otherwise) {
    Integer number = Ints.tryParse(Tags.attribute(element, attribute));
    return number != null && number >= 0 && number < 900_000_000 ? number : otherwise;
  }

  private static boolean isPanel(Element element) {
    return element.attributesSize() > 0
        && (element.attr("role").equals("tabpanel") || PANELS.anyIn(element.attr("class")));
  }

  /** Whether the block is a row of tabs' labels, which are written before their panels instead. */
  static boolean isLabelBar(Element block) {
    return LABEL_BARS.anyIn(Tags.attribute(block, "class"));
  }

  /**
   * The tab at the panel's place in the nearest bar before it, else the panel's own name, else "".
   */
  private String labelOf(Element panel) {
    if (!labels.containsKey(panel)) {
      List<Element> panels =
          requireNonNull(panel.parent()).children().stream().filter(Containers::isPanel).toList();
      List<Element> tabs = tabsBefore(panels.get(0));
      for (int i = 0; i < panels.size(); i++) {
        String own =
            Stream.of("data-title", "aria-label", "title")
                .map(panels.get(i)::attr)
                .filter(name -> !name.isBlank())
                .findFirst()
                .orElse("");
        labels.put(
            panels.get(i),
            Words.clip(
                VisibleText.of(tabs.size() == panels.size() ? tabs.get(i).text() : own), 80));
      }
    }
    return labels.getOrDefault(panel, "");
  }

  private static List<Element> tabsBefore(Element panel) {
    Element at = panel;
    for (int up = 0; at != null && up < 3; up++, at = at.parent()) {
      Element bar = at.previousElementSibling();
      if (bar != null) {
        return isLabelBar(bar) || bar.hasClass("nav-tabs")
            ? bar.children()
            : bar.select("[role=tab]");
      }
    }
    return List.of();
  }
}
