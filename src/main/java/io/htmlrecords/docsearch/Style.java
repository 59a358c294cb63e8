package io.htmlrecords.docsearch;

import io.htmlrecords.Record;
import io.htmlrecords.internal.walk.AnchorRule;
import io.htmlrecords.internal.walk.Counting;
import io.htmlrecords.internal.walk.TextRule;
import java.io.Serializable;
import java.util.Map;
import org.jsoup.nodes.Element;

/** All that differs between this library's reading of a config and the scraper's. */
interface Style extends TextRule, Serializable {
  /** A new rule for one page. */
  AnchorRule anchors();

  Counting counting();

  boolean hides(Element element);

  boolean matchesUrlsExactly();

  /** Whether collected text needs a {@link Finisher} before it is plain. */
  boolean marksText();

  /** Collected text without its kept tags. */
  String plain(String collected);

  /** Collected text as HTML. */
  String escape(String collected);

  /** A {@code default_value}, as if it had been collected. */
  String defaultValue(String text);

  /** The value of a custom field, from its collected text. */
  Object fieldValue(String collected);

  /** Whether a match that has only white space or kept tags left makes a record. */
  boolean keepsBlankRecords();

  String objectId(Record record, Map<String, Object> shownLevels);
}
