package io.htmlrecords.site;

import static io.htmlrecords.Fixtures.reserialized;
import static io.htmlrecords.Fixtures.texts;
import static io.htmlrecords.Fixtures.withText;
import static io.htmlrecords.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.htmlrecords.Decision;
import io.htmlrecords.Extractor;
import io.htmlrecords.Page;
import io.htmlrecords.Record;
import io.htmlrecords.internal.Words;
import io.htmlrecords.preset.DocsExtractor;
import io.htmlrecords.preset.LearnedSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LearningTest {
  private static final String BASE = "https://canal.example/";
  private static final List<String> LOCKS =
      List.of("Alder", "Birch", "Cedar", "Damson", "Elder", "Fir", "Gorse", "Hazel");
  private static final List<String> WORDS =
      Words.split(
          "paddle gate sill weir pound towpath beam windlass sluice culvert basin wharf barge rudder tiller fender mooring aqueduct tunnel bollard reed heron otter willow lantern ledger keeper cottage");
  private static final String AUTHOR =
      "The keeper has worked this flight for thirty years, and writes on wet days.";

  @TempDir Path site;

  /** A sentence that no other page has. */
  private static String own(String name, int number) {
    Random random = new Random(name.hashCode() * 31L + number);
    return name
        + " has "
        + random.ints(9, 0, WORDS.size()).mapToObj(WORDS::get).collect(Collectors.joining(" "))
        + ".";
  }

  private static String text(String name) {
    return "<div class=a><p>%s</p><p>%s</p></div>".formatted(own(name, 1), own(name, 2));
  }

  private void pages(String folder, Function<String, String> body) throws IOException {
    for (String name : LOCKS) {
      write(
          site, folder + name + ".html", "<title>" + name + " | Canal</title>" + body.apply(name));
    }
  }

  private List<Record> records() throws IOException {
    return SiteExtractor.create().extract(site, BASE);
  }

  private static List<Record> on(List<Record> records, String path) {
    return records.stream()
        .filter(record -> record.url().replaceFirst("#.*", "").equals(BASE + path))
        .toList();
  }

  private static List<Record> run(SiteExtractor extractor, PageSource source) throws IOException {
    List<Record> records = new ArrayList<>();
    assertThat(extractor.run(source, Extractor::extract, records::addAll).failures()).isEmpty();
    return records;
  }

  private void blog() throws IOException {
    pages(
        "posts/",
        name ->
            """
        <main><h1>%1$s</h1><p class=b><time datetime=2031-05-0%3$d>%3$d May 2031</time> %3$d min read</p>%2$s
        <p class=c>Filed under <a href='../category/locks.html'>Locks</a> <a rel=tag href='../tags/oak.html'>oak</a></p>
        <div class=d><p>%4$s</p></div></main>"""
                .formatted(name, text(name), LOCKS.indexOf(name) + 1, AUTHOR));
    String cards =
        LOCKS.stream()
            .map(
                name ->
                    "<article><h2><a href='/posts/%s.html'>%1$s</a></h2><p>%s</p></article>"
                        .formatted(name, own(name, 1)))
            .collect(Collectors.joining());
    write(
        site,
        "index.html",
        "<title>Canal</title><main><h1>Canal</h1><p>Welcome to the water.</p>" + cards);
    write(site, "page/2/index.html", "<title>Page 2 | Canal</title><main><h1>Older</h1>" + cards);
    write(
        site,
        "about.html",
        "<title>About | Canal</title><main><h1>About</h1><div class=d><p>"
            + AUTHOR
            + "</p></div></main>");
  }

  @Test
  void aBlogLosesItsFrameAndListingsAndKeepsWhatIsItsOwn() throws IOException {
    blog();
    List<Record> records = records();
    assertThat(texts(on(records, "posts/Fir.html"))).containsExactly(own("Fir", 1), own("Fir", 2));
    assertThat(on(records, "posts/Fir.html"))
        .map(record -> record.hierarchy().toString())
        .containsOnly("Locks > Fir");
    assertThat(texts(on(records, ""))).containsExactly("Welcome to the water.");
    assertThat(on(records, "page/2/")).isEmpty();
    assertThat(texts(on(records, "about.html"))).containsExactly(AUTHOR);
    assertThat(
            on(
                SiteExtractor.of(DocsExtractor.builder().skipGenerated(false).build())
                    .extract(site, BASE),
                "page/2/"))
        .hasSize(17);
  }

  @Test
  void aRecordThatStaysKeepsItsId() throws IOException {
    blog();
    assertThat(SiteExtractor.create().withLearning(false).extract(site, BASE))
        .map(Record::objectID)
        .containsAll(on(records(), "posts/Fir.html").stream().map(Record::objectID).toList());
  }

  @Test
  void aPostsDetailsAreAddedWhenAskedFor() throws IOException {
    blog();
    assertThat(on(records(), "posts/Birch.html").get(0).fields()).isEmpty();
    assertThat(
            on(
                    SiteExtractor.of(DocsExtractor.builder().pageDetails(true).build())
                        .extract(site, BASE),
                    "posts/Birch.html")
                .get(0)
                .fields())
        .isEqualTo(Map.of("date", "2031-05-02", "tags", List.of("oak")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<h2>Synopsis</h2>@<h2>Parameters</h2><div class=x><p>The key of the lock that is meant.</p></div>",
        "@<dl><dt>key<dd>The key of the lock that is meant.</dl>",
        "<div class=x><p>The key of the lock that is meant.</p></div>@",
        "@<div class=x><p>The key of the lock that is meant.</p></div>#",
        "@<div class=warning><p>The key of the lock that is meant.</p></div>"
      })
  void contentThatRepeatsIsNoFrame(String content) throws IOException {
    pages(
        "",
        name ->
            "<main><h1>"
                + name
                + "</h1>"
                + content.replace("@", text(name)).replace("#", text(name + "s")));
    assertThat(records()).isEqualTo(SiteExtractor.create().withLearning(false).extract(site, BASE));
    assertThat(String.join(" ", texts(on(records(), "Fir.html")))).contains("The key of the lock");
  }

  @Test
  void versionsOfThreePagesAreNoTemplateAndNoCopies() throws IOException {
    for (String version : List.of("1.0", "1.1", "2.0", "latest")) {
      for (String name : LOCKS.subList(0, 3)) {
        write(
            site,
            version + "/" + name + ".html",
            "<link rel=canonical href=%slatest/%s.html><main><h1>%2$s</h1>%s<div class=x><p>%s</p></div>"
                .formatted(BASE, name, text(name), AUTHOR));
      }
    }
    assertThat(texts(records())).hasSize(4 * 3 * 3);
  }

  @Test
  void aHeadingOfEveryPageIsNoTitleAndAMenuPlacesThePages() throws IOException {
    for (String name : LOCKS) {
      write(
          site,
          name + ".html",
          "<title>Canal</title><h1>Canal</h1><h2>" + name + "</h2>" + text(name));
    }
    Function<List<String>, String> list =
        names ->
            names.stream()
                .map(name -> "<li><a href=%s.html>%1$s</a>".formatted(name))
                .collect(Collectors.joining("", "<ul>", "</ul>"));
    write(
        site,
        "index.html",
        "<title>Canal</title><h1>Canal</h1><ul><li>Upper flight"
            + list.apply(LOCKS.subList(0, 4))
            + "<li>Lower flight"
            + list.apply(LOCKS.subList(4, 8))
            + "</ul>");
    assertThat(on(records(), "Fir.html"))
        .map(record -> record.hierarchy().toString())
        .containsOnly("Lower flight > Fir");
  }

  @Test
  void blocksOfOneShapeWithAnchorsAreEntries() throws IOException {
    pages(
        "",
        name ->
            "<h1>"
                + name
                + "</h1>"
                + Stream.of("fill", "drain")
                    .map(
                        member ->
                            "<div class=m><div class=n><a name=%s></a>%1$s(depth)</div><p>%s</p><div class=o>Source: <a href=s>%s.js, line 3</a></div></div>"
                                .formatted(member, own(name, member.length()), name))
                    .collect(Collectors.joining()));
    assertThat(on(records(), "Fir.html"))
        .filteredOn(record -> record.type().equals("content"))
        .map(record -> record.hierarchy().level(2) + " #" + record.anchor())
        .containsExactly("fill(depth) #fill", "drain(depth) #drain");
  }

  @Test
  void aCopyGivesWayAndASlipInACanonicalLinkDoesNot() throws IOException {
    pages(
        "",
        name ->
            "<link rel=canonical href="
                + BASE
                + "Fir.html><main><h1>"
                + name
                + "</h1>"
                + text(name));
    Files.copy(site.resolve("Fir.html"), site.resolve("gift.html"));
    write(
        site,
        "print.html",
        "<main><h1>All locks</h1><p>This leaflet may be copied and given away.</p>"
            + LOCKS.stream()
                .map(name -> "<h2>" + name + "</h2>" + text(name))
                .collect(Collectors.joining()));
    List<Record> records = records();
    assertThat(on(records, "gift.html")).isEmpty();
    assertThat(texts(on(records, "print.html")))
        .containsExactly("This leaflet may be copied and given away.");
    assertThat(texts(records)).hasSize(2 * LOCKS.size() + 1);
  }

  @Test
  void pagefindsAttributesAreTheAuthorsWord() throws IOException {
    write(
        site,
        "a.html",
        """
        <header><b data-pagefind-meta=title>Gates</b></header><main data-pagefind-filter='kind:Oak' data-pagefind-sort='width:90'><p data-pagefind-body data-pagefind-weight=7>One.</p><p>Out.</p>
        <p data-pagefind-body><img src=g.png data-pagefind-meta='image[src]'>Two.</p></main>""");
    write(site, "b.html", "<h1>Staff</h1><p>Private.");
    List<Record> records = records();
    assertThat(records).map(Record::text).containsExactly("Gates", "One.", "Two.");
    assertThat(withText(records, "One.").fields())
        .isEqualTo(Map.of("kind", "Oak", "width", "90", "image", "g.png", "boost", 7.0));
    assertThat(withText(records, "Two.").fields()).doesNotContainKey("boost");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<h2 id=s><a href='#s'>Outlook</a></h2>",
        "<a href='#s'><h2 id=s>Outlook</h2></a>"
      })
  void aHeadingThatLinksToItselfIsNoControl(String heading) throws IOException {
    pages(
        "",
        name ->
            "<main><h1>%s</h1>%s%s<p>%s</main>".formatted(name, text(name), heading, own(name, 3)));
    Record last = withText(records(), own("Fir", 3));
    assertThat(last.hierarchy().level(2)).isEqualTo("Outlook");
    assertThat(last.anchor()).isEqualTo("s");
  }

  @Test
  void theFrontPageMayBeNamedAsTheSite() throws IOException {
    pages("", name -> "<main><h1>%s</h1>%s</main>".formatted(name, text(name)));
    write(
        site,
        "index.html",
        "<title>Canal</title><main><h1>Canal</h1><p>Welcome to the water.</p><div><h2>Boats</h2><p>We hire them out.</div></main>");
    assertThat(on(records(), "")).map(record -> record.hierarchy().level(1)).containsOnly("Canal");
  }

  @ParameterizedTest
  @CsvSource({"6, 1", "30, 2"})
  void amongPagesOfManySitesOneSitesMarksDropNothing(int pages, int marked) throws IOException {
    for (int i = 0; i < pages; i++) {
      String name = WORDS.get(i % WORDS.size()) + (i < WORDS.size() ? "" : "s");
      String main =
          i < marked ? "<main class=ours data-pagefind-body>" : "<main class=" + name + ">";
      write(
          site,
          name + ".html",
          "<title>%1$s</title>%2$s<h1>%1$s</h1>%3$s".formatted(name, main, text(name)));
    }
    assertThat(records()).filteredOn(record -> record.type().equals("lvl1")).hasSize(pages);
  }

  @Test
  void neitherOrderNorThreadsNorAGlobNorAnotherPageChangesAPage() throws IOException {
    blog();
    List<Record> records = records();
    List<PageSource.Entry> entries = new ArrayList<>();
    try (Folder folder = Folder.open(site, BASE)) {
      for (PageSource.Entry entry = folder.next(); entry != null; entry = folder.next()) {
        entries.add(entry);
      }
    }
    Collections.shuffle(entries, new Random(3));
    Iterator<PageSource.Entry> once = entries.iterator();
    assertThat(
            run(
                SiteExtractor.create().withRunner(SiteRunner.create().withThreads(5)),
                () -> once.hasNext() ? once.next() : null))
        .containsExactlyInAnyOrderElementsOf(records);
    assertThat(
            run(
                SiteExtractor.create(),
                Folder.builder().add(site).baseUrl(BASE).includePath("posts/Fir.html").open()))
        .isEqualTo(on(records, "posts/Fir.html"));
    Files.delete(site.resolve("posts/Alder.html"));
    assertThat(records).containsAll(records());
  }

  @Test
  void aLearnedSiteServesOnePageAtATimeAndTakesNoNewText() throws Exception {
    blog();
    LearnedSite learned = SiteExtractor.create().learn(Folder.open(site, "/"));
    assertThat(LearnedSite.parse(learned.toJson()))
        .isEqualTo(learned)
        .isEqualTo(reserialized(learned, LearnedSite.class));
    Extractor extractor = reserialized(DocsExtractor.create().withSite(learned), Extractor.class);
    String html = Files.readString(site.resolve("posts/Fir.html"));
    Page page = Page.of(BASE + "posts/Fir.html", html);
    assertThat(extractor.extract(page)).isEqualTo(on(records(), "posts/Fir.html"));
    assertThat(extractor.explain(page))
        .map(Decision::toString)
        .anyMatch(line -> line.startsWith("learned by site: from 11 pages"));
    assertThat(
            texts(
                extractor.extract(
                    Page.of(
                        page.url(), html.replace(AUTHOR, "The flight is closed until spring.")))))
        .contains("The flight is closed until spring.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      {} | not a learned site
      {'format': 'html-records-site', 'version': 9} | version 9
      {'format': 'html-records-site', 'version': 1, 'frame': []} | frame
      """)
  void aBadFileIsRefusedByItsKey(String json, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LearnedSite.parse(json.replace('\'', '"')))
        .withMessageContaining(message);
  }

  @Test
  void aMakersLineAfterTheLastSectionIsFrame() throws IOException {
    pages(
        "",
        name ->
            "<h1>%s</h1><h2>Use</h2><p>%s</p><p><i>Generated by Quill</i></p>"
                .formatted(name, own(name, 1)));
    assertThat(on(records(), "Fir.html"))
        .map(Record::text)
        .containsExactly("Fir", "Use", own("Fir", 1));
  }

  @Test
  void aFolderThatIsNamedForPeopleIsASection() throws IOException {
    pages("Upper_Flight/", name -> "<h1>" + name + "</h1>" + text(name));
    pages("lower/", name -> "<h1>" + name + "</h1>" + text(name + " below"));
    assertThat(on(records(), "Upper_Flight/Fir.html"))
        .map(record -> record.hierarchy().level(0))
        .containsOnly("Upper Flight");
  }

  @Test
  void aFeedOrJsonThatAMirrorSavedAsAPageIsSkipped() throws IOException {
    pages("", name -> "<h1>" + name + "</h1>" + text(name));
    write(
        site,
        "feed/index.html",
        "<?xml version='1.0'?><rss><channel><title>Canal</title><item>News of the week.</item></channel></rss>");
    write(site, "api/index.html", "{\"name\":\"" + "Canal news. ".repeat(200) + "\"}");
    assertThat(records())
        .map(Record::url)
        .noneMatch(url -> url.contains("feed") || url.contains("api"));
  }

  @Test
  void aPartThatAScriptsLinkUnfoldsStaysWithItsLabel() {
    assertThat(
            DocsExtractor.create()
                .extract(
                    """
        <h1>Gates</h1><div><a class=t href="javascript:void(0)">Features</a></div>
        <div style="display:none"><p>They swing shut. Nothing leaks</p></div>"""))
        .map(Record::text)
        .containsExactly("Gates", "Features", "They swing shut. Nothing leaks");
  }
}
