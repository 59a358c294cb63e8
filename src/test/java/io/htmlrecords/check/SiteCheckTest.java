package io.htmlrecords.check;

import static io.htmlrecords.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Joiner;
import io.htmlrecords.Extractor;
import io.htmlrecords.HierarchyExtractor;
import io.htmlrecords.Page;
import io.htmlrecords.Record;
import io.htmlrecords.Selector;
import io.htmlrecords.Tab;
import io.htmlrecords.check.Problem.Kind;
import io.htmlrecords.format.RecordFormat;
import io.htmlrecords.preset.DocsExtractor;
import io.htmlrecords.site.Folder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SiteCheckTest {
  @TempDir Path site;
  @TempDir Path out;

  @BeforeEach
  void writeASoundSite() throws IOException {
    write(site, "a.html", "<nav>Site menu</nav><main><h1 id=a>A</h1><p>one</p><p>two</p></main>");
    write(site, "b.html", "<main><h1>B</h1><a name=n></a><h2>N</h2><p>three</p></main>");
  }

  private CheckResult run(SiteCheck.Builder check) throws IOException {
    return check.build().run(Folder.open(site, "/"));
  }

  private List<String> problems(SiteCheck.Builder check) throws IOException {
    return run(check).problems().stream().map(p -> (p.isError() ? "E " : "W ") + p).toList();
  }

  private static SiteCheck.Builder docs() {
    return SiteCheck.builder(DocsExtractor.create());
  }

  @Test
  void aSoundSiteHasNoProblems() throws IOException {
    write(site, "skipped.html", "<meta name=robots content=noindex>");
    assertThat(run(docs().expectedRecords(6)))
        .hasToString("6 records from 3 pages: 0 errors, 0 warnings");
  }

  @Test
  void namesSelectorsThatMatchNowhere() throws IOException {
    Extractor extractor =
        HierarchyExtractor.builder()
            .level(0, ".old-title")
            .level(1, "h2")
            .level(3, "main h4")
            .pageField("version", Selector.css(".version"))
            .exclude("nav")
            .exclude(".gone")
            .build();
    assertThat(problems(SiteCheck.builder(extractor)))
        .containsExactly(
            "E lvl0: .old-title matches nothing on any page",
            "E version: .version matches nothing on any page",
            "W lvl3: main h4 matches nothing on any page",
            "W exclude: .gone removes nothing on any page");
  }

  @Test
  void saysWhyAPageHasNoRecords() throws IOException {
    write(site, "app.html", "<script>render()</script>");
    write(site, "c.html", "<div>text</div>");
    assertThat(problems(SiteCheck.builder(HierarchyExtractor.builder().content("p").build())))
        .containsExactly(
            "W /app.html: no records: the page has no text until its scripts run",
            "W /c.html: no records: nothing matches content: p");
    assertThat(problems(SiteCheck.builder(page -> List.of())))
        .contains("E the site gives no records");
  }

  @Test
  void findsAnchorsThatDoNotLand() throws IOException {
    write(site, "c.html", "<h1 name=old>C</h1>");
    assertThat(problems(docs()))
        .containsExactly("E /c.html: records link to #old, which no id or <a name> has");
  }

  @Test
  void findsDuplicateIdsAndPages() throws IOException {
    Files.copy(site.resolve("b.html"), site.resolve("c.html"));
    Extractor byText =
        HierarchyExtractor.builder()
            .callback((r, e) -> r.toBuilder().objectID(r.text()).build())
            .build();
    assertThat(problems(SiteCheck.builder(byText)))
        .containsExactly(
            "E /c.html: the objectID three is already used on /b.html",
            "W /c.html: is a duplicate of /b.html");
  }

  @Test
  void aFailedPageIsAnErrorAndTheRestGoOn() throws IOException {
    CheckResult result =
        docs().build().run(Folder.builder().add(site).add(site.resolve("none.html")).open());
    assertThat(result.problems()).extracting(Problem::kind).containsExactly(Kind.FAILED_PAGE);
    assertThat(result.pageCount()).isEqualTo(2);
  }

  @Test
  void driftNamesThePagesThatChanged() throws IOException {
    assertThat(run(docs().expectedRecords(5)).hasErrors()).isTrue();
    assertThat(run(docs().expectedRecords(5).maxDriftPercent(20)).hasErrors()).isFalse();
    String lines =
        Stream.of("a", "a", "a", "b", "b", "b", "old", "old")
            .map("{\"objectID\": 1, \"url\": \"/%s.html#x\"}\n"::formatted)
            .collect(Collectors.joining());
    assertThat(problems(docs().baseline(write(out, "old.jsonl", lines))))
        .containsExactly(
            "E the record count drifted by -25.0%: 6, where 8 were expected; most of all on /old.html (-2)");
  }

  @Test
  void theReportShowsOutlinesAndWhatWasLeftOutAsText() throws IOException {
    write(site, "c.html", "<h1>&lt;script&gt;x()&lt;/script&gt;</h1><p>&lt;img src=x&gt;</p>");
    run(docs().htmlReport(out.resolve("report.html")));
    Document report = Jsoup.parse(out.resolve("report.html"));
    assertThat(report.selectFirst("details .outline").text())
        .isEqualTo("Documentation A #a p one p two");
    assertThat(report.selectFirst("details .out").text())
        .isEqualTo("Left out nav outside-main Site menu");
    assertThat(report.select("details").last().text())
        .contains("<script>x()</script>", "<img src=x>");
    assertThat(report.select("img, [src], [href]")).isEmpty();
    assertThat(out.toFile().list()).containsExactly("report.html");
  }

  @Test
  void aLargeReportOpensItsPagesOnDemand() throws IOException {
    for (int i = 0; i < 300; i++) {
      write(
          site,
          "p" + i + ".html",
          ("<p>Page " + i + " &lt;b&gt; " + "word ".repeat(50)).repeat(20));
    }
    Path report = out.resolve("report.html");
    run(docs().htmlReport(report));
    try (Tab tab = new Tab()) {
      tab.driver.get(report.toUri().toString());
      tab.find("#text").sendKeys("p99");
      tab.find("details[data-gzip]:not([hidden]) summary").click();
      assertThat(tab.find("details[open] .r").getText()).startsWith("p Page 99 <b> word");
    }
  }

  @Test
  void aBaselineShowsWhatATemplateLostThoughTheTextIsThere() throws IOException {
    String html =
        "<h1>C</h1>"
            + IntStream.range(0, 30)
                .mapToObj("<h2 id=s%1$d>Step %1$d</h2><p>Do it."::formatted)
                .collect(Collectors.joining());
    List<Record> before = new ArrayList<>(DocsExtractor.create().extract(Page.of("/c.html", html)));
    before.addAll(DocsExtractor.create().extract(Page.of("/d.html", "<h1>D</h1>")));
    Path baseline =
        write(out, "old.jsonl", Joiner.on('\n').join(RecordFormat.RECORDS.toJson(before)));
    write(site, "c.html", html.replaceAll(" id=\\w+", ""));
    write(site, "d.html", "<meta name=robots content=noindex><h1>D</h1>");

    assertThat(problems(docs().baseline(baseline)))
        .containsExactly(
            "W the distinct links fell from 32 to 4; has the template changed?",
            "W /d.html: is in the baseline, and is now skipped: noindex");
  }

  @Test
  void muchProseInNoRecordIsAWarningThatNamesTheRule() throws IOException {
    String prose =
        "<p>The lock fills in ten minutes, and empties in eight when both paddles are up.</p>";
    write(
        site,
        "c.html",
        "<main><h1>C</h1><p>Short.</p><div data-noindex>"
            + prose
            + prose.replace("ten", "two")
            + prose.replace("ten", "six")
            + "</div></main>");
    assertThat(problems(docs()))
        .containsExactly(
            "W /c.html: 100% of its prose is in no record, by the rule noindex-attribute; explain shows where");
  }
}
