package io.htmlrecords.springai;

import com.google.common.base.Joiner;
import com.google.common.base.Strings;
import com.google.common.hash.Hashing;
import io.htmlrecords.Extractor;
import io.htmlrecords.Sections;
import io.htmlrecords.internal.Problems;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.emit.Chunk;
import io.htmlrecords.preset.DocsExtractor;
import io.htmlrecords.site.Folder;
import io.htmlrecords.site.PageSource;
import io.htmlrecords.site.RunSummary;
import io.htmlrecords.site.SiteExtractor;
import io.htmlrecords.site.internal.StreamedPages;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.springframework.ai.document.DefaultContentFormatter;
import org.springframework.ai.document.Document;
import org.springframework.ai.document.DocumentReader;
import org.springframework.core.io.Resource;

/**
 * Reads pages as one document for each section. Its ID is a stable UUID, and its metadata has
 * {@code url}, {@code page_url}, {@code title}, {@code headings} and {@code fingerprint}. Immutable
 * and thread-safe.
 */
public final class HtmlReader implements DocumentReader {
  private final Callable<PageSource> pages;
  private final Extractor preset;
  private final Sections sections;

  private HtmlReader(Callable<PageSource> pages, Extractor preset, Sections sections) {
    this.pages = pages;
    this.preset = preset;
    this.sections = sections;
  }

  /** Reads a built site, or one file, as Markdown, with the docs preset. */
  public static HtmlReader of(Path site, String baseUrl, Sections sections) {
    return of(() -> Folder.open(site, baseUrl), sections, DocsExtractor.builder().markdown(true));
  }

  /**
   * Reads resources as one site, such as those of {@code classpath:docs/**}. A page's URL is the
   * base URL and its path below the folder that holds them all. Resources that are not named as
   * HTML are passed over.
   */
  public static HtmlReader of(String baseUrl, Sections sections, Resource... resources) {
    List<Resource> all = List.of(resources);
    return of(
        () -> StreamedPages.of(byPath(all), baseUrl),
        sections,
        DocsExtractor.builder().markdown(true));
  }

  private static Map<String, StreamedPages.Opener> byPath(List<Resource> resources)
      throws IOException {
    Map<String, StreamedPages.Opener> pages = new HashMap<>();
    for (Resource resource : resources) {
      String name = resource.getFilename();
      if (name == null) {
        // It has no place, so its content must name it.
        byte[] bytes = resource.getContentAsByteArray();
        pages.put(
            Hashing.murmur3_128().hashBytes(bytes) + ".html",
            () -> new ByteArrayInputStream(bytes));
      } else if (name.matches("(?is).*\\.(x?html?|xht|shtml)") || resources.size() == 1) {
        pages.put(Urls.decode(resource.getURL().toString()), resource::getInputStream);
      }
    }
    int top = pages.keySet().stream().reduce(Strings::commonPrefix).orElse("").lastIndexOf('/') + 1;
    return pages.entrySet().stream()
        .collect(Collectors.toMap(page -> page.getKey().substring(top), Map.Entry::getValue));
  }

  /**
   * Reads any source, such as {@code crawler::open}, with your own preset, whose sections this
   * sets.
   */
  public static HtmlReader of(
      Callable<PageSource> pages, Sections sections, DocsExtractor.Builder preset) {
    return new HtmlReader(pages, preset.sections(sections).build(), sections);
  }

  /**
   * Reads every page anew.
   *
   * @throws UncheckedIOException naming the pages that failed, which would otherwise seem deleted
   */
  @Override
  public List<Document> get() {
    List<Document> documents = new ArrayList<>();
    RunSummary summary;
    try {
      summary =
          SiteExtractor.of(preset)
              .run(
                  pages.call(),
                  (extractor, page) -> Chunk.of(page.url(), extractor.extract(page), sections),
                  chunks -> chunks.forEach(chunk -> documents.add(documentOf(chunk))));
    } catch (Exception e) {
      throw new UncheckedIOException(Problems.asIoException(e));
    }
    if (!summary.isComplete()) {
      throw new UncheckedIOException(new IOException(Joiner.on("; ").join(summary.failures())));
    }
    return documents;
  }

  private static Document documentOf(Chunk chunk) {
    Document document = new Document(chunk.id(), chunk.text(), new HashMap<>(chunk.metadata()));
    // Else some models embed the metadata too, past the budget.
    document.setContentFormatter(
        DefaultContentFormatter.builder()
            .withExcludedEmbedMetadataKeys(List.copyOf(chunk.metadata().keySet()))
            .build());
    return document;
  }
}
