package io.htmlrecords.internal.text;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableSet;
import io.htmlrecords.internal.Dom;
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
          screen-reader-only screenreader-only assistive-text element-invisible material-icons
          material-icons-outlined material-icons-round material-icons-sharp material-symbols-outlined
          material-symbols-rounded material-symbols-sharp google-symbols""");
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

  private static final Pattern ANSWER_CLASS =
      Pattern.compile("(?i)(^|[\\s_-])(answer|spoiler|solution)($|\\s)");
  private static final Pattern PREFIXED_LABEL_CLASS =
      Pattern.compile("(^|\\s)(?!not-|sm:|md:|lg:)[a-z-]*[-_:]sr-only($|\\s)");

  /** Bootstrap's class, unless another shows the element at some width. */
  private static final Pattern DISPLAY_NONE =
      Pattern.compile("(?!.*\\bd-(sm|md|lg|x+l)-)(.* )?d-none( .*)?");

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
    if (classes.startsWith("katex-") && element.parent() != null) {
      return isSpareFormula(element, classes);
    }
    if (UNSEEN_CLASSES.anyIn(classes) || hasPrefixedLabelClass(classes)) {
      return true;
    }
    if (classes.contains("d-none") && DISPLAY_NONE.matcher(classes).matches()) {
      return !isRevealedOnDemand(element);
    }
    boolean hasOtherAttributes = count > (classes.isEmpty() ? 0 : 1);
    return hasOtherAttributes && isSwitchedOff(element) && !isRevealedOnDemand(element);
  }

  /**
   * KaTeX writes MathML and a drawing. The drawing is read only if the MathML is missing or was
   * stripped of its tags.
   */
  private static boolean isSpareFormula(Element part, String classes) {
    Element first = requireNonNull(part.parent()).firstElementChild();
    boolean hasMathMl =
        first != null
            && first.hasClass("katex-mathml")
            && Dom.find(first, at -> at.nameIs("math")) != null;
    return classes.equals("katex-html")
        ? hasMathMl
        : classes.equals("katex-mathml") && !hasMathMl && part.nextElementSibling() != null;
  }

  /** A theme's own prefix, as in {@code ui-sr-only}. */
  private static boolean hasPrefixedLabelClass(String classes) {
    return classes.length() > 7
        && classes.contains("sr-only")
        && PREFIXED_LABEL_CLASS.matcher(classes).find();
  }

  private static boolean isSwitchedOff(Element element) {
    if (element.attributesSize() == 0) {
      return false;
    }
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
        || isAccordionPanel(element)
        || isFoldedAnswer(element)
        || isFormulaBehindImage(element)
        || element.nameIs("body")
        || element.nameIs("html")
        || PANEL_CLASS.matcher(Ascii.toLowerCase(Tags.attribute(element, "class"))).find();
  }

  /** A block that is switched off, just after the question or the control that unfolds it. */
  public static boolean isFoldedAnswer(Element panel) {
    Element question = Tags.isBlock(panel) ? panel.previousElementSibling() : null;
    if (question == null
        || !isSwitchedOff(panel)
        || !Lengths.isShorterThan(question, 200)
        || isAccordionPanel(panel)
        || isSwitchedOff(question)
        || Dom.find(panel, at -> at.nameIs("input") || at.nameIs("textarea")) != null) {
      return false;
    }
    boolean toggles =
        Dom.find(
                question,
                at ->
                    at.hasAttr("onclick")
                        || at.hasAttr("aria-expanded")
                        || Tags.attribute(at, "href").startsWith("javascript:"))
            != null;
    return question.text().matches("(?s).*[?？؟]\\W{0,3}")
        || question.nameIs("dt")
        || ANSWER_CLASS.matcher(Tags.attribute(panel, "class")).find()
        || (toggles
            // A hidden item of its own is data for search engines.
            && !(panel.hasAttr("itemscope") && !panel.hasAttr("itemprop"))
            && panel.text().matches("(?s).{3,}(\\p{L}\\.(\\s.*)?|。.*)")
            && Dom.find(panel, at -> at.nameIs("button")) == null);
  }

  /** A panel that a heading's button, or one just before it, says that it opens. */
  private static boolean isAccordionPanel(Element panel) {
    if (Tags.attribute(panel, "role").equals("region") && panel.hasAttr("aria-labelledby")) {
      return true;
    }
    String id = Tags.attribute(panel, "id");
    Element at = id.isEmpty() || panel.hasAttr("role") ? null : panel.previousElementSibling();
    for (int depth = 0; at != null && depth < 3; depth++, at = at.firstElementChild()) {
      if (Tags.attribute(at, "aria-controls").equals(id)) {
        return at.hasAttr("aria-expanded") && !at.hasAttr("aria-haspopup");
      }
    }
    return false;
  }

  private static boolean isFormulaBehindImage(Element wrapper) {
    Element formula = wrapper.firstElementChild();
    Element image = wrapper.nextElementSibling();
    return formula != null && formula.nameIs("math") && image != null && image.nameIs("img");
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
