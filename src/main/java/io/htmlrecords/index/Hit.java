package io.htmlrecords.index;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Strings;
import io.htmlrecords.format.internal.StoredRecord;
import io.htmlrecords.index.internal.Facets;
import io.htmlrecords.index.internal.Highlighter;
import io.htmlrecords.index.internal.QueryWords;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A section that a search found, in the same terms whatever its records' format. Immutable; Jackson
 * writes it.
 */
@JsonPropertyOrder({
  "url",
  "title",
  "text",
  "headings",
  "titleHtml",
  "snippetHtml",
  "objectID",
  "date",
  "tags"
})
public final class Hit {
  private static final int SNIPPET_WORDS = 30;

  private final ObjectNode json;
  private final StoredRecord record;
  private final String text;
  private final Highlighter highlighter;

  /**
   * Makes the hit for a record.
   *
   * @param lead the text to show for a heading's record, which has none
   */
  Hit(ObjectNode json, String lead, QueryWords query) {
    this.json = json;
    this.record = StoredRecord.of(json);
    this.text = record.text().isEmpty() ? lead : record.text();
    this.highlighter = new Highlighter(query);
  }

  /** The record's objectID. */
  @JsonProperty
  public String objectID() {
    return record.id();
  }

  /** The link to the section, as the record has it. */
  @JsonProperty
  public String url() {
    return record.url();
  }

  /** The section's heading as plain text, or "" if it has none. */
  @JsonProperty
  public String title() {
    return record.title();
  }

  /** The headings down to the section's own, widest first, as plain text. */
  @JsonProperty
  public List<String> headings() {
    return record.path();
  }

  /** The record's plain text. For a heading, a local index gives the text that follows it. */
  @JsonProperty
  public String text() {
    return text;
  }

  /** The page's {@code date} field, such as {@code 2024-05-03}, or null. */
  @JsonProperty
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public @Nullable String date() {
    return Strings.emptyToNull(Facets.first(record, "date"));
  }

  /** The page's {@code tags} field. */
  @JsonProperty
  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  public List<String> tags() {
    return List.copyOf(Facets.values(record.fields().get("tags")));
  }

  /** The title as HTML: escaped, with {@code <mark>} around the matches. */
  @JsonProperty
  public String titleHtml() {
    return highlight(title());
  }

  /** About 30 words of the text around its matches, as HTML like {@link #titleHtml}. */
  @JsonProperty
  public String snippetHtml() {
    return snippet(text, SNIPPET_WORDS);
  }

  /** Any plain text as HTML: escaped, with {@code <mark>} around what the query matches. */
  public String highlight(String plain) {
    return highlighter.highlight(plain);
  }

  /** As {@link #highlight}, cut down to about this many words around the matches. */
  public String snippet(String plain, int words) {
    return highlighter.snippet(plain, words);
  }

  /** A copy of the record as it was published. */
  public ObjectNode record() {
    return json.deepCopy();
  }

  @Override
  public String toString() {
    return "Hit{" + url() + ", " + title() + "}";
  }
}
