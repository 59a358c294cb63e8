package io.htmlrecords.helper;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a {@link PageHelper} found. Immutable. */
public final class PageSummary extends Result {
  private static final long serialVersionUID = 1L;

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  PageSummary(Map<String, @Nullable Object> values) {
    super(values);
  }

  /** The same as the URL. */
  public String objectID() {
    return text("objectID");
  }

  /** The page's URL. */
  public String url() {
    return text("url");
  }

  /** The URL's host, or "" if it is relative. */
  public String hostname() {
    return text("hostname");
  }

  /** The URL's path. */
  public String path() {
    return text("path");
  }

  /** How many slashes the path has. */
  public int depth() {
    return (int) number("depth");
  }

  /** Always {@code html}. */
  public String fileType() {
    return text("fileType");
  }

  /** The page's size in bytes. */
  public long contentLength() {
    return number("contentLength");
  }

  /** The page's title. */
  public @Nullable String title() {
    return optional("title");
  }

  /** The meta description. */
  public @Nullable String description() {
    return optional("description");
  }

  /** The meta keywords, split at commas. */
  public List<String> keywords() {
    return texts("keywords");
  }

  /** The URL in {@code og:image}. */
  public @Nullable String image() {
    return optional("image");
  }

  /** The h1 and h2 headings. */
  public List<String> headers() {
    return texts("headers");
  }

  /** The chosen content, as plain text. */
  public String content() {
    return text("content");
  }
}
