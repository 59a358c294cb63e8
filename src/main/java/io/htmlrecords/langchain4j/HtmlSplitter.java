package io.htmlrecords.langchain4j;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Joiner;
import dev.langchain4j.data.document.Document;
import dev.langchain4j.data.document.DocumentSplitter;
import dev.langchain4j.data.document.Metadata;
import dev.langchain4j.data.segment.TextSegment;
import io.htmlrecords.Extractor;
import io.htmlrecords.Page;
import io.htmlrecords.Sections;
import io.htmlrecords.internal.Digest;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.emit.Chunk;
import io.htmlrecords.preset.DocsExtractor;
import io.htmlrecords.site.Folder;
import io.htmlrecords.site.PageSource;
import io.htmlrecords.site.RunSummary;
import io.htmlrecords.site.SiteExtractor;
import io.htmlrecords.site.internal.StreamedPages;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Splits HTML at its headings. Each segment's metadata has {@code url}, {@code page_url}, {@code
 * title}, {@code headings}, {@code fingerprint} and a stable {@code uuid}. Immutable and
 * thread-safe.
 */
public final class HtmlSplitter implements DocumentSplitter {
  private static final Pattern PAGE_NAME = Pattern.compile("(?is).*\\.(x?html?|xht|shtml)");
  private static final Pattern PAGE_START =
      Pattern.compile("(?is).{0,1000}?<(!doctype html|html|head|body)[\\s>]");
  private static final Pattern TAG =
      Pattern.compile("(?i)</[a-z][a-z0-9]*>|<(!doctype|html|body|h[1-6]|p|div)[\\s>]");

  private final Extractor extractor;
  private final Sections sections;

  /** The start of the URLs of the files under a root, and what replaces it. Null without a root. */
  private final Map.@Nullable Entry<String, String> root;

  private HtmlSplitter(
      Extractor extractor, Sections sections, Map.@Nullable Entry<String, String> root) {
    this.extractor = extractor;
    this.sections = sections;
    this.root = root;
  }

  /** Splits into Markdown, with the docs preset. */
  public static HtmlSplitter of(Sections sections) {
    return of(sections, DocsExtractor.builder().markdown(true));
  }

  /** Splits with your own preset, whose sections this sets. */
  public static HtmlSplitter of(Sections sections, DocsExtractor.Builder preset) {
    return new HtmlSplitter(preset.sections(sections).build(), sections, null);
  }

  /**
   * This splitter, for documents from the files of a folder that is served at this URL. Links and
   * IDs then do not depend on where the folder is.
   */
  public HtmlSplitter withRoot(Path folder, String baseUrl) {
    return new HtmlSplitter(
        extractor, sections, Map.entry(Urls.asFolder(urlOf(folder)), Urls.asFolder(baseUrl)));
  }

  /**
   * Learns a built site, and splits all its pages.
   *
   * @throws IOException naming the pages that failed, which would otherwise seem deleted
   */
  public List<TextSegment> load(Path folder, String baseUrl) throws IOException {
    return load(Folder.open(folder, baseUrl));
  }

  /**
   * As {@link #load(Path, String)}, for a folder on the class path, such as {@code docs}. It may be
   * in a jar.
   */
  public List<TextSegment> loadClassPath(String folder, String baseUrl) throws IOException {
    String name = Words.strip(folder, "/") + "/";
    URL url = Thread.currentThread().getContextClassLoader().getResource(name);
    if (url == null) {
      throw new IOException(folder + ": is not on the class path");
    }
    if (!(url.openConnection() instanceof JarURLConnection jar)) {
      return load(Path.of(URI.create(url.toString())), baseUrl);
    }
    jar.setUseCaches(false);
    try (JarFile file = jar.getJarFile()) {
      String start = jar.getEntryName();
      Map<String, StreamedPages.Opener> pages = new TreeMap<>();
      file.stream()
          .filter(
              entry ->
                  entry.getName().startsWith(start) && PAGE_NAME.matcher(entry.getName()).matches())
          .forEach(
              entry ->
                  pages.put(
                      entry.getName().substring(start.length()), () -> file.getInputStream(entry)));
      return load(StreamedPages.of(pages, baseUrl));
    }
  }

  private List<TextSegment> load(PageSource pages) throws IOException {
    List<TextSegment> segments = new ArrayList<>();
    RunSummary summary =
        SiteExtractor.of(extractor)
            .run(pages, (learned, page) -> split(learned, page, new Metadata()), segments::addAll);
    if (!summary.isComplete()) {
      throw new IOException(Joiner.on("; ").join(summary.failures()));
    }
    return segments;
  }

  /**
   * Takes a document whose text is HTML. Its URL is its {@code url}, or else its file's, and its
   * metadata is kept. A file that is not HTML gives no segments.
   *
   * @throws IllegalArgumentException if an HTML file has lost its markup to another parser than
   *     {@link HtmlParser}
   */
  @Override
  public List<TextSegment> split(Document document) {
    String name = Objects.toString(document.metadata().toMap().get(Document.FILE_NAME), "");
    boolean isNamedAsPage = PAGE_NAME.matcher(name).matches();
    checkArgument(
        !isNamedAsPage || TAG.matcher(document.text()).find(),
        "%s has no markup, as after Apache Tika's parser; give the loader new HtmlParser()",
        name);
    return name.contains(".") && !isNamedAsPage && !PAGE_START.matcher(document.text()).lookingAt()
        ? List.of()
        : split(extractor, Page.of(urlOf(document), document.text()), document.metadata());
  }

  /** Splits a page, such as one of a folder or a crawl. */
  public List<TextSegment> split(Page page) {
    return split(extractor, page, new Metadata());
  }

  private List<TextSegment> split(Extractor with, Page page, Metadata inherited) {
    List<TextSegment> segments = new ArrayList<>();
    for (Chunk chunk : Chunk.of(page.url(), with.extract(page), sections)) {
      Metadata metadata = inherited.copy().put("index", String.valueOf(segments.size()));
      chunk.metadata().forEach(metadata::put);
      segments.add(TextSegment.from(chunk.text(), metadata));
    }
    return segments;
  }

  /** IDs come from the URL, so documents without one must not share it. */
  private String urlOf(Document document) {
    Map<String, Object> metadata = document.metadata().toMap();
    String source = Objects.toString(metadata.get("source"), "");
    Object name = metadata.get(Document.FILE_NAME);
    String url =
        metadata.containsKey(Document.URL)
            ? String.valueOf(metadata.get(Document.URL))
            : source.contains("/") || source.contains("\\") || PAGE_NAME.matcher(source).matches()
                ? source
                : name == null
                    ? "urn:html:" + new Digest().add(document.text()).take()
                    : urlOf(
                        Path.of(
                            metadata.getOrDefault(Document.ABSOLUTE_DIRECTORY_PATH, "").toString(),
                            name.toString()));
    String file = url.replaceFirst("^file:/+", "file:///");
    return root != null && file.startsWith(root.getKey())
        ? root.getValue()
            + file.substring(root.getKey().length()).replaceFirst("(^|/)index\\.html$", "$1")
        : url;
  }

  private static String urlOf(Path file) {
    return file.toAbsolutePath().normalize().toUri().toASCIIString();
  }
}
