package io.htmlrecords.internal.read.headings;

import static java.util.Objects.requireNonNull;

import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.facts.Hint;
import io.htmlrecords.internal.read.facts.Phrase;
import io.htmlrecords.internal.text.Lengths;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.VisibleText;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** Tells the blocks that only introduce the next one, and the images that say something. */
public final class Captions {
  private static final int LONGEST_TERM = 300;
  private static final int LONGEST_CAPTION = 60;
  private static final int LONGEST_LEAD_IN = 24;
  private static final Pattern FILE_NAME =
      Pattern.compile("(?i)\\S\\.(png|jpe?g|gif|svg|webp|avif)\\b");

  private Captions() {}

  /** Whether the text is a word such as "Note", which says nothing alone. As a value, it does. */
  public static boolean isBareLabel(Box block, String text) {
    return text.length() <= 14
        && !block.is("li")
        && !block.is("pre")
        && Phrase.BARE_LABEL.is(Words.letters(text))
        && Stream.of(block, block.parent())
            .noneMatch(at -> at.is("dd") && at.length() == Lengths.of(text));
  }

  /** Whether the block is a term, a caption, a header row, a question's button or a lead-in. */
  public static boolean introduces(Box block, String text) {
    return text.length() <= LONGEST_TERM
        && switch (block.tag()) {
          case "dt", "caption", "summary", "legend", "th", "button" -> true;
          case "tr" ->
              block.parent().is("thead")
                  || block.children().stream()
                      .allMatch(cell -> cell.is("th") || cell.length() == 0);
          case "li", "pre", "img", "td", "dd", "figcaption" -> false;
          default -> text.length() <= LONGEST_CAPTION && isCaption(block, text);
        };
  }

  private static boolean isCaption(Box block, String text) {
    char last = text.charAt(text.length() - 1);
    if (last == '.' || last == '。') {
      return false;
    }
    Box only = block.element().childNodeSize() == 1 ? block.first() : null;
    return (only != null && (only.is("strong") || only.is("b")))
        || (block.previous() == null
            && text.length() <= LONGEST_LEAD_IN
            && block.parent().is(Hint.NOTE))
        || Tags.headingRank(block.element()) > 0
        || block.parent().is("dt")
        || block.parent().is("summary")
        || (only != null && block.element().attributesSize() == 0 ? only : block).is(Hint.LABEL)
        || ((last == ':' || last == '：') && text.length() <= LONGEST_LEAD_IN);
  }

  /** The alt text of an image that stands for a word, with text on both sides of it. Else null. */
  public static @Nullable String word(Box image) {
    String alt = VisibleText.of(image.attribute("alt"));
    Element element = image.element();
    boolean isInSentence =
        element.previousSibling() instanceof TextNode before
            && !before.isBlank()
            && element.nextSibling() instanceof TextNode after
            && !after.isBlank();
    return isInSentence
            && !alt.isEmpty()
            && !FILE_NAME.matcher(alt).find()
            && !alt.matches("(?i)icon|image|picture")
            && !saysBeside(element, Words.letters(alt))
        ? alt
        : null;
  }

  /** As in "the Save [Save] button". */
  private static boolean saysBeside(Element image, String letters) {
    return !letters.isEmpty()
        && (Words.letters(requireNonNull(image.previousSibling()).nodeValue()).endsWith(letters)
            || Words.letters(requireNonNull(image.nextSibling()).nodeValue()).startsWith(letters));
  }

  /** What an image shows, if its alt text is a description that stands nowhere else. Else null. */
  public static @Nullable String description(Box image) {
    String alt = VisibleText.of(image.attribute("alt"));
    Box parent = image.parent();
    if (!alt.isEmpty()
        && (image.element().hasClass("math")
            || (parent.is("div") && parent.element().hasClass("math")))) {
      return alt;
    }
    boolean isSentence =
        Words.split(alt).size() >= 4
            || alt.codePoints().filter(Character::isIdeographic).count() >= 6;
    boolean isTeaser = parent.is("a") && !FILE_NAME.matcher(parent.attribute("href")).find();
    return !isSentence
            || isTeaser
            || FILE_NAME.matcher(alt).find()
            || Stream.iterate(parent, Box::parent)
                .limit(3)
                .anyMatch(at -> at.length() < 1000 && at.letters().contains(Words.letters(alt)))
        ? null
        : alt;
  }
}
