package example.springai;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.htmlrecords.Sections;
import io.htmlrecords.springai.HtmlReader;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.springframework.ai.document.Document;
import org.springframework.ai.document.MetadataMode;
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
}
