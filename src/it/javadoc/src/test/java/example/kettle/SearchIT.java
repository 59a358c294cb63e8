package example.kettle;

import static org.assertj.core.api.Assertions.assertThat;

import io.htmlrecords.index.SearchIndex;
import io.htmlrecords.index.SearchQuery;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SearchIT {
  private static final Path SITE = Path.of("target/reports/apidocs");

  @ParameterizedTest
  @ValueSource(strings = {"drainAll", "drain", "arrive meanwhile"})
  void findsAMethod(String query) throws IOException {
    SearchIndex index = SearchIndex.staticFiles(SITE.resolve("site-search"));

    assertThat(index.search(SearchQuery.of(query)).hits().get(0).url())
        .isEqualTo("/example/kettle/JobQueue.html#drainAll()");
  }

  @Test
  void theJavadocJarHoldsItsSearch() throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Path.of("target/javadoc-1-javadoc.jar"))) {
      Path page = jar.getPath("/example/kettle/JobQueue.html");
      Path script =
          page.resolveSibling(
                  Jsoup.parse(Files.readString(page)).select("script[type=module]").attr("src"))
              .normalize();

      assertThat(script).isRegularFile();
      assertThat(script.resolveSibling("index.json")).isRegularFile();
    }
  }

  @Test
  void theCheckLeavesItsReport() {
    assertThat(Path.of("target/html-records/report.html")).content().contains("JobQueue");
  }
}
