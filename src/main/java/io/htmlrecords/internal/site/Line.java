package io.htmlrecords.internal.site;

import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.facts.Phrase;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.Visibility;
import io.htmlrecords.internal.text.VisibleText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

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
    List<String> plain =
        box.ownLinkLength() == 0
            ? words
            : box.ownLinkLength() == box.ownLength()
                ? List.of()
                : wordsOf(
                    reader.read(
                        box.element(), isApart.or(at -> at.nameIs("a") && at.hasAttr("href"))));
    return new Line(text, words, plain, box.isSentence(), box.rank() > 0);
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
