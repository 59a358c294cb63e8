package example.retrieval;

import static dev.langchain4j.data.document.loader.FileSystemDocumentLoader.loadDocument;
import static dev.langchain4j.data.document.loader.FileSystemDocumentLoader.loadDocumentsRecursively;
import static dev.langchain4j.store.embedding.filter.MetadataFilterBuilder.metadataKey;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.langchain4j.data.document.Document;
import dev.langchain4j.data.document.Metadata;
import dev.langchain4j.data.embedding.Embedding;
import dev.langchain4j.data.segment.TextSegment;
import dev.langchain4j.model.embedding.onnx.allminilml6v2q.AllMiniLmL6V2QuantizedEmbeddingModel;
import dev.langchain4j.store.embedding.EmbeddingSearchRequest;
import dev.langchain4j.store.embedding.EmbeddingStoreIngestor;
import dev.langchain4j.store.embedding.inmemory.InMemoryEmbeddingStore;
import io.htmlrecords.Sections;
import io.htmlrecords.langchain4j.HtmlParser;
import io.htmlrecords.langchain4j.HtmlSplitter;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** LangChain4j's own loaders and ingestor, with Apache Tika on the class path. */
class LoadingTest {
  private static final Path SITE = Path.of("../../example/site");
  private static final String BASE = "https://docs.example/";
  private static final HtmlSplitter SPLITTER = HtmlSplitter.of(Sections.of(1000));

  @TempDir Path folder;
  private final InMemoryEmbeddingStore<TextSegment> store = new InMemoryEmbeddingStore<>();
  private final EmbeddingStoreIngestor ingestor =
      EmbeddingStoreIngestor.builder()
          .documentSplitter(SPLITTER)
          .embeddingModel(new AllMiniLmL6V2QuantizedEmbeddingModel())
          .embeddingStore(store)
          .build();

  private static List<String> values(List<TextSegment> segments, String key) {
    return segments.stream().map(segment -> segment.metadata().getString(key)).toList();
  }

  private List<String> storedTexts() {
    Embedding any = Embedding.from(Collections.nCopies(384, 1f));
    return store
        .search(EmbeddingSearchRequest.builder().queryEmbedding(any).maxResults(99).build())
        .matches()
        .stream()
        .map(match -> match.embedded().text())
        .toList();
  }

  @Test
  void aPageThatTikaStrippedIsRefusedAndOurParserKeepsIt() {
    Path page = SITE.resolve("guides/install.html");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SPLITTER.split(loadDocument(page)))
        .withMessageContainingAll("install.html", "HtmlParser");
    assertThat(values(SPLITTER.split(loadDocument(page, new HtmlParser())), "url"))
        .anyMatch(url -> url.endsWith("install.html#upgrading"));
  }

  @Test
  void aPagesSegmentsAreDeletedByItsUrl() {
    ingestor.ingest(
        Document.from(
            "<h1>A</h1><p>One.<h2 id=b>B</h2><p>Two.<h2 id=c>C</h2><p>Three.",
            Metadata.from("url", BASE + "a")),
        Document.from("<h1>Z</h1><p>Other.", Metadata.from("url", BASE + "z")));
    assertThat(storedTexts()).hasSize(4);
    store.removeAll(metadataKey("page_url").isEqualTo(BASE + "a"));
    assertThat(storedTexts()).containsExactly("Other.");
  }

  @Test
  void anEmptyPageStopsNoneThatIsIngestedWithIt() {
    Document empty = Document.from("<div id=root></div>");
    assertThat(SPLITTER.split(empty)).isEmpty();
    ingestor.ingest(List.of(empty, Document.from("<h1>A</h1><p>One.")));
    assertThat(storedTexts()).containsExactly("One.");
  }

  @Test
  void onlyPagesAreReadEachInItsEncoding() throws IOException {
    Files.writeString(
        folder.resolve("menu.html"),
        "<meta charset=windows-1252><h1>Menu</h1><p>Café crème.",
        Charset.forName("windows-1252"));
    Files.writeString(folder.resolve("site.css"), "p > b { color: red }");
    Files.writeString(folder.resolve("notes.md"), "# Notes\n\nA List<String> of <b>names</b>.");
    Files.write(
        folder.resolve("logo.png"),
        new byte[] {(byte) 0x89, 'P', 'N', 'G', 13, 10, 26, 10, 0, 0, 0, 13});
    assertThat(SPLITTER.splitAll(loadDocumentsRecursively(folder, new HtmlParser())))
        .map(TextSegment::text)
        .containsExactly("Café crème.");
  }

  @Test
  void linksAndIdsDoNotDependOnTheFoldersPlace() throws IOException {
    for (String checkout : List.of("one", "two")) {
      Files.writeString(
          Files.createDirectories(folder.resolve(checkout)).resolve("a.html"),
          "<h1>A</h1><p>See <a href=b.html>the next page</a> for more.");
    }
    List<List<TextSegment>> both =
        List.of(folder.resolve("one"), folder.resolve("one/.././two")).stream()
            .map(
                root ->
                    SPLITTER
                        .withRoot(root, BASE)
                        .splitAll(loadDocumentsRecursively(root, new HtmlParser())))
            .toList();
    assertThat(both.get(0))
        .map(TextSegment::text)
        .containsExactly("See [the next page](https://docs.example/b.html) for more.");
    assertThat(values(both.get(1), "uuid"))
        .isEqualTo(values(both.get(0), "uuid"))
        .isEqualTo(values(SPLITTER.load(folder.resolve("one"), BASE), "uuid"));
  }

  @Test
  void documentsThatShareALabelDoNotShareAnId() {
    List<Document> documents =
        List.of("One.", "Two.").stream()
            .map(text -> Document.from("<h1>A</h1><p>" + text, Metadata.from("source", "wiki")))
            .toList();
    assertThat(values(SPLITTER.splitAll(documents), "uuid")).hasSize(2).doesNotHaveDuplicates();
  }

  @Test
  void aFolderInAJarIsLoadedAsOneOnDisk() throws IOException {
    Path jar = folder.resolve("docs.jar");
    try (FileSystem files = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
      for (String page :
          List.of(
              "index.html",
              "guides/install.html",
              "guides/schedules.html",
              "reference/index.html")) {
        Files.createDirectories(files.getPath("manual", page).getParent());
        Files.copy(SITE.resolve(page), files.getPath("manual", page));
      }
    }
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()})) {
      Thread.currentThread().setContextClassLoader(loader);
      assertThat(SPLITTER.loadClassPath("manual", BASE))
          .isNotEmpty()
          .containsExactlyInAnyOrderElementsOf(SPLITTER.load(SITE, BASE));
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }
}
