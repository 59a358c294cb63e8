package io.htmlrecords.internal.read;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableSet;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.Lengths;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.VisibleText;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Tells the blocks that only introduce the next one, and the images that say something. */
public final class Captions {
  private static final int LONGEST_TERM = 300;
  private static final int LONGEST_CAPTION = 60;
  private static final int LONGEST_LEAD_IN = 24;
  private static final ImmutableSet<String> BARE_LABELS =
      Words.setOf(
          """
      note notes tip hint info warning caution important danger attention seealso example examples
      parameters returns throws raises""");
  private static final Pattern FILE_NAME =
      Pattern.compile("(?i)\\S\\.(png|jpe?g|gif|svg|webp|avif)\\b");

  private final Names names;
  private String lastDescription = "";

  Captions(Names names) {
    this.names = names;
  }

  /** Whether the text is a word such as "Note", which says nothing alone. */
  public boolean isBareLabel(Element block, String text) {
    return text.length() <= 14
        && !block.nameIs("li")
        && !block.nameIs("pre")
        && BARE_LABELS.contains(Words.letters(text));
  }

  /** Whether the block is a term, a caption, a header row or a lead-in. */
  public boolean introduces(Element block, String text) {
    if (text.length() > LONGEST_TERM) {
      return false;
    }
    return switch (block.normalName()) {
      case "dt", "caption", "summary", "legend", "th" -> true;
      case "tr" -> isHeaderRow(block);
      case "li", "pre", "img", "td", "dd", "figcaption" -> false;
      default -> text.length() <= LONGEST_CAPTION && isCaption(block, text);
    };
  }

  private static boolean isHeaderRow(Element row) {
    Element cell = row.firstElementChild();
    while (cell != null && (cell.nameIs("th") || !cell.hasText())) {
      cell = cell.nextElementSibling();
    }
    return cell == null || row.parentNameIs("thead");
  }

  private boolean isCaption(Element block, String text) {
    char last = text.charAt(text.length() - 1);
    if (last == '.' || last == '。') {
      return false;
    }
    Element parent = block.parent();
    boolean isBold =
        block.childNodeSize() == 1
            && (block.childNode(0).nameIs("strong") || block.childNode(0).nameIs("b"));
    boolean opensNote =
        parent != null
            && block.previousElementSibling() == null
            && text.length() <= LONGEST_LEAD_IN
            && (names.ofClass(parent) & Names.NOTE) != 0;
    return isBold
        || opensNote
        || Tags.headingRank(block) > 0
        || block.parentNameIs("dt")
        || block.parentNameIs("summary")
        || (names.ofClass(
                    block.childNodeSize() == 1 && block.attributesSize() == 0
                        ? requireNonNullElse(block.firstElementChild(), block)
                        : block)
                & Names.CAPTION)
            != 0
        || ((last == ':' || last == '：') && text.length() <= LONGEST_LEAD_IN);
  }

  /** What an image shows, if its alt text is a description that stands nowhere else. Else null. */
  public @Nullable String description(Element image) {
    String alt = VisibleText.of(Tags.attribute(image, "alt"));
    boolean isFormula =
        !alt.isEmpty()
            && (image.hasClass("math")
                || (image.parentNameIs("div") && requireNonNull(image.parent()).hasClass("math")));
    boolean isSentence =
        Words.split(alt).size() >= 4
            || alt.codePoints().filter(Character::isIdeographic).count() >= 6;
    Element link = image.parentNameIs("a") ? image.parent() : null;
    boolean isTeaser = link != null && !FILE_NAME.matcher(link.attr("href")).find();
    if (!isFormula
        && (!isSentence
            || isTeaser
            || alt.equals(lastDescription)
            || FILE_NAME.matcher(alt).find()
            || isRepeatedBeside(image, alt))) {
      return null;
    }
    lastDescription = alt;
    return alt;
  }

  private static boolean isRepeatedBeside(Element image, String alt) {
    Element at = image.parent();
    for (int depth = 0;
        at != null && depth < 3 && Lengths.isShorterThan(at, 1000);
        depth++, at = at.parent()) {
      if (Words.letters(at.text()).contains(Words.letters(alt))) {
        return true;
      }
    }
    return false;
  }
}
