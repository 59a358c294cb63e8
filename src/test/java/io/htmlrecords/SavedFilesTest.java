package io.htmlrecords;

import static io.htmlrecords.Fixtures.texts;
import static io.htmlrecords.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.htmlrecords.check.RecordDiff;
import io.htmlrecords.docsearch.DocSearchConfig;
import io.htmlrecords.site.Folder;
import io.htmlrecords.site.SiteRunner;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SavedFilesTest {
  @TempDir Path folder;

  private List<String> urls(Folder.Builder builder) throws IOException {
    List<String> urls = new ArrayList<>();
    SiteRunner.create().run(builder.add(folder).open(), Page::url, urls::add);
    return urls;
  }

  @Test
  void xhtmlHasEmptyElementsAndHtmlDoesNot() {
    String body =
        "<script src='a.js'/><h1><a id='a'/>A</h1><p title='/>'>1<br/><![CDATA[<2>]]></p><h1><a id='b'/>B</h1><p>3 & 4";
    List<Page> pages =
        List.of(
            Page.of("/a.xhtml", body),
            Page.of(
                "/a", "<?xml version='1.0'?><html xmlns='http://www.w3.org/1999/xhtml'>" + body));
    assertThat(pages)
        .allSatisfy(
            page ->
                assertThat(HierarchyExtractor.create().extract(page))
                    .map(record -> record.text() + "#" + record.anchor())
                    .containsExactly("1 <2>#a", "3 & 4#b"));
    assertThat(HierarchyExtractor.create().extract(Page.of("/a.html", body))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    GBK | 先把面粉和水放在一起，然后等待两个小时，这样我们就可以开始做面包了。
    Shift_JIS | 小麦粉と水を混ぜて、二時間ほど待ってから、パンを焼き始めましょう。
    EUC-JP | 小麦粉と水を混ぜて、二時間ほど待ってから、パンを焼き始めましょう。
    EUC-KR | 밀가루와 물을 섞은 다음 두 시간 동안 기다리면 빵을 만들기 시작할 수 있습니다.
    windows-1251 | Смешайте муку с водой и подождите два часа, прежде чем ставить хлеб в печь.
    windows-1252 | Mélangez la farine à l’eau — déjà tiède — puis laissez « reposer ».
    """)
  void anUndeclaredCharsetIsDetected(String charset, String text) {
    Page page = Page.of("/", ("<p>" + text).getBytes(Charset.forName(charset)));
    assertThat(texts(HierarchyExtractor.create().extract(page))).containsExactly(text);
    assertThat(page.warnings()).isEmpty();
  }

  @Test
  void anUnsureGuessIsAWarning() throws IOException {
    assertThat(Page.of("/", "<p>Печь".getBytes(Charset.forName("windows-1251"))).warnings())
        .singleElement()
        .asString()
        .contains("charset");
    Path config =
        Files.write(
            folder.resolve("c.json"),
            "{\"recordProps\": {\"lvl0\": \"h1\", \"content\": \"p\", \"lvl1\": \".печка\"}}"
                .getBytes(Charset.forName("windows-1251")));
    assertThat(DocSearchConfig.read(config).warnings())
        .anyMatch(warning -> warning.contains("encoding"));
  }

  @Test
  void aGzippedPageCountsAsItIsUnpacked() throws IOException {
    Path file =
        Files.write(folder.resolve("a.html.gz"), LoopbackSite.gzip("<p>" + "a".repeat(5000)));
    assertThat(Page.reader().read("/a", file).html()).hasSize(5003);
    assertThatIOException()
        .isThrownBy(() -> Page.reader().withMaxPageBytes(1000).read("/a", file))
        .withMessageContaining("a.html.gz: larger");
  }

  @Test
  void aFolderGivesItsPagesAndNamesTheRest() throws IOException {
    for (String name :
        List.of(
            "a.html",
            "a.html.gz",
            "b.html.gz",
            "c.shtml",
            "._a.html",
            ".svn/a.html",
            "node_modules/a.html",
            "d.php",
            "e.css")) {
      write(folder, name, "<p>x");
    }
    List<String> skipped = new ArrayList<>();
    assertThat(
            urls(
                Folder.builder()
                    .onSkip(
                        (file, why) -> skipped.add(folder.relativize(Path.of(file)).toString()))))
        .containsExactly("/a.html", "/b.html", "/c.shtml");
    assertThat(skipped).containsExactlyInAnyOrder(".svn", "node_modules", "d.php");
  }

  @Test
  void globsChoosePagesAndUrlsMayBeClean() throws IOException {
    for (String name :
        List.of(
            "g/index.html",
            "g/a é.html",
            "g/x/draft-1.html",
            "g/old/b.html",
            "h/c.html",
            "i/d.html")) {
      write(folder, name, "<p>x");
    }
    assertThat(
            urls(
                Folder.builder()
                    .includePath("{g,h}/**")
                    .excludePath("g/old")
                    .excludePath("**/draft-?.html")
                    .cleanUrls(true)))
        .containsExactly("/g/", "/g/a%20%C3%A9", "/h/c");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Folder.builder().includePath("{a"))
        .withMessageContaining("{a");
  }

  @Test
  void recordFilesMayBeGzipped() throws IOException {
    String line = "{\"objectID\": \"1\", \"url\": \"/\"}";
    assertThat(
            RecordDiff.between(
                    write(folder, "a.jsonl", line),
                    Files.write(folder.resolve("b.gz"), LoopbackSite.gzip(line)))
                .isEmpty())
        .isTrue();
  }
}
