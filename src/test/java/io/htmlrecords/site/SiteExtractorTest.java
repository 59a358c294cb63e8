package io.htmlrecords.site;

import static io.htmlrecords.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SiteExtractorTest {
  @TempDir Path site;

  @Test
  void aWholeSiteIsOneCall() throws IOException {
    write(site, "b.html", "<h1>Locks</h1><p>They open at dawn.");
    write(site, "a/index.html", "<h1>Weirs</h1><p>Keep clear.");
    assertThat(SiteExtractor.create().extract(site, "https://canal.example/"))
        .map(record -> record.url() + " " + record.text())
        .containsExactly(
            "https://canal.example/a/ Weirs",
            "https://canal.example/a/ Keep clear.",
            "https://canal.example/b.html Locks",
            "https://canal.example/b.html They open at dawn.");
  }

  @Test
  void aPageThatFailsIsNamedAndNotPassedOver() throws IOException {
    write(site, "a.html", "<p>Keep clear.");
    Files.write(site.resolve("b.html"), new byte[] {0x1F, (byte) 0x8B, 1});
    assertThatIOException()
        .isThrownBy(() -> SiteExtractor.create().extract(site, "/"))
        .withMessageContaining("b.html");
  }
}
