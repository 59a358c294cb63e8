package io.htmlrecords;

import java.util.Arrays;
import java.util.function.Predicate;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/**
 * Shows the walk a tree's nodes, without recursion. Outside matches it may be told to show only the
 * elements on the way to one: most of a page is neither, and reading its attributes is not free.
 */
final class Traversal {
  private static final int NONE = Integer.MAX_VALUE;

  private final Walk walk;
  private final Predicate<Node> mayMatch;
  private Element[] path = new Element[32];
  private int[] nextChild = new int[32];
  private int depth;

  /** How many of the path's elements the walk has entered. */
  private int entered;

  /** Where the outermost possible match is on the path. All below it is shown. */
  private int matchDepth = NONE;

  Traversal(Walk walk, Predicate<Node> mayMatch) {
    this.walk = walk;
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
        walk.leave(parent);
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
        walk.leaf(node);
      }
    } else if (!isShown) {
      push(element);
    } else if (walk.enter(element)) {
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

  /** False if the walk skips an element on the way, whose rest is then skipped too. */
  private boolean enterPath() {
    for (; entered < depth; entered++) {
      if (!walk.enter(path[entered])) {
        depth = entered;
        return false;
      }
    }
    return true;
  }
}
