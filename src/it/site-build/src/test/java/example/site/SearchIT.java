package example.site;

import static org.assertj.core.api.Assertions.assertThat;

import io.htmlrecords.index.Hit;
import io.htmlrecords.index.SearchIndex;
import io.htmlrecords.index.SearchQuery;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SearchIT {
  @Test
  void thePackagePhaseLeftAnIndex() throws IOException {
    SearchIndex index = SearchIndex.local(Path.of("target/search-index"));
    assertThat(index.search(SearchQuery.of("job fails")).hits())
        .extracting(Hit::url)
        .containsExactly("https://docs.example/#Retries", "https://docs.example/#Kettle");
  }
}
