package io.htmlrecords;

import static io.htmlrecords.Fixtures.texts;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PageTest {
  @TempDir Path folder;

  private static String text(Page page) {
    return String.join("|", texts(HierarchyExtractor.create().extract(page)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          UTF-8         | ''                                                           | žlutý €
          windows-1252  | ''                                                           | déjà “vu”
          windows-1252  | <meta charset=ISO-8859-1>                                    | € 5
          windows-1252  | <meta charset="us-ascii"/>                                   | € 5
          UTF-8         | \uFEFF<meta charset=koi8-r>                                  | žlutý
          UTF-16LE      | \uFEFF                                                       | žlutý
          UTF-16BE      | \uFEFF                                                       | žlutý
          UTF-16LE      | ''                                                           | žlutý
          UTF-32LE      | \uFEFF                                                       | žlutý
          UTF-8         | <meta charset=utf-16>                                        | žlutý
          UTF-8         | <meta charset=no-such-thing>                                 | žlutý
          KOI8-R        | <!-- <meta charset=utf-8> --><META CHARSET=koi8-r>           | привет
          x-windows-949 | <meta content="text/html; charset=EUC-KR" http-equiv=Content-Type> | 똠방
          windows-31j   | <meta charset=shift_jis>                                     | ①番
          GB18030       | <meta charset=gb2312>                                        | 镕
          ISO-8859-2    | <?xml version="1.0" encoding="iso88592"?>                    | łódź
          """)
  void bytesAreDecodedAsBrowsersDo(String charset, String head, String text) {
    Page page = Page.of("", (head + "<p>" + text).getBytes(Charset.forName(charset)));

    assertThat(text(page)).isEqualTo(text);
    assertThat(page.warnings()).isEmpty();
  }

  @Test
  void headerBeatsMetaAndBomBeatsHeader() throws IOException {
    Page.Reader reader = Page.reader().withContentType("text/html; charset=\"latin1\"");
    byte[] latin = "<meta charset=utf-8><p>é".getBytes(ISO_8859_1);

    assertThat(text(reader.read("", new ByteArrayInputStream(latin)))).isEqualTo("é");
    assertThat(text(reader.read("", new ByteArrayInputStream("\uFEFF<p>é".getBytes(UTF_8)))))
        .isEqualTo("é");
  }

  @Test
  void declarationLateInTheHeadCounts() {
    String html = "<style>" + "p{}".repeat(3000) + "</style><meta charset=koi8-r><p>да";

    assertThat(text(Page.of("", html.getBytes(Charset.forName("KOI8-R"))))).isEqualTo("да");
  }

  @Test
  void wrongDeclarationIsAWarning() {
    assertThat(Page.of("", "<meta charset=utf-8><p>é".getBytes(ISO_8859_1)).warnings())
        .containsExactly("some bytes are not valid UTF-8; check its charset");
  }

  @Test
  void strayByteDoesNotGarbleUndeclaredUtf8() {
    byte[] bytes = "<p>žlutý kůň?".getBytes(UTF_8);
    bytes[bytes.length - 1] = (byte) 0xE9;

    assertThat(text(Page.of("", bytes))).isEqualTo("žlutý kůň\uFFFD");
    assertThat(Page.of("", bytes).warnings()).hasSize(1);
  }

  @Test
  void unknownCharsetIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Page.reader().withCharset("klingon"))
        .withMessageContaining("klingon");
  }

  @Test
  void fileOverTheLimitIsRefusedByName() throws IOException {
    Path huge = folder.resolve("huge.html");
    try (var file = new java.io.RandomAccessFile(huge.toFile(), "rw")) {
      file.setLength((64 << 20) + 1);
    }

    assertThatIOException()
        .isThrownBy(() -> HierarchyExtractor.create().extract(huge))
        .withMessage(huge + ": larger than the limit of 67,108,864 bytes");
  }

  @Test
  void streamIsReadOnlyUpToTheLimit() throws IOException {
    InputStream in = new ByteArrayInputStream(new byte[100]);

    assertThatIOException().isThrownBy(() -> Page.reader().withMaxPageBytes(10).read("/a", in));
    assertThat(in.available()).isEqualTo(89);
  }

  @Test
  void filesPathIsItsUrl() throws IOException {
    assertThat(
            HierarchyExtractor.create()
                .extract(Fixtures.EXAMPLE_SITE.resolve("index.html"))
                .get(0)
                .url())
        .isEqualTo("src/example/site/index.html");
  }
}
