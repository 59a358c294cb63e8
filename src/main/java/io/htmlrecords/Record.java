package io.htmlrecords;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.google.common.base.Strings;
import io.htmlrecords.internal.JsonValues;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.walk.Block;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One searchable piece of a page: a block of content, or a heading.
 *
 * <p>Records are immutable, equal when their values are, and hold no DOM node. A plain Jackson
 * {@code ObjectMapper}, of version 2 or 3, writes and reads them. Import this class by name: a
 * wildcard import clashes with {@link java.lang.Record}.
 */
@SuppressWarnings("JavaLangClash")
@JsonIgnoreProperties(ignoreUnknown = true)
@JsonPropertyOrder({
  "objectID",
  "type",
  "url",
  "anchor",
  "tag",
  "text",
  "markdown",
  "html",
  "hierarchy",
  "weight",
  "fingerprint",
  "fields"
})
public final class Record implements Serializable {
  private static final String CONTENT = "content";
  private static final long serialVersionUID = 1L;

  private final String objectID;
  private final String type;
  private final String url;
  private final @Nullable String anchor;
  private final String tag;
  private final String text;
  private final @Nullable String html;
  private final @Nullable String markdown;
  private final Hierarchy hierarchy;
  private final Weight weight;
  private final @Nullable String fingerprint;
  private final Map<String, @Nullable Object> fields;

  private Record(Builder builder) {
    objectID = builder.objectID;
    type = builder.type;
    url = builder.url;
    anchor = builder.anchor;
    tag = builder.tag;
    text = builder.text;
    html = builder.html;
    markdown = builder.markdown;
    hierarchy = builder.hierarchy;
    weight = builder.weight;
    fingerprint = builder.fingerprint;
    fields = builder.fields;
  }

  /** Starts a content record whose values are all empty. */
  public static Builder builder() {
    return new Builder();
  }

  /** Uses only the annotations that Jackson 2 and 3 share. */
  @JsonCreator
  static Record fromJson(
      @JsonProperty("objectID") @Nullable String objectID,
      @JsonProperty("type") @Nullable String type,
      @JsonProperty("url") @Nullable String url,
      @JsonProperty("anchor") @Nullable String anchor,
      @JsonProperty("tag") @Nullable String tag,
      @JsonProperty("text") @Nullable String text,
      @JsonProperty("html") @Nullable String html,
      @JsonProperty("markdown") @Nullable String markdown,
      @JsonProperty("hierarchy") @Nullable Hierarchy hierarchy,
      @JsonProperty("weight") @Nullable Weight weight,
      @JsonProperty("fingerprint") @Nullable String fingerprint,
      @JsonProperty("fields") @Nullable Map<String, @Nullable Object> fields) {
    return builder()
        .objectID(Strings.nullToEmpty(objectID))
        .type(requireNonNullElse(type, CONTENT))
        .url(Strings.nullToEmpty(url))
        .anchor(anchor)
        .tag(Strings.nullToEmpty(tag))
        .text(Strings.nullToEmpty(text))
        .html(html)
        .markdown(markdown)
        .hierarchy(requireNonNullElse(hierarchy, Builder.NO_HEADINGS))
        .weight(requireNonNullElse(weight, Builder.FIRST))
        .fingerprint(fingerprint)
        .fields(fields == null ? Map.of() : fields)
        .build();
  }

  /** The record's ID: 32 hex digits, unless a callback has set its own. */
  @JsonProperty
  public String objectID() {
    return objectID;
  }

  /** {@code content}, or {@code lvl0} to {@code lvl6} for a heading's own record. */
  @JsonProperty
  public String type() {
    return type;
  }

  /** The page's URL, with the anchor as its percent-encoded fragment. */
  @JsonProperty
  public String url() {
    return url;
  }

  /** The id that links to the record's section, as the page writes it, or null. */
  @JsonProperty
  public @Nullable String anchor() {
    return anchor;
  }

  /** The name of the element that the record came from. */
  @JsonProperty
  public String tag() {
    return tag;
  }

  /** The content, or the heading, as plain text. Escape it before you show it as HTML. */
  @JsonProperty
  public String text() {
    return text;
  }

  /** The element's HTML, not sanitized, or null if the extractor does not keep it. */
  @JsonProperty
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public @Nullable String html() {
    return html;
  }

  /** The text as GitHub's Markdown, or null if the extractor does not write it. */
  @JsonProperty
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public @Nullable String markdown() {
    return markdown;
  }

  /** The headings above the record. A heading's record includes the heading itself. */
  @JsonProperty
  public Hierarchy hierarchy() {
    return hierarchy;
  }

  /** The record's depth and position. */
  @JsonProperty
  public Weight weight() {
    return weight;
  }

  /** With stable IDs, a hash that changes when anything but the position does. Otherwise null. */
  @JsonProperty
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public @Nullable String fingerprint() {
    return fingerprint;
  }

  /** The custom fields, unmodifiable: strings, numbers, booleans, nulls, lists and maps. */
  @JsonProperty
  @JsonInclude(value = JsonInclude.Include.NON_EMPTY, content = JsonInclude.Include.ALWAYS)
  public Map<String, @Nullable Object> fields() {
    return fields;
  }

  /** A builder that starts with this record's values. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    // Already a copy, so that the records of a page share one map.
    builder.fields = fields;
    return builder
        .objectID(objectID)
        .type(type)
        .url(url)
        .anchor(anchor)
        .tag(tag)
        .text(text)
        .html(html)
        .markdown(markdown)
        .hierarchy(hierarchy)
        .weight(weight)
        .fingerprint(fingerprint);
  }

  private List<@Nullable Object> values() {
    return Arrays.asList(
        objectID,
        type,
        url,
        anchor,
        tag,
        text,
        html,
        markdown,
        hierarchy,
        weight,
        fingerprint,
        fields);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Record that && values().equals(that.values());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  @Override
  public String toString() {
    return "Record{%s, %s, [%s], \"%s\"}".formatted(type, url, hierarchy, Words.clip(text, 200));
  }

  /** Builds a record. Each method sets the value that the record's method of that name returns. */
  public static final class Builder {
    private static final Hierarchy NO_HEADINGS = Hierarchy.of();
    private static final Weight FIRST = Weight.of(100, 0);

    private String objectID = "";
    private String type = CONTENT;
    private String url = "";
    private @Nullable String anchor;
    private String tag = "";
    private String text = "";
    private @Nullable String html;
    private @Nullable String markdown;
    private Hierarchy hierarchy = NO_HEADINGS;
    private Weight weight = FIRST;
    private @Nullable String fingerprint;
    private Map<String, @Nullable Object> fields = Collections.emptyMap();

    private Builder() {}

    /** Sets the ID. The builder never computes one. */
    public Builder objectID(String objectID) {
      this.objectID = requireNonNull(objectID, "objectID");
      return this;
    }

    /** Sets the type: {@code content}, or {@code lvl0} to {@code lvl6}. */
    public Builder type(String type) {
      checkArgument(
          CONTENT.equals(type) || Block.TYPES.contains(type),
          "Type \"%s\" is not one of %s",
          type,
          Block.TYPES);
      this.type = type;
      return this;
    }

    /** Sets the URL, fragment included. */
    public Builder url(String url) {
      this.url = requireNonNull(url, "url");
      return this;
    }

    /** Sets the anchor, and leaves the URL as it is. */
    public Builder anchor(@Nullable String anchor) {
      this.anchor = anchor;
      return this;
    }

    /** Sets the element's name. */
    public Builder tag(String tag) {
      this.tag = requireNonNull(tag, "tag");
      return this;
    }

    /** Sets the plain text. */
    public Builder text(String text) {
      this.text = requireNonNull(text, "text");
      return this;
    }

    /** Sets the HTML. */
    public Builder html(@Nullable String html) {
      this.html = html;
      return this;
    }

    /** Sets the Markdown. */
    public Builder markdown(@Nullable String markdown) {
      this.markdown = markdown;
      return this;
    }

    /** Sets the headings. */
    public Builder hierarchy(Hierarchy hierarchy) {
      this.hierarchy = requireNonNull(hierarchy, "hierarchy");
      return this;
    }

    /** Sets the weight. */
    public Builder weight(Weight weight) {
      this.weight = requireNonNull(weight, "weight");
      return this;
    }

    /** Sets the fingerprint. */
    public Builder fingerprint(@Nullable String fingerprint) {
      this.fingerprint = fingerprint;
      return this;
    }

    /** Replaces all custom fields with a copy of these. */
    public Builder fields(Map<String, ? extends @Nullable Object> fields) {
      this.fields = JsonValues.copyOf(fields);
      return this;
    }

    /**
     * Sets one custom field.
     *
     * @param value a string, number, boolean, null, or a collection or map of these
     */
    public Builder field(String name, @Nullable Object value) {
      Map<String, @Nullable Object> more = new LinkedHashMap<>(fields);
      more.put(requireNonNull(name, "name"), value);
      return fields(more);
    }

    /** The record. The builder stays usable. */
    public Record build() {
      return new Record(this);
    }
  }
}
