package example.kettle;

import static org.assertj.core.api.Assertions.assertThat;

import io.htmlrecords.index.SearchIndex;
import io.htmlrecords.index.SearchQuery;
import java.io.IOException;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SearchIT {
  private static final Path SITE = Path.of("target/site");

  @ParameterizedTest
  @ValueSource(strings = {"drainAll", "drain", "arrive meanwhile"})
  void findsAMethod(String query) throws IOException {
    SearchIndex index = SearchIndex.staticFiles(SITE.resolve("site-search"));

    assertThat(index.search(SearchQuery.of(query)).hits().get(0).url())
        .isEqualTo("/apidocs/example/kettle/JobQueue.html#drainAll()");
  }

  @Test
  void pagesLoadTheDialog() throws IOException {
    Path page = SITE.resolve("apidocs/example/kettle/JobQueue.html");

    assertThat(page.resolveSibling(Jsoup.parse(page).select("script[type=module]").attr("src")))
        .isRegularFile();
  }

  @Test
  void theCheckLeavesItsReport() {
    assertThat(Path.of("target/html-records/report.html")).content().contains("JobQueue");
  }
}
