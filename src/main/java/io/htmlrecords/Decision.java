package io.htmlrecords;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.VisibleText;

/** One decision that an extractor made about a page, and the rule that made it. Immutable. */
@JsonPropertyOrder({"decision", "rule", "selector", "text"})
public final class Decision {
  private final String kind;
  private final String rule;
  private final String selector;
  private final String text;

  Decision(String kind, String rule, String selector, String text) {
    this.kind = kind;
    this.rule = rule;
    this.selector = selector;
    this.text = text;
  }

  /**
   * What was decided: {@code main}, {@code section}, {@code title}, {@code profile}, {@code
   * learned}, {@code dropped} or {@code skipped}. Its JSON name is {@code decision}.
   */
  @JsonProperty("decision")
  public String kind() {
    return kind;
  }

  /** The rule's name. The names are for people, and may change. */
  @JsonProperty
  public String rule() {
    return rule;
  }

  /** CSS that picks the element in question, or "" if there is none. */
  @JsonProperty
  public String selector() {
    return selector;
  }

  /** The title, the section, the dropped text, or the start of the main content. */
  @JsonProperty
  public String text() {
    return text;
  }

  /** The decision in one line. */
  @Override
  public String toString() {
    return "%s by %s: %s [%s]"
        .formatted(kind, rule, Words.clip(VisibleText.of(text), 100), selector);
  }
}
