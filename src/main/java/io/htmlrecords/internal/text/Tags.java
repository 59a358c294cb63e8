package io.htmlrecords.internal.text;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableSet;
import io.htmlrecords.internal.Words;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** What a tag's name says about its text. */
public final class Tags {
  private static final int BLOCK = 1;
  private static final int PREFORMATTED = 2;
  private static final int UNRENDERED = 4;
  private static final int SPACED = 8;

  private static final ImmutableSet<String> VOID =
      Words.setOf("area base br col embed hr img input link meta param source track wbr");
  private static final Pattern BLOCK_STYLE =
      Pattern.compile("(?i)display\\s*:\\s*(block|flex|grid|list-item|table)");
  private static final TagBits KINDS = new TagBits(128);

  static {
    mark(
        BLOCK,
        """
        address article aside blockquote body caption center dd details dialog dir div dl dt
        fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html legend
        li listing main menu nav ol p plaintext pre search section summary table tbody td tfoot th
        thead title tr ul xmp""");
    mark(SPACED, "br button label option optgroup select textarea text mtd foreignobject");

    mark(PREFORMATTED, "pre listing plaintext textarea xmp");
    mark(
        UNRENDERED,
        """
        script style template noscript noembed noframes iframe audio video canvas datalist rp rt rtc
        annotation annotation-xml desc metadata defs""");
  }

  private Tags() {}

  private static void mark(int kind, String names) {
    for (String name : Words.split(names)) {
      KINDS.add(name, kind);
    }
  }

  private static boolean is(Element element, int kinds) {
    return (KINDS.of(element) & kinds) != 0;
  }

  /** Whether the element is written without an end tag. */
  static boolean isVoid(Element element) {
    return VOID.contains(element.normalName());
  }

  public static boolean isVoid(String name) {
    return VOID.contains(Ascii.toLowerCase(name));
  }

  /** Whether the element stands on lines of its own. */
  public static boolean isBlock(Element element) {
    return is(element, BLOCK);
  }

  /** Whether an inline style gives an inline element lines of its own. */
  static boolean isStyledAsBlock(Element element) {
    String style = attribute(element, "style");
    return style.length() > 11 && BLOCK_STYLE.matcher(style).find();
  }

  /** Whether the words on both sides of the element's edges are separate. */
  public static boolean separatesWords(Element element) {
    return is(element, BLOCK | SPACED);
  }

  public static boolean isPreformatted(Element element) {
    return is(element, PREFORMATTED);
  }

  /** Whether browsers leave the element's content out of the running text. */
  public static boolean isUnrendered(Element element) {
    return (is(element, UNRENDERED) && !isShadowRoot(element))
        || (element.nameIs("title") && !element.parentNameIs("head"));
  }

  public static boolean isShadowRoot(Element element) {
    return element.nameIs("template")
        && (element.hasAttr("shadowrootmode") || element.hasAttr("shadowroot"));
  }

  /** 1 to 6 for h1 to h6, else 0. */
  public static int headingRank(Element element) {
    String name = element.normalName();
    if (name.length() != 2 || name.charAt(0) != 'h') {
      return 0;
    }
    int rank = name.charAt(1) - '0';
    return rank >= 1 && rank <= 6 ? rank : 0;
  }

  /** The attribute's value, or "". Unlike jsoup's getters, this never adds state to the node. */
  public static String attribute(Element element, String name) {
    return element.attributesSize() == 0 ? "" : element.attributes().get(name);
  }
}
