package io.htmlrecords.internal.read;

import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.VisibleText;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** Recognizes the short lines in which a page speaks of itself. */
final class Colophons {
  private static final int LONGEST_DATE_LINE = 100;
  private static final Pattern DATE =
      Pattern.compile(
          "\\d{4}[-/.年] ?\\d\\d?[-/.月] ?\\d|\\d\\d?[-/.]\\d\\d?[-/.]\\d{4}|\\d\\d?(\\.|,|th|st|nd|rd)? (\\p{L}+\\.? )?(de )?\\d{4}");
  private static final Pattern UPDATED =
      Pattern.compile(
          "(?iu)(this page was |page )?last (updated?|modified|edited|changed|published|reviewed)\\b.*|(updated|modified|generated) (on|at)\\b.*\\d.*|(zuletzt|letzte|dernière|última|последн|最后|最後|上次|最終|마지막).*\\d.*");
  private static final Pattern MAKER =
      Pattern.compile(
          "(?i)(©|copyright\\b|\\(c\\) ?\\d|(site |documentation |this \\w+ was )?(generated|built|created|made|powered|produced|developed) (by|with|using|on)\\b).*");

  private Colophons() {}

  static boolean hasDate(String text) {
    return DATE.matcher(text).find();
  }

  /**
   * Whether a short block is such a line.
   *
   * @param mayBeFooter whether the page's footer may be among its content
   */
  static boolean isOne(Element block, boolean mayBeFooter) {
    if (block.nameIs("li")
        || block.nameIs("tr")
        || block.nameIs("dd")
        || Dom.find(
                block,
                at ->
                    Tags.headingRank(at) > 0
                        || at.nameIs("li")
                        || (at.nameIs("p") && at.previousElementSibling() != null))
            != null) {
      return false;
    }
    String text = VisibleText.of(block);
    boolean isPlainText = block.nameIs("p") && block.attributesSize() == 0;
    if (text.length() <= LONGEST_DATE_LINE) {
      boolean hasDate =
          Dom.find(block, at -> at.nameIs("time")) != null || DATE.matcher(text).find();
      if (UPDATED.matcher(text).matches()
          ? hasDate || !isPlainText
          : hasDate
              && block.nameIs("div")
              && block.getElementsByTag("p").isEmpty()
              && !text.endsWith(".")) {
        return true;
      }
    }
    return mayBeFooter && (!isPlainText || text.contains("©")) && MAKER.matcher(text).matches();
  }
}
