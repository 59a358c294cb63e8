package io.htmlrecords.internal.walk;

import java.util.Arrays;
import java.util.function.Predicate;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/**
 * Shows a visitor a tree's nodes, without recursion. Outside matches it may be told to show only
 * the elements on the way to one: most of a page is neither, and reading its attributes is not
 * free.
 */
final class Traversal {
  /** What is shown the nodes. */
  interface Visitor {
    /** Whether the element's children, and then its end, are wanted. */
    boolean enter(Element element);

    void leave(Element element);

    void leaf(Node node);
  }

  private static final int NONE = Integer.MAX_VALUE;

  private final Visitor visitor;
  private final Predicate<Node> mayMatch;
  private Element[] path = new Element[32];
  private int[] nextChild = new int[32];
  private int depth;

  /** How many of the path's elements the visitor has entered. */
  private int entered;

  /** Where the outermost possible match is on the path. All below it is shown. */
  private int matchDepth = NONE;

  Traversal(Visitor visitor, Predicate<Node> mayMatch) {
    this.visitor = visitor;
    this.mayMatch = mayMatch;
  }

  void run(Element root) {
    visit(root);
    while (depth > 0) {
      Element parent = path[depth - 1];
      int index = nextChild[depth - 1]++;
      if (index < parent.childNodeSize()) {
        visit(parent.childNode(index));
        continue;
      }
      if (entered == depth--) {
        entered--;
        visitor.leave(parent);
      }
      matchDepth = matchDepth == depth ? NONE : matchDepth;
    }
  }

  private void visit(Node node) {
    boolean isShown = matchDepth != NONE || mayMatch.test(node);
    if (isShown && entered < depth && !enterPath()) {
      return;
    }
    if (!(node instanceof Element element)) {
      if (isShown) {
        visitor.leaf(node);
      }
    } else if (!isShown) {
      push(element);
    } else if (visitor.enter(element)) {
      matchDepth = Math.min(matchDepth, depth);
      push(element);
      entered = depth;
    }
  }

  private void push(Element element) {
    if (depth == path.length) {
      path = Arrays.copyOf(path, 2 * depth);
      nextChild = Arrays.copyOf(nextChild, 2 * depth);
    }
    path[depth] = element;
    nextChild[depth++] = 0;
  }

  /** False if the visitor skips an element on the way, whose rest is then skipped too. */
  private boolean enterPath() {
    for (; entered < depth; entered++) {
      if (!visitor.enter(path[entered])) {
        depth = entered;
        return false;
      }
    }
    return true;
  }
}
