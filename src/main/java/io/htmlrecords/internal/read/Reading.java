package io.htmlrecords.internal.read;

import io.htmlrecords.internal.Verdict;
import io.htmlrecords.internal.read.chrome.Chrome;
import io.htmlrecords.internal.read.content.Kind;
import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.headings.Headings;
import io.htmlrecords.internal.read.rule.Evidence;
import io.htmlrecords.internal.site.Repeats;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What step 2 makes of a page. Immutable. */
public sealed interface Reading {
  /** A page that is not worth indexing. */
  record Skipped(String rule) implements Reading {}

  /**
   * A page's content, title and section, and what in the content is chrome.
   *
   * @param bodies where the text is, in order
   * @param titleBox where the title is, which may be outside the bodies
   * @param plainChrome what would be chrome on a lone page of any kind
   * @param verdicts each answer with its rule's name
   */
  record Content(
      Evidence evidence,
      List<Box> bodies,
      @Nullable Box titleBox,
      String title,
      String section,
      Kind kind,
      Chrome plainChrome,
      Chrome chrome,
      Repeats repeats,
      Headings headings,
      List<Verdict> verdicts)
      implements Reading {
    public static final int LONGEST_HEADING = 300;

    /** The bodies, after the title if that stands outside them. */
    public List<Box> roots() {
      return titleBox == null || bodies.stream().anyMatch(body -> body.holds(titleBox))
          ? bodies
          : Stream.concat(Stream.of(titleBox), bodies.stream()).toList();
    }

    /** Call this on the same thread when the page is done. */
    public void close() {
      evidence.sources().profile().forget();
    }
  }
}
