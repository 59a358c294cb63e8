package io.htmlrecords.helper;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a {@link ProductHelper} found. Immutable. */
public final class Product extends Result {
  private static final long serialVersionUID = 1L;

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  Product(Map<String, @Nullable Object> values) {
    super(values);
  }

  /** The same as the URL. */
  public String objectID() {
    return text("objectID");
  }

  /** The page's URL, without its query or fragment. */
  public String url() {
    return text("url");
  }

  /** The page's language. */
  public @Nullable String lang() {
    return optional("lang");
  }

  /** The product's name. */
  public @Nullable String name() {
    return optional("name");
  }

  /** The stock-keeping unit. */
  public @Nullable String sku() {
    return optional("sku");
  }

  /** The product's description. */
  public @Nullable String description() {
    return optional("description");
  }

  /** The URL of its first image. */
  public @Nullable String image() {
    return optional("image");
  }

  /** An offer's {@code price}, else {@code highPrice}, else {@code lowPrice}, as written. */
  public @Nullable String price() {
    return optional("price");
  }

  /** That offer's currency. */
  public @Nullable String currency() {
    return optional("currency");
  }

  /** The product's first category. */
  public @Nullable String category() {
    return optional("category");
  }

  /**
   * A schema.org state, such as {@code InStock} or {@code OutOfStock}, if the page declares one.
   */
  public @Nullable String availability() {
    return optional("availability");
  }
}
