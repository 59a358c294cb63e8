package io.htmlrecords.internal.text;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import io.htmlrecords.internal.NameSet;
import io.htmlrecords.internal.Words;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** Says what stands between two runs of text that touch in the source but not on the screen. */
final class Joints {
  private static final int DEEPEST_INLINE = 6;
  private static final Pattern FLEX_CLASS = Pattern.compile("(^|[\\s:_-])(flex|grid)($|\\s)");
  private static final Pattern FLEX_STYLE =
      Pattern.compile("display\\s*:\\s*(inline-)?(flex|grid)");
  private static final Pattern BADGE_CLASS =
      Pattern.compile("(?i)badge|(^|[\\s_-])(label|pill|chip|stab|inline-block)($|\\s)");
  private static final ImmutableSet<String> ORDINALS =
      Words.setOf("st nd rd th e er re ère ème nde o a º ª");

  private static final NameSet LINE_CLASSES = new NameSet("line code-line token-line");

  private Joints() {}

  /** Whether two characters could read as one word or number, which most neighbours cannot. */
  static boolean mayFuse(char last, char first) {
    return (Character.isLetterOrDigit(first) || first == '-' || first == '−')
        && (Character.isLetterOrDigit(last) || last == ')' || last == ']' || last == '%');
  }

  /** The character to write between two text nodes, or 0 if they are parts of one word. */
  static char between(Node left, char last, TextNode right) {
    Node after = right;
    for (int up = 0; up < DEEPEST_INLINE && after.parent() instanceof Element shared; up++) {
      Node before = childHolding(shared, left);
      if (before != null) {
        char joint = ofParent(shared);
        joint = joint != 0 ? joint : ofRight(right, shared, last);
        return joint != 0 || !(endsWord(left, shared) || areLinks(before, after)) ? joint : ' ';
      }
      after = shared;
    }
    return 0;
  }

  private static @Nullable Node childHolding(Element parent, Node leaf) {
    Node at = leaf;
    for (int up = 0; up < DEEPEST_INLINE && at != null; up++, at = at.parent()) {
      if (parent.equals(at.parent())) {
        return at;
      }
    }
    return null;
  }

  private static char ofParent(Element parent) {
    return switch (parent.normalName()) {
      case "mfrac" -> '/';
      case "msup" -> '^';
      case "msub", "msubsup" -> '_';
      case "mroot", "munder", "mover", "munderover" -> ' ';
      default -> isFlex(parent) ? ' ' : 0;
    };
  }

  private static boolean isFlex(Element parent) {
    String classes = Tags.attribute(parent, "class");
    String style = Tags.attribute(parent, "style");
    return ((classes.contains("flex") || classes.contains("grid"))
            && FLEX_CLASS.matcher(classes).find())
        || (!style.isEmpty() && FLEX_STYLE.matcher(style).find());
  }

  private static char ofRight(TextNode right, Element shared, char last) {
    boolean raised = false;
    boolean linked = false;
    String text = right.getWholeText();
    for (Element at = right.parentElement(); at != null && !at.equals(shared); at = at.parent()) {
      if (standsApart(at) || at.nameIs("mfrac")) {
        return ' ';
      }
      if (at.nameIs("sub") && Character.isDigit(last) && Character.isDigit(text.charAt(0))) {
        return '_';
      }
      raised |= at.nameIs("sup");
      linked |= at.nameIs("a");
    }
    if (!raised || linked) {
      return raised ? ' ' : 0;
    }
    // Letters after a letter are an abbreviation, such as Mlle, or a mark, such as TM.
    boolean isPower =
        !Character.isLetter(text.charAt(0))
            || (Character.isDigit(last) && !ORDINALS.contains(text.strip()));
    return isPower ? '^' : 0;
  }

  private static boolean endsWord(Node left, Element shared) {
    for (Element at = left.parentElement(); at != null && !at.equals(shared); at = at.parent()) {
      if (standsApart(at)
          || at.nameIs("mfrac")
          || (at.nameIs("sup") && at.firstElementChild() != null)) {
        return true;
      }
    }
    return false;
  }

  /** Struck text and badges. */
  private static boolean standsApart(Element element) {
    String classes = Tags.attribute(element, "class");
    return element.nameIs("del")
        || element.nameIs("s")
        || element.nameIs("strike")
        || (classes.length() >= 4 && BADGE_CLASS.matcher(classes).find());
  }

  private static boolean areLinks(Node left, Node right) {
    return left instanceof Element a
        && right instanceof Element b
        && a.nameIs("a")
        && b.nameIs("a")
        && a.hasAttr("href")
        && b.hasAttr("href")
        && !a.attr("href").equals(b.attr("href"));
  }

  /** Whether a block of code wraps each line in an element, which a style sheet then breaks. */
  static boolean wrapsLines(Element pre) {
    Element at = pre.lastElementChild();
    return at != null
        && (isLine(at)
            || (at.nameIs("code")
                && at.lastElementChild() != null
                && isLine(requireNonNull(at.lastElementChild()))));
  }

  static boolean isLine(Element element) {
    return LINE_CLASSES.anyIn(Tags.attribute(element, "class")) || element.hasAttr("data-line");
  }

  /** Chinese and Japanese, which have no spaces between words. Korean has them. */
  static boolean isUnspaced(char c) {
    return (c >= 0x3001 && c <= 0x30FF)
        || (c >= 0x3400 && c <= 0x9FFF)
        || (c >= 0xFF01 && c <= 0xFF9F);
  }
}
