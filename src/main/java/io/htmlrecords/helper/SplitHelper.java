package io.htmlrecords.helper;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import io.htmlrecords.Page;
import io.htmlrecords.format.internal.JsonSplitter;
import io.htmlrecords.internal.Digest;
import io.htmlrecords.internal.JsonValues;
import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Spreads a page's text over records that each stay within a byte limit. */
public final class SplitHelper implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final String ID = "objectID";

  private final String css;
  private final int maxBytes;
  private final String textName;
  private final @Nullable String orderName;

  private SplitHelper(String css, int maxBytes, String textName, @Nullable String orderName) {
    checkArgument(maxBytes > 0, "The record size limit must be positive, not %s", maxBytes);
    checkArgument(
        !textName.equals(orderName) && !textName.equals(ID) && !ID.equals(orderName),
        "The text, the order and objectID need different names");
    this.css = css;
    this.maxBytes = maxBytes;
    this.textName = textName;
    this.orderName = orderName;
  }

  /** A helper that puts all of {@code body} under {@code text}, in records of 10,000 bytes. */
  public static SplitHelper create() {
    return new SplitHelper("body", 10_000, "text", null);
  }

  /** This helper with the text taken from the matches of this CSS. */
  public SplitHelper withElements(String css) {
    return new SplitHelper(PageText.checked(css), maxBytes, textName, orderName);
  }

  /** This helper with another limit on a whole record's compact UTF-8 JSON. */
  public SplitHelper withMaxRecordBytes(int maxBytes) {
    return new SplitHelper(css, maxBytes, textName, orderName);
  }

  /** This helper with another name for the text. */
  public SplitHelper withTextAttributeName(String name) {
    return new SplitHelper(css, maxBytes, requireNonNull(name, "name"), orderName);
  }

  /** This helper with each record's number, from 0, under this name. */
  public SplitHelper withOrderingAttributeName(String name) {
    return new SplitHelper(css, maxBytes, textName, requireNonNull(name, "name"));
  }

  /**
   * The records, unmodifiable: the base record's values, a piece of the text and an objectID of
   * their own. A page without text gives none.
   *
   * @param baseRecord strings, numbers, booleans, nulls, and collections or maps of these
   * @throws IllegalArgumentException naming the page and the field, if the base leaves no room
   */
  public List<Map<String, @Nullable Object>> extract(
      Page page, Map<String, ? extends @Nullable Object> baseRecord) {
    Map<String, @Nullable Object> base = JsonValues.copyOf(baseRecord);
    String text = PageText.of(page.document(), css);
    if (text.isEmpty()) {
      return List.of();
    }
    return List.copyOf(
        JsonSplitter.split(
            page.url(),
            text,
            maxBytes,
            (piece, number) -> {
              Map<String, @Nullable Object> record = new LinkedHashMap<>(base);
              record.put(ID, new Digest().add(page.url()).add(base.get(ID)).add(number).take());
              record.put(textName, piece);
              if (orderName != null) {
                record.put(orderName, number);
              }
              return Collections.unmodifiableMap(record);
            }));
  }
}
