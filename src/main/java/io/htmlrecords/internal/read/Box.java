package io.htmlrecords.internal.read;

import static java.util.Objects.requireNonNullElse;

import io.htmlrecords.internal.text.Lengths;
import io.htmlrecords.internal.text.Tags;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;
import org.jsoup.select.NodeTraversor;
import org.jspecify.annotations.Nullable;

/**
 * A block of a page that is no manual, with totals of what it shows. Lengths leave out white space.
 */
final class Box {
  /** A shorter run of text is a label or a line of data. */
  private static final int SHORTEST_PROSE = 50;

  final Element element;
  final @Nullable Box parent;
  final List<Box> children = new ArrayList<>(0);
  final Set<Topic> topics;
  int ownText;
  int ownLinkText;
  int text;
  int linkText;

  /** The text that is in sentences, code or tables. */
  int prose;

  int links;
  int headings;
  int images;
  int fields;

  private Box(Element element, @Nullable Box parent, Set<Topic> topics) {
    this.element = element;
    this.parent = parent;
    this.topics = topics;
  }

  /** The boxes at and below the roots, in document order, under one that stands for the page. */
  static List<Box> all(List<Element> roots, Predicate<Element> hidden, Measures measures) {
    Builder builder = new Builder(new Box(roots.get(0).root(), null, Set.of()), hidden, measures);
    roots.forEach(root -> NodeTraversor.filter(builder, root));
    return builder.boxes;
  }

  boolean is(Topic topic) {
    return topics.contains(topic);
  }

  boolean isMostlyLinks(double share) {
    return linkText > 0 && linkText >= share * text;
  }

  int ownProse() {
    int plain = ownText - ownLinkText;
    return element.nameIs("pre")
            || element.nameIs("td")
            || (plain >= SHORTEST_PROSE && Tags.headingRank(element) == 0)
        ? plain
        : 0;
  }

  /** This box and those around it. */
  Stream<Box> ancestry() {
    return Stream.iterate(this, Objects::nonNull, box -> box.parent);
  }

  private void close() {
    text += ownText;
    linkText += ownLinkText;
    prose += ownProse();
    if (parent != null) {
      parent.text += text;
      parent.linkText += linkText;
      parent.prose += prose;
      parent.links += links;
      parent.headings += headings;
      parent.images += images;
      parent.fields += fields;
    }
  }

  private static final class Builder implements NodeFilter {
    private final List<Box> boxes = new ArrayList<>();
    private final Map<String, Set<Topic>> known = new HashMap<>();
    private final Predicate<Element> hidden;
    private final Measures measures;
    private Box open;
    private int linkDepth;

    Builder(Box page, Predicate<Element> hidden, Measures measures) {
      this.open = page;
      this.hidden = hidden;
      this.measures = measures;
      boxes.add(page);
    }

    @Override
    public FilterResult head(Node node, int depth) {
      if (node instanceof TextNode run) {
        int length = Lengths.of(run.getWholeText());
        open.ownText += length;
        open.ownLinkText += linkDepth > 0 ? length : 0;
      }
      if (!(node instanceof Element element)
          || element.nameIs("svg")
          || (depth > 0 && hidden.test(element))) {
        return FilterResult.SKIP_ENTIRELY;
      }
      Set<Topic> topics = depth == 0 ? Set.of() : topicsOf(element);
      // A named word within a sentence is part of it.
      if (depth == 0
          || Tags.isBlock(element)
          || (!topics.isEmpty()
              && open.ownText == 0
              && !open.element.nameIs("p")
              && !open.element.nameIs("pre"))) {
        Box box = new Box(element, open, topics);
        box.headings = Tags.headingRank(element) > 0 ? 1 : 0;
        open.children.add(box);
        boxes.add(box);
        open = box;
      }
      open.images += element.nameIs("img") ? 1 : 0;
      open.fields +=
          element.nameIs("textarea")
                  || (element.nameIs("input")
                      && !element.attr("type").matches("hidden|checkbox|radio"))
              ? 1
              : 0;
      if (measures.isLink(element)) {
        open.links++;
        linkDepth++;
      }
      return FilterResult.CONTINUE;
    }

    @Override
    public FilterResult tail(Node node, int depth) {
      linkDepth -= measures.isLink((Element) node) ? 1 : 0;
      if (node.equals(open.element)) {
        open.close();
        open = requireNonNullElse(open.parent, open);
      }
      return FilterResult.CONTINUE;
    }

    private Set<Topic> topicsOf(Element element) {
      if (element.nameIs("time")) {
        return Set.of(Topic.BYLINE);
      }
      if (element.attributesSize() == 0 || open.element.nameIs("pre")) {
        return Set.of();
      }
      // A heading's id only repeats its words.
      Element first = element.firstElementChild();
      boolean isSlug =
          Tags.headingRank(element) > 0
              || (first != null && Tags.headingRank(first) > 0 && element.id().length() > 16);
      return known.computeIfAbsent(
          isSlug || element.id().isEmpty()
              ? element.className()
              : element.className() + " " + element.id(),
          Topic::of);
    }
  }
}
