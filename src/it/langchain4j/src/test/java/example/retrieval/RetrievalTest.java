package example.retrieval;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langchain4j.data.segment.TextSegment;
import dev.langchain4j.model.embedding.EmbeddingModel;
import dev.langchain4j.model.embedding.onnx.HuggingFaceTokenCountEstimator;
import dev.langchain4j.model.embedding.onnx.allminilml6v2q.AllMiniLmL6V2QuantizedEmbeddingModel;
import dev.langchain4j.store.embedding.EmbeddingSearchRequest;
import dev.langchain4j.store.embedding.inmemory.InMemoryEmbeddingStore;
import io.htmlrecords.Page;
import io.htmlrecords.Sections;
import io.htmlrecords.langchain4j.HtmlSplitter;
import io.htmlrecords.site.Folder;
import io.htmlrecords.site.SiteRunner;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class RetrievalTest {
  private static final EmbeddingModel MODEL = new AllMiniLmL6V2QuantizedEmbeddingModel();
  private static final HtmlSplitter SPLITTER =
      HtmlSplitter.of(
          Sections.of(200)
              .countedBy(new HuggingFaceTokenCountEstimator()::estimateTokenCountInText)
              .withHeadingPath());

  private final InMemoryEmbeddingStore<TextSegment> store = new InMemoryEmbeddingStore<>();
  private final Reindexer reindexer = new Reindexer(MODEL, store);

  private static List<TextSegment> site(UnaryOperator<String> edit) throws IOException {
    List<TextSegment> segments = new ArrayList<>();
    SiteRunner.create()
        .run(
            Folder.open(Path.of("../../example/site"), "https://docs.example/"),
            page -> SPLITTER.split(Page.of(page.url(), edit.apply(page.html()))),
            segments::addAll);
    return segments;
  }

  private List<String> links(String question) {
    return store
        .search(
            EmbeddingSearchRequest.builder()
                .queryEmbedding(MODEL.embed(question).content())
                .maxResults(100)
                .build())
        .matches()
        .stream()
        .map(match -> match.embedded().metadata().getString("url"))
        .toList();
  }

  @Test
  void aQuestionFindsItsSection() throws IOException {
    reindexer.update(site(html -> html));
    assertThat(links("What should I do before moving to a newer release?"))
        .first()
        .isEqualTo("https://docs.example/guides/install.html#upgrading");
  }

  @Test
  void onlyWhatChangedIsEmbeddedAgain() throws IOException {
    int all = reindexer.update(site(html -> html)).size();
    assertThat(reindexer.update(site(html -> html.replace("in UTC", "in GMT"))))
        .map(segment -> segment.metadata().getString("url"))
        .containsExactly("https://docs.example/guides/schedules.html#time-zones");
    assertThat(links("time")).hasSize(all);
    reindexer.update(site(html -> html.contains("in UTC") ? "" : html));
    assertThat(links("time")).isNotEmpty().noneMatch(url -> url.contains("schedules"));
  }
}
