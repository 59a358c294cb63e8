package io.htmlrecords.internal.site;

import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.facts.Phrase;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.Visibility;
import io.htmlrecords.internal.text.VisibleText;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/**
 * A block's own text, or a link's, as it is compared across pages.
 *
 * @param words its runs of letters in lower case; numbers are left out
 * @param plainWords those outside links
 */
public record Line(
    String text,
    List<String> words,
    List<String> plainWords,
    boolean isSentence,
    boolean isHeading) {
  /** No frame has a longer paragraph. */
  public static final int LONGEST = 700;

  private static final Pattern FILE_AND_LINE =
      Pattern.compile(
          "(?i)\\w\\.[a-z]{1,6}(:| ?,? \\(?(at |on )?l(ine|\\.)? ?|#L|\\()\\d|\\b(line|ligne|zeile) \\d+ .*\\w\\.[a-z]{1,6}\\b|^(source|defined in|declared in|file)\\W.*\\w\\.[a-z]{1,6}\\W*$");
  private static final Pattern PRICE =
      Pattern.compile("\\p{Sc} ?\\d|\\d ?(\\p{Sc}|円|元|EUR|USD|CHF)");

  public static Line of(Box box) {
    Predicate<Element> isApart = at -> Tags.isBlock(at) || Visibility.hides(at);
    VisibleText reader = new VisibleText();
    String text = reader.read(box.element(), isApart);
    List<String> words = wordsOf(text);
    int linked = box.isBlock() ? box.ownLinkLength() : box.length() - box.plain();
    List<String> plain =
        linked == 0
            ? words
            : linked == lengthOf(box)
                ? List.of()
                : wordsOf(
                    reader.read(
                        box.element(), isApart.or(at -> at.nameIs("a") && at.hasAttr("href"))));
    return new Line(
        text, words, plain, box.isBlock() ? box.isSentence() : text.endsWith("."), box.rank() > 0);
  }

  /**
   * The boxes that are lines: blocks with text, and what stands loose between the blocks of a
   * wrapper.
   */
  public static List<Box> in(List<Box> shown) {
    List<Box> lines = new ArrayList<>();
    BitSet wrappers = new BitSet();
    for (Box box : shown) {
      if (box.isBlock() && isWrapper(box)) {
        wrappers.set(box.index());
      } else if (box.isBlock()
          ? box.ownLength() > 0
          : wrappers.get(box.parent().index()) && box.length() > 0 && !box.has(Box::isBlock)) {
        lines.add(box);
      }
    }
    return lines;
  }

  private static boolean isWrapper(Box block) {
    return block.ownLength() > 0
        && block.length() > 2 * block.ownLength()
        && !block.is("li")
        && block.rank() == 0
        && !hasText(block.element());
  }

  private static boolean hasText(Element element) {
    for (Node at = element.firstChild(); at != null; at = at.nextSibling()) {
      if (at instanceof TextNode text && !text.isBlank()) {
        return true;
      }
    }
    return false;
  }

  public static int lengthOf(Box line) {
    return line.isBlock() ? line.ownLength() : line.length();
  }

  private static List<String> wordsOf(String text) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || !Character.isLetter(text.charAt(i))) {
        if (i > start) {
          words.add(text.substring(start, i).toLowerCase(Locale.ROOT));
        }
        start = i + 1;
      }
    }
    return words;
  }

  /** Whether it says where something is defined, as "Source: a.js, line 3" does. */
  public boolean locatesSource() {
    return text.length() < 160 && text.indexOf('.') > 0 && FILE_AND_LINE.matcher(text).find();
  }

  public boolean isDate() {
    return text.length() < 80 && Phrase.DATE.isIn(text);
  }

  public boolean hasPrice() {
    return PRICE.matcher(text).find();
  }
}
