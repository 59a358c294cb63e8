package io.htmlrecords.internal.walk;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The strategies for one page.
 *
 * @param fields added to every record of the page, over the extractor's own
 */
public record PageRules(
    Outline outline,
    TextRule text,
    AnchorRule anchors,
    Counting counting,
    Map<String, ? extends @Nullable Object> fields) {

  public static PageRules standard() {
    return of(Outline.SELECTED, HeadingAnchors.standard(), Map.of());
  }

  /** Rules for a page that gives no records. */
  public static PageRules skipping(String reason) {
    Outline skipped =
        new Outline() {
          @Override
          public String skipReason() {
            return reason;
          }
        };
    return of(skipped, heading -> null, Map.of());
  }

  public static PageRules of(
      Outline outline, AnchorRule anchors, Map<String, ? extends @Nullable Object> fields) {
    return new PageRules(outline, TextRule.VISIBLE, anchors, Counting.RECORDS, fields);
  }
}
