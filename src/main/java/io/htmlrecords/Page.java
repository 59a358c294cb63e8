package io.htmlrecords;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import io.htmlrecords.internal.JsoupVersion;
import io.htmlrecords.internal.parse.CharsetLabels;
import io.htmlrecords.internal.parse.DeclaredCharset;
import io.htmlrecords.internal.parse.Decoded;
import io.htmlrecords.internal.parse.Gzip;
import io.htmlrecords.internal.parse.Shown;
import io.htmlrecords.internal.parse.Xhtml;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;

/**
 * One HTML page and its URL. Serializable, and immutable unless it wraps a document that its owner
 * changes.
 */
public final class Page implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int DEFAULT_MAX_BYTES = 64 << 20;

  private final String url;
  private final @Nullable String html;
  private final transient @Nullable Document document;
  private final long bytes;
  private final boolean isXhtml;
  private final ImmutableList<String> warnings;

  private Page(
      String url,
      @Nullable String html,
      @Nullable Document document,
      boolean isXhtml,
      long bytes,
      List<String> warnings) {
    this.isXhtml = isXhtml;
    JsoupVersion.require();
    this.url = requireNonNull(url, "url");
    this.html = html;
    this.document = document;
    this.bytes = bytes;
    this.warnings = ImmutableList.copyOf(warnings);
  }

  /** A page from text. The URL may be relative or empty, and must already be percent-encoded. */
  public static Page of(String url, String html) {
    String text = requireNonNull(html, "html").startsWith("\uFEFF") ? html.substring(1) : html;
    return new Page(url, text, null, Xhtml.isNamed(url) || Xhtml.isDeclared(text), -1, List.of());
  }

  /** A page from a parsed document, which extraction never changes. */
  public static Page of(String url, Document document) {
    return new Page(url, null, requireNonNull(document, "document"), false, -1, List.of());
  }

  /** A page from bytes, decoded as a browser would. */
  public static Page of(String url, byte[] bytes) {
    return decode(url, bytes, null, false);
  }

  /** A reader for files and streams, with a limit of 64 MB and no charset of its own. */
  public static Reader reader() {
    return new Reader(DEFAULT_MAX_BYTES, null, false);
  }

  private static Page decode(String url, byte[] bytes, @Nullable Charset charset, boolean isXhtml) {
    Decoded decoded = Decoded.html(bytes, charset);
    // Stray NULs would break the names of tags. Where a string has them, the parser's rules apply.
    String text = decoded.text().replace("\0", "");
    return new Page(
        url,
        text,
        null,
        isXhtml || Xhtml.isNamed(url) || Xhtml.isDeclared(text),
        bytes.length,
        Stream.ofNullable(decoded.warning()).toList());
  }

  /** The URL that this page's records link to. */
  public String url() {
    return url;
  }

  /** The page's source, or its document written as HTML if it has no source. */
  public String html() {
    return html != null ? html : requireNonNull(document).outerHtml();
  }

  /** The page's size as it was read, or its size in UTF-8 if it did not come from bytes. */
  public long sizeInBytes() {
    return bytes >= 0 ? bytes : html().getBytes(UTF_8).length;
  }

  /** The page's tree, to read only. Each call parses anew, unless the page holds a document. */
  public Document document() {
    if (document != null) {
      return document;
    }
    return Jsoup.parse(isXhtml ? Xhtml.asHtml(requireNonNull(html)) : requireNonNull(html), url);
  }

  /** This page with its tree parsed and kept, for when several extractors or helpers read it. */
  public Page parsed() {
    return document != null ? this : new Page(url, html, document(), isXhtml, bytes, warnings);
  }

  /** This page under another URL. */
  public Page withUrl(String url) {
    return new Page(url, html, document, isXhtml, bytes, warnings);
  }

  /** What went wrong in decoding the page without stopping it, such as invalid bytes. */
  public List<String> warnings() {
    return warnings;
  }

  /** The tree as a browser shows it, which the caller may change only if it says so. */
  Document shownDocument(boolean toChange) {
    return Shown.tree(toChange ? privateDocument() : document(), toChange || document == null);
  }

  /** The tree of the head alone, or null if there is nothing to save by that. */
  @Nullable Document head() {
    int end = html == null || document != null ? -1 : html.indexOf("</head>");
    return html == null || end < 0 ? null : Jsoup.parse(html.substring(0, end), url);
  }

  /** A tree that the caller may change. */
  Document privateDocument() {
    return document != null ? document.clone() : document();
  }

  private Object writeReplace() {
    if (html != null) {
      return this;
    }
    Document exact = requireNonNull(document).clone();
    exact.outputSettings().prettyPrint(false);
    return new Page(url, exact.outerHtml(), null, false, bytes, warnings);
  }

  @Override
  public String toString() {
    return "Page{" + url + "}";
  }

  /**
   * Reads pages from bytes. Immutable and thread-safe.
   *
   * <p>The charset comes from a byte-order mark, else from this reader, else from the page's meta
   * tag. An undeclared page is UTF-8 if its bytes allow, else its charset is detected. Gzipped
   * bytes are unpacked, and count against the limit.
   */
  public static final class Reader {
    private final int maxBytes;
    private final @Nullable Charset charset;

    private final boolean isXhtml;

    private Reader(int maxBytes, @Nullable Charset charset, boolean isXhtml) {
      this.isXhtml = isXhtml;
      this.maxBytes = maxBytes;
      this.charset = charset;
    }

    /** A reader that refuses pages over this size. */
    public Reader withMaxPageBytes(int maxBytes) {
      checkArgument(maxBytes > 0, "The page size limit must be positive, not %s", maxBytes);
      return new Reader(maxBytes, charset, isXhtml);
    }

    /**
     * A reader for pages in this charset. Labels mean what they do in browsers.
     *
     * @throws IllegalArgumentException if the label is unknown
     */
    public Reader withCharset(String label) {
      Charset found = CharsetLabels.find(label);
      checkArgument(found != null, "Unknown charset \"%s\"", label);
      return new Reader(maxBytes, found, isXhtml);
    }

    /**
     * A reader that follows an HTTP Content-Type value: its charset, if that is known, and whether
     * it says XHTML.
     */
    public Reader withContentType(String contentType) {
      Charset found = DeclaredCharset.inContentType(contentType);
      return new Reader(
          maxBytes,
          found == null ? charset : found,
          Ascii.toLowerCase(contentType).contains("application/xhtml+xml"));
    }

    /** The size limit, in bytes. */
    public int maxPageBytes() {
      return maxBytes;
    }

    /**
     * Reads a file.
     *
     * @throws IOException naming the file, if it is unreadable or too large; size is checked first
     */
    public Page read(String url, Path file) throws IOException {
      if (Files.isDirectory(file)) {
        throw new IOException(file + ": is a folder, not a page");
      }
      if (Files.size(file) > maxBytes) {
        throw tooLarge(file.toString());
      }
      try (InputStream in = Files.newInputStream(file)) {
        return read(url, in, file.toString());
      }
    }

    /**
     * Reads a stream, and leaves it open.
     *
     * @throws IOException if the stream fails, or as soon as it passes the size limit
     */
    public Page read(String url, InputStream in) throws IOException {
      return read(url, in, url.isEmpty() ? "input" : url);
    }

    private Page read(String url, InputStream in, String name) throws IOException {
      try {
        InputStream plain = Gzip.unpacking(in);
        byte[] bytes = plain.readNBytes(maxBytes);
        if (bytes.length == maxBytes && plain.read() >= 0) {
          throw tooLarge(name);
        }
        return decode(url, bytes, charset, isXhtml || Xhtml.isNamed(name));
      } catch (ZipException | EOFException e) {
        throw new IOException(name + ": its gzip data is damaged or cut short", e);
      }
    }

    private IOException tooLarge(String name) {
      return new IOException(
          String.format(Locale.ROOT, "%s: larger than the limit of %,d bytes", name, maxBytes));
    }
  }
}
