package example.springai;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.htmlrecords.Sections;
import io.htmlrecords.springai.HtmlReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.springframework.ai.document.Document;
import org.springframework.ai.document.MetadataMode;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import tools.jackson.databind.json.JsonMapper;

class ReaderTest {
  private static List<Document> read(String folder) {
    return HtmlReader.of(Path.of(folder), "https://docs.example/", Sections.of(1000)).read();
  }

  @Test
  void eachSectionIsADocumentThatJackson3Writes() {
    Document zones =
        read("../../example/site").stream()
            .filter(document -> document.getText().contains("UTC"))
            .findFirst()
            .orElseThrow();
    assertThat(UUID.fromString(zones.getId())).hasToString(zones.getId());
    assertThat(zones.getFormattedContent(MetadataMode.EMBED).strip()).isEqualTo(zones.getText());
    assertThat(JsonMapper.shared().writeValueAsString(zones.getMetadata()))
        .contains(
            "https://docs.example/guides/schedules.html#time-zones",
            "Guides > Schedules > Time zones");
  }

  @Test
  void aMissingFolderIsNamed() {
    assertThatThrownBy(() -> read("nowhere")).hasMessageContaining("nowhere");
  }

  @Test
  void resourcesAreReadAsOneSite() throws IOException {
    Resource[] pages =
        new PathMatchingResourcePatternResolver()
            .getResources(Path.of("../../example/site").toRealPath().toUri() + "**/*.*");
    assertThat(HtmlReader.of("https://docs.example/", Sections.of(1000), pages).read())
        .map(Document::getId)
        .containsExactlyInAnyOrderElementsOf(
            read("../../example/site").stream().map(Document::getId).toList());
  }

  @Test
  void aResourceWithoutAPlaceIsReadAndItsPageIsNamed() {
    Resource page =
        new ByteArrayResource("<h1>A</h1><p>One.<h2 id=b>B</h2><p>Two.".getBytes(UTF_8));
    List<Document> documents =
        HtmlReader.of("https://docs.example/", Sections.of(1000), page).read();
    assertThat(documents).map(Document::getText).containsExactly("One.", "Two.");
    assertThat(documents.get(1).getMetadata().get("url"))
        .isEqualTo(documents.get(0).getMetadata().get("page_url") + "#b");
  }
}
