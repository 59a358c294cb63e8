package io.htmlrecords.internal.text;

import java.util.function.Predicate;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.select.NodeFilter;
import org.jsoup.select.NodeTraversor;

/** Builds text from the nodes that a traversal passes. One instance serves one thread. */
public interface TextCollector {
  void enter(Element element);

  void exit(Element element);

  /** Takes a text, data or comment node. */
  void append(Node leaf);

  /** Notes an element that the traversal leaves out. */
  void skip(Element element);

  /** Returns what was collected, and starts anew. */
  String take();

  /** Cleans a value that is not made of nodes, such as an attribute's. */
  String clean(String value);

  /** The text of one node, less the descendants that are {@code hidden}. */
  default String read(Node root, Predicate<Element> hidden) {
    NodeTraversor.filter(
        new NodeFilter() {
          @Override
          public FilterResult head(Node node, int depth) {
            if (!(node instanceof Element element)) {
              append(node);
            } else if (depth > 0 && hidden.test(element)) {
              skip(element);
              return FilterResult.SKIP_ENTIRELY;
            } else {
              enter(element);
            }
            return FilterResult.CONTINUE;
          }

          @Override
          public FilterResult tail(Node node, int depth) {
            if (node instanceof Element element) {
              exit(element);
            }
            return FilterResult.CONTINUE;
          }
        },
        root);
    return take();
  }
}
