package io.htmlrecords.internal.site;

import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.facts.Facts;
import io.htmlrecords.internal.read.facts.Hint;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Names the places of one page's boxes, such as {@code div.post > footer.meta > p}. A place reaches
 * up to the second named element, so it is the same on every page of a template, and at every depth
 * of nesting.
 */
public final class Place {
  private static final int MOST_STEPS = 5;
  private static final int DEEPEST_LAYOUT = 7;

  private final @Nullable String[] steps;

  public Place(Facts page) {
    steps = new String[page.boxes().size()];
  }

  public String of(Box box) {
    String place = stepOf(box);
    int named = place.length() > box.tag().length() ? 1 : 0;
    Box at = box;
    for (int count = 1;
        named < 2 && count < MOST_STEPS && !at.is("body") && at.index() > 0;
        count++) {
      at = at.parent();
      String step = stepOf(at);
      named += step.length() > at.tag().length() ? 1 : 0;
      place = step + " > " + place;
    }
    return place;
  }

  private String stepOf(Box box) {
    String step = steps[box.index()];
    if (step == null) {
      String name = box.is("body") ? "" : firstName(box.attribute("class"));
      String id =
          name.isEmpty() && box.has("id") && isLayout(box) ? firstName(box.attribute("id")) : "";
      step =
          !name.isEmpty()
              ? box.tag() + "." + name
              : !id.isEmpty() ? box.tag() + "#" + id : box.tag();
      steps[box.index()] = step;
    }
    return step;
  }

  /** Deeper down, and before a heading or a signature, an id names the page's own content. */
  private static boolean isLayout(Box box) {
    Box first = box.first();
    return (box.is("div") || box.is("table") || box.is("td") || box.is("p") || box.is("ul"))
        && (first == null || !(first.rank() > 1 || first.is("code") || first.is(Hint.SIGNATURE)))
        && Stream.iterate(box, Box::parent).limit(DEEPEST_LAYOUT).anyMatch(at -> at.is("body"));
  }

  /** Numbers count posts or columns, and tell no places apart. */
  private static String firstName(String names) {
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < names.length() && (names.charAt(i) > ' ' || name.isEmpty()); i++) {
      char c = names.charAt(i);
      if (c > ' ' && (c < '0' || c > '9')) {
        name.append(c);
      }
    }
    return name.toString();
  }
}
