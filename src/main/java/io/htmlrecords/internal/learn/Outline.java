package io.htmlrecords.internal.learn;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.read.Reading;
import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.facts.Hint;
import io.htmlrecords.internal.site.Frame;
import io.htmlrecords.internal.site.Line;
import io.htmlrecords.internal.site.Passages;
import io.htmlrecords.internal.site.Place;
import io.htmlrecords.internal.site.Teasers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * A page's lines and controls, in order, each with its place.
 *
 * @param controls the short links that no word follows
 */
record Outline(List<Unit> units, List<Control> controls) {
  /** A long page gives this many lines from each end. */
  private static final int MOST_UNITS = 80;

  private static final ImmutableSet<String> DATA =
      Words.setOf("dt dd td th pre summary caption blockquote");
  private static final ImmutableList<Hint> NAVIGATION =
      ImmutableList.of(
          Hint.MENU,
          Hint.PAGER,
          Hint.BYLINE,
          Hint.TEASERS,
          Hint.SHARING,
          Hint.COLOPHON,
          Hint.SIDEBAR);

  /**
   * One block's own text.
   *
   * @param isAboveTitle whether it stands before the page's title
   * @param isData whether it is a term, a definition, a cell, code, a quotation or part of a
   *     call-out
   * @param isBeside whether a name or a link's target says that it is about the page, or leads on
   *     from it
   * @param isOutside whether it stands outside the box that holds nearly all the page's sentences
   * @param labelsChrome whether a menu that is left out follows it
   */
  record Unit(
      String place,
      Line line,
      int length,
      boolean isAboveTitle,
      boolean isData,
      boolean isBeside,
      boolean isOutside,
      boolean labelsChrome,
      boolean hasControls) {
    String shape() {
      return String.join(" ", line.words());
    }

    boolean hasLinks() {
      return line.plainWords().size() < line.words().size();
    }

    boolean isLinks() {
      return line.plainWords().isEmpty() && !line.words().isEmpty();
    }
  }

  record Control(String place, Line line, String target, boolean standsAlone) {}

  static Outline of(
      Reading.Content content, List<Box> shown, Place places, List<Teasers.Teaser> teasers) {
    BitSet teased = new BitSet();
    teasers.stream()
        .filter(teaser -> teaser.isHeaded() && teaser.isDated())
        .flatMap(teaser -> teaser.boxes().stream())
        .forEach(box -> teased.set(box.index(), box.end()));
    Box title = content.titleBox();
    List<Box> lines =
        Line.in(shown).stream()
            .filter(box -> !teased.get(box.index()) && (title == null || !title.holds(box)))
            .toList();
    int sentences = shown.stream().filter(Box::isSentence).mapToInt(Box::ownLength).sum();
    Box body =
        shown.stream()
            .filter(box -> 4 * box.sentences() >= 3 * sentences && box.ownLength() == 0)
            .reduce((outer, inner) -> outer.holds(inner) ? inner : outer)
            .orElse(shown.get(0));
    List<Unit> units = new ArrayList<>();
    List<Control> controls = new ArrayList<>();
    for (int i = 0;
        i < lines.size();
        i = i == MOST_UNITS ? Math.max(i + 1, lines.size() - MOST_UNITS) : i + 1) {
      Box box = lines.get(i);
      units.add(unitOf(box, body, content, places));
      for (Box link : box.without(at -> at.isBlock() || content.plainChrome().drops(at))) {
        if (Frame.mayBeControl(link)) {
          controls.add(
              new Control(
                  places.of(link),
                  Line.of(link),
                  link.attribute("href"),
                  !link.isBesideText() && !box.is("td") && !box.is("li")));
        }
      }
    }
    return new Outline(units, controls);
  }

  private static Unit unitOf(Box box, Box body, Reading.Content content, Place places) {
    Box title = content.titleBox();
    boolean isLong = Line.lengthOf(box) > Line.LONGEST || box.is("pre");
    List<String> hash = List.of(Integer.toString(isLong ? Passages.hashOf(box) : 0));
    Line line = isLong ? new Line("", hash, hash, true, false) : Line.of(box);
    List<Box> around =
        Stream.iterate(
                box,
                at -> at.index() > 0 && !at.holds(title) && !content.bodies().contains(at),
                Box::parent)
            .limit(6)
            .toList();
    // A table that holds the title lays out the page.
    boolean isData =
        around.stream()
                .limit(3)
                .anyMatch(
                    at -> (DATA.contains(at.tag()) && !at.isMostlyLinks(0.9)) || at.is(Hint.NOTE))
            || box.has(at -> at.is("code") && 2 * at.length() > box.length());
    boolean isBeside =
        around.stream()
                .anyMatch(
                    at ->
                        at.is("aside")
                            || at.is("footer")
                            || at.is(Hint.COMMENTS)
                            || NAVIGATION.stream().anyMatch(at::is))
            || box.has(
                at ->
                    at.is("time")
                        || at.is(Hint.BYLINE)
                        || at.pagerLinks() > 0
                        || (at.is("a")
                            && (at.attribute("rel").contains("tag")
                                || Teasers.TAXONOMY.matcher(at.attribute("href")).find())));
    Box next = box.next();
    return new Unit(
        places.of(box),
        line,
        Line.lengthOf(box),
        title != null && title.rank() > 0 && box.index() < title.index(),
        isData,
        isBeside,
        !body.holds(box),
        next != null
            && !next.isHidden()
            && next.links() > 1
            && next.isMostlyLinks(0.8)
            && !line.isSentence()
            && content.plainChrome().drops(next),
        around.stream().limit(2).anyMatch(at -> at.fields() + at.buttons() > 0));
  }
}
