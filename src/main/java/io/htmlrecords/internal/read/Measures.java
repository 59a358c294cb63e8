package io.htmlrecords.internal.read;

import com.google.common.collect.ImmutableSet;
import io.htmlrecords.internal.NameSet;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.Lengths;
import io.htmlrecords.internal.text.Tags;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;
import org.jsoup.select.NodeTraversor;

/** How much text, and how many links, blocks hold. No node is counted twice, however they nest. */
final class Measures {
  /** The totals of one element. Lengths leave out white space. */
  static final class Measure {
    int text;
    int linkText;
    int links;
    int samePageLinks;
    int headings;

    /** Links to the next page, the previous one, or a translation. */
    int switchLinks;

    int buttons;
    int fields;

    /** The text in {@code pre}. */
    int code;

    boolean isMostlyLinks(double share) {
      return links > 0 && linkText >= share * text;
    }

    int prose() {
      return text - linkText;
    }

    private void add(Measure inner) {
      text += inner.text;
      linkText += inner.linkText;
      links += inner.links;
      samePageLinks += inner.samePageLinks;
      headings += inner.headings;
      switchLinks += inner.switchLinks;
      buttons += inner.buttons;
      fields += inner.fields;
      code += inner.code;
    }
  }

  private static final NameSet SWITCHES = new NameSet("next prev previous up alternate");

  private static final ImmutableSet<String> SWITCH_KEYS = Words.setOf("n p N P");

  private final IdentityHashMap<Element, Measure> known = new IdentityHashMap<>();

  /** How a link to a place on this page begins when it names the file. */
  private final String ownFile;

  Measures(String url) {
    String path = Urls.path(url);
    ownFile = path.substring(path.lastIndexOf('/') + 1) + "#";
  }

  boolean isSamePageLink(Element link) {
    String href = Tags.attribute(link, "href");
    return href.startsWith("#") || href.startsWith(ownFile);
  }

  Measure of(Element root) {
    Measure measure = known.get(root);
    if (measure == null) {
      NodeTraversor.filter(new Counter(), root);
      measure = known.computeIfAbsent(root, unrendered -> new Measure());
    }
    return measure;
  }

  private final class Counter implements NodeFilter {
    private final Deque<Measure> open = new ArrayDeque<>();
    private int linkDepth;

    @Override
    public FilterResult head(Node node, int depth) {
      if (node instanceof TextNode text) {
        count(text.getWholeText());
      }
      if (!(node instanceof Element element) || Tags.isUnrendered(element)) {
        return FilterResult.SKIP_ENTIRELY;
      }
      if (depth == 0 || Tags.isBlock(element)) {
        Measure measured = known.get(element);
        if (measured != null) {
          open.getFirst().add(measured);
          return FilterResult.SKIP_ENTIRELY;
        }
        open.push(new Measure());
        open.getFirst().headings = Tags.headingRank(element) > 0 ? 1 : 0;
      }
      open.getFirst().buttons += element.nameIs("button") ? 1 : 0;
      open.getFirst().fields += element.nameIs("input") || element.nameIs("textarea") ? 1 : 0;
      if (isLink(element)) {
        linkDepth++;
        countLink(element, open.getFirst());
      }
      return FilterResult.CONTINUE;
    }

    @Override
    public FilterResult tail(Node node, int depth) {
      Element element = (Element) node;
      linkDepth -= isLink(element) ? 1 : 0;
      if (depth == 0 || Tags.isBlock(element)) {
        Measure measure = open.pop();
        measure.code = element.nameIs("pre") ? measure.text : measure.code;
        known.put(element, measure);
        if (!open.isEmpty()) {
          open.getFirst().add(measure);
        }
      }
      return FilterResult.CONTINUE;
    }

    private void count(String text) {
      int length = Lengths.of(text);
      open.getFirst().text += length;
      open.getFirst().linkText += linkDepth > 0 ? length : 0;
    }
  }

  /** A heading's link to itself is not navigation. */
  boolean isLink(Element element) {
    Element parent = element.parent();
    return element.nameIs("a")
        && !Tags.attribute(element, "href").isEmpty()
        && !(parent != null && Tags.headingRank(parent) > 0 && isSamePageLink(element));
  }

  private void countLink(Element link, Measure measure) {
    measure.links++;
    measure.samePageLinks += isSamePageLink(link) ? 1 : 0;
    if (link.attributesSize() > 1
        && (SWITCHES.anyIn(Tags.attribute(link, "rel"))
            || SWITCH_KEYS.contains(Tags.attribute(link, "accesskey")))) {
      measure.switchLinks++;
    }
  }
}
