package io.htmlrecords.internal.site;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.read.facts.Box;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tells the blocks that may open an API's entry: a name or a signature, with an anchor that says
 * the same.
 */
public final class Entries {
  private static final int LONGEST_SIGNATURE = 400;
  private static final ImmutableSet<String> TAGS =
      Words.setOf("div dt header p pre summary section tr");
  private static final Pattern NOT_A_NAME = Pattern.compile("[^\\p{L}\\p{N}_]+");

  private Entries() {}

  /** Whether it stands at a place of the site's entries, or beside another of its shape. */
  public static boolean opensOne(SiteModel site, Place places, Box box) {
    if (!site.isKnown() || !mayOpenOne(box)) {
      return false;
    }
    Box whole = box.previous() == null && !box.is("dt") ? box.parent() : box;
    return site.has(SiteModel.Stands.ENTRY, places, box)
        || Stream.concat(
                Stream.iterate(whole.next(), Objects::nonNull, at -> at.next()).limit(4),
                Stream.iterate(whole.previous(), Objects::nonNull, at -> at.previous()).limit(4))
            .map(other -> whole == box ? other : other.first())
            .anyMatch(
                other ->
                    other != null
                        && (box.is("dt") || box.has("class"))
                        && other.is(box.tag())
                        && other.attribute("class").equals(box.attribute("class"))
                        && mayOpenOne(other));
  }

  public static boolean mayOpenOne(Box box) {
    if (!box.isBlock()
        || box.length() < 2
        || box.length() >= LONGEST_SIGNATURE
        || box.headings() > 0
        || !TAGS.contains(box.tag())) {
      return false;
    }
    if (box.is("tr")
        && (box.previous() != null || box.next() == null || box.first() != box.last())) {
      return false;
    }
    String anchor = anchorOf(box);
    if (anchor.isEmpty()
        || box.all().stream().filter(at -> at.ownLength() > 0).count() > 3
        || box.has(at -> at.is("p") && at != box && at.isSentence())) {
      return false;
    }
    String text = box.text();
    if (text.endsWith(".") && !text.endsWith("..")) {
      return false;
    }
    List<String> words =
        Splitter.on(NOT_A_NAME).omitEmptyStrings().splitToList(Urls.decode(anchor));
    Set<String> named =
        Splitter.on(NOT_A_NAME)
            .omitEmptyStrings()
            .splitToStream(text)
            .limit(12)
            .collect(Collectors.toSet());
    return words.stream()
            .anyMatch(
                word ->
                    named.contains(word) && word.length() > 1 && !Character.isDigit(word.charAt(0)))
        || named.stream().anyMatch(name -> name.length() > 4 && anchor.contains(name));
  }

  /** The id on the box, in it, just before it, or on the box that it opens. Else "". */
  private static String anchorOf(Box box) {
    Box inner =
        box.find(
            at -> !at.is("svg") && !nameOf(at).isEmpty() && !at.is("button") && !at.is("input"));
    if (inner != null) {
      return nameOf(inner)
          + " "
          + (inner.next() == null ? "" : nameOf(requireNonNull(inner.next())));
    }
    Box before = box.previous();
    for (int steps = 0;
        before != null && before.length() == 0 && steps < 3;
        steps++, before = before.previous()) {
      if (before.is("a") && !nameOf(before).isEmpty()) {
        return nameOf(before);
      }
    }
    return before != null || box.next() == null ? "" : nameOf(box.parent());
  }

  private static String nameOf(Box box) {
    return box.has("id") ? box.attribute("id") : box.is("a") ? box.attribute("name") : "";
  }
}
