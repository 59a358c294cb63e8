package io.htmlrecords.internal.text;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableSet;
import io.htmlrecords.internal.NameSet;
import io.htmlrecords.internal.Words;
import java.util.regex.Pattern;
import org.jsoup.nodes.Attributes;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** Decides what a reader does not see as text. */
public final class Visibility {
  /** What an explanation calls this. */
  public static final String RULE = "unseen";

  private static final NameSet UNSEEN_CLASSES =
      new NameSet(
          """
          sr-only visually-hidden visuallyhidden visually-hidden-focusable screen-reader-text
          screen-reader-only screenreader-only assistive-text element-invisible""");
  private static final NameSet PERMALINK_CLASSES =
      new NameSet(
          """
          headerlink header-link header-anchor heading-anchor heading-link hash-link anchor
          anchor-link anchorjs-link permalink doc-anchor""");
  private static final ImmutableSet<String> PERMALINK_LABELS =
      Words.setOf("link anchor permalink permanentlink copylink");
  private static final String PERMALINK_GLYPHS = "#¶§↩◆🔗⚓∞⌗＃🖇\uFE0E\uFE0F\u200B\u00A0";
  private static final int LONGEST_LABEL = 40;
  private static final Pattern HIDING_STYLE =
      Pattern.compile(
          "(^|[;\\s])(display\\s*:\\s*none|visibility\\s*:\\s*hidden)", Pattern.CASE_INSENSITIVE);
  private static final Pattern PANEL_CLASS =
      Pattern.compile("(^|[\\s_-])(tab(s|bed|panel?|content|item)?|accordion|collapse)($|[\\s_-])");

  private Visibility() {}

  /** Whether the element, with all that it holds, stays out of the text. */
  public static boolean hides(Element element) {
    if (Tags.isUnrendered(element)) {
      return true;
    }
    int count = element.attributesSize();
    if (count == 0) {
      return false;
    }
    String classes = element.attributes().get("class");
    if (element.nameIs("a") && isPermalink(element, classes)) {
      return true;
    }
    if (UNSEEN_CLASSES.anyIn(classes)) {
      return true;
    }
    boolean hasOtherAttributes = count > (classes.isEmpty() ? 0 : 1);
    return hasOtherAttributes && isSwitchedOff(element) && !isRevealedOnDemand(element);
  }

  private static boolean isSwitchedOff(Element element) {
    Attributes attributes = element.attributes();
    String style = attributes.get("style");
    return attributes.hasKey("hidden")
        || (!style.isEmpty() && HIDING_STYLE.matcher(style).find())
        || (attributes.get("aria-hidden").equals("true") && !Tags.isBlock(element));
  }

  /** Tab panels and folded parts are content, and so is a page that hides until it has loaded. */
  public static boolean isRevealedOnDemand(Element element) {
    return Tags.attribute(element, "role").equals("tabpanel")
        || Ascii.equalsIgnoreCase(Tags.attribute(element, "hidden"), "until-found")
        || element.nameIs("body")
        || element.nameIs("html")
        || PANEL_CLASS.matcher(Ascii.toLowerCase(Tags.attribute(element, "class"))).find();
  }

  private static boolean isPermalink(Element link, String classes) {
    boolean named = PERMALINK_CLASSES.anyIn(classes);
    String label = shortLabel(link);
    if (label == null) {
      return false;
    }
    if (isGlyphs(label)) {
      return named || Tags.attribute(link, "href").indexOf('#') >= 0;
    }
    // A link around the whole title may carry the same class as a permalink beside it.
    String letters = named ? Words.letters(label) : null;
    return letters != null
        && (letters.isEmpty() || PERMALINK_LABELS.contains(letters))
        && link.parent() != null
        && link.parent().childNodeSize() > 1;
  }

  /** The link's text if it is a lone short run outside code, else null. */
  private static @Nullable String shortLabel(Element link) {
    Node node = link;
    for (int depth = 0; depth < 3 && node.childNodeSize() > 0; depth++) {
      Node only = null;
      for (Node child = node.firstChild(); child != null; child = child.nextSibling()) {
        boolean blank = child instanceof TextNode text && text.isBlank();
        if (!blank && only != null) {
          return null;
        }
        only = blank ? only : child;
      }
      if (only instanceof TextNode text) {
        String label = text.getWholeText().strip();
        return label.length() <= LONGEST_LABEL ? label : null;
      }
      if (only == null || only.nameIs("code")) {
        return null;
      }
      node = only;
    }
    return null;
  }

  private static boolean isGlyphs(String label) {
    for (int at = 0; at < label.length(); at = label.offsetByCodePoints(at, 1)) {
      int c = label.codePointAt(at);
      boolean isGlyph =
          c < 0x80
              ? c == '#'
              : PERMALINK_GLYPHS.indexOf(c) >= 0 || Character.getType(c) == Character.PRIVATE_USE;
      if (!isGlyph) {
        return false;
      }
    }
    return !label.isEmpty();
  }
}
