package io.htmlrecords.helper;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What an {@link ArticleHelper} found. Immutable. */
public final class Article extends Result {
  private static final long serialVersionUID = 1L;

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  Article(Map<String, @Nullable Object> values) {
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

  /** {@code og:title}, else {@code twitter:title}, the title, the first h1, or JSON-LD's. */
  public @Nullable String headline() {
    return optional("headline");
  }

  /** The meta description, else Open Graph's, Twitter's or JSON-LD's. */
  public @Nullable String description() {
    return optional("description");
  }

  /** JSON-LD's keywords, split at commas. */
  public List<String> keywords() {
    return texts("keywords");
  }

  /** The {@code article:tag} meta tags. */
  public List<String> tags() {
    return texts("tags");
  }

  /** The URL in {@code og:image}, else {@code twitter:image}, else JSON-LD. */
  public @Nullable String image() {
    return optional("image");
  }

  /** The names of JSON-LD's authors. */
  public List<String> authors() {
    return texts("authors");
  }

  /** JSON-LD's date as written, else {@code article:published_time}. */
  public @Nullable String datePublished() {
    return optional("datePublished");
  }

  /** JSON-LD's date as written, else {@code article:modified_time}. */
  public @Nullable String dateModified() {
    return optional("dateModified");
  }

  /** JSON-LD's {@code category}, else its {@code articleSection}. */
  public @Nullable String category() {
    return optional("category");
  }

  /** The body copy, as plain text. */
  public String content() {
    return text("content");
  }
}
