package io.htmlrecords.preset;

import static io.htmlrecords.Fixtures.texts;
import static io.htmlrecords.Fixtures.withText;
import static org.assertj.core.api.Assertions.assertThat;

import io.htmlrecords.Extractor;
import io.htmlrecords.Page;
import io.htmlrecords.Record;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** For each rule that drops or skips: an ordinary page that it must leave alone. */
class KeptTextTest {
  private static final Extractor DOCS = DocsExtractor.create();
  private static final String GENERAL = "<meta property=og:type content=website>";
  private static final String ARTICLE = "<meta property=og:type content=article>";
  private static final String PRODUCT = "<meta property=og:type content=product>";
  private static final String STORY =
      """
      <p>The ferry has crossed at this bend since the bridge fell, and has never been on time in a flood year.</p>
      <p>Its chain lies on the bed of the river, and rises only when the winch on the far bank begins to turn.</p>
      <p>The ferryman's house is let to walkers in summer, who are woken by the first crossing at half past six.</p>""";

  private static String textOf(String url, String html) {
    return DOCS.extract(Page.of(url, html)).stream()
        .map(Record::text)
        .collect(Collectors.joining("\n"));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      unseen | <h2>Are dogs allowed?</h2><div style='display:none'>On a lead, yes.</div> | On a lead
      landmark | <p>It is old.<a href='#n'>1</a></p><footer><p id=n>Older than the church.</p></footer> | Older than
      landmark | <article><h2>Tolls</h2><p>They vary.</p><footer><p>All tolls go to the parish.</p></footer></article> | to the parish
      button | <ul><li>Press <button>Call the ferry</button> twice.</ul> | Press Call the ferry twice
      button | <button aria-expanded=false>Do you take horses?</button><div><p>Two at a time.</p></div> | Do you take horses?
      button | <table><tr><td><button>Halt</button><td>Stops the winch at once</table> | Halt Stops
      source-link | <p>You may <a href='https://github.com/o/r/edit/main/a.md'>edit it</a> there.</p> | edit it
      line-numbers | <table><tr><td>Lane<td class=ln>14</table> | Lane 14
      widget | <table><tr id=next-page><td>next<td>The crossing after this</table> | The crossing after
      aria-role | <ul role=menu><li>Trout with almonds<li>Plum dumplings</ul> | Plum dumplings
      named-menu | <div class=related><p>See <a href=a>the timetable of the lower ferry</a>, too.</p></div> | lower ferry
      table-of-contents | <ul><li><a href='#a'>Chain</a>, which is oiled weekly<li><a href='#b'>Winch</a>, which is not</ul> | oiled weekly
      jump-links | <div>Read <a href='#a'>the rules for boarding</a>, <a href='#b'>the rules for carts</a> and <a href='#c'>the rules for boats</a> before you come, since they differ.</div> | rules for carts
      pager | <p>It is also <a rel=alternate href=w.html>in Welsh</a>.</p> | in Welsh
      page-frame | <div class=sidebar><p>Bring coins, since there is no signal.</p></div> | Bring coins
      page-frame | <div><header><h2><a href=n.html>New winch</a></h2></header><p>It came in May.</p></div> | New winch
      next-and-previous | <div><a href=times.pdf><i class=icon></i>The whole timetable</a></div> | whole timetable
      feedback | <div><button>Is it safe?</button><p>Quite.</p><button>Is it dry?</button><p>Mostly.</p></div> | Mostly.
      colophon | <div>Ring 01632 96 2011</div> | 96 2011
      colophon | <div>Next sailing 4 May 2031</div> | Next sailing
      colophon | <div>Built with larch from the hill</div> | larch
      colophon | <div class=legal><p>You cross at your own risk.</p></div> | own risk
      popup | <p class=popup>The stall opens on Sundays.</p> | on Sundays
      hover-in-code | <pre><span class=line>open(<span class=popup>menu</span>)</span></pre> | open(menu)
      tab-bar | <div role=tablist><h2>Summer</h2><div role=tabpanel>Hourly</div></div> | Hourly
      responsive-copy | <p class=d-md-none>Turn your phone to see the map.</p><p>It is wide.</p> | Turn your phone
      twin-heading | <h2>Fares</h2><p>For people.</p><h2 class=b>Fares</h2> | For people.
      numbered-cell | <table><tr><td><pre>3 9 27</pre><td><pre>cubes()</pre></table> | 3 9 27
      """)
  void aManualKeeps(String rule, String content, String text) {
    for (String layout : List.of("<main><h1>Ferry</h1>%s</main>", "<h1>Ferry</h1>%s")) {
      assertThat(textOf("/ferry.html", layout.formatted(STORY + content))).as(rule).contains(text);
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      comments | <div id=comments><h2>Comments</h2><p>A semicolon begins one.</p></div> | semicolon
      teasers | <div class=latest><p>The latest sailing leaves at dusk.</p></div> | at dusk
      promotion | <div class=donate><p>Gifts pay for the chain.</p></div> | Gifts pay
      overlay | <div class=cookies><p>Ginger cookies are sold on board.</p></div> | Ginger
      share-bar | <div class=social><p>There is a dance each June.</p></div> | dance
      byline | <ul><li><time>06:30</time> First crossing</ul> | 06:30 First
      byline | <dl><dt>Keeper<dd class=author>The parish</dl> | The parish
      dateline | <ul><li><span class=date>4 May 2031</span> Regatta</ul> | 4 May 2031
      caption | <figure><img src=a.png><figcaption>The winch before it was painted.</figcaption></figure> | painted
      sidebar | <aside><p>The river is tidal up to here.</p></aside> | tidal
      reviews | <div class=review><p>The yearly review is in March.</p></div> | in March
      filters | <div class=filter><p>The filter is changed every spring.</p></div> | every spring
      form | <form><p>Fares are worked out from the length of your vehicle, with any trailer, to the nearest metre.</p><input></form> | nearest metre
      repeat | <h2>North</h2><p>No toll</p><h2>South</h2><p>No toll</p><p>Ask.</p> | "No toll"
      lone-link | <p><a href='tel:1'>01632 960 001</a></p> | 960 001
      links | <ul><li><a href='https://other.example/a'>A history of chain ferries</a></ul><p>That is all.</p> | chain ferries
      """)
  void otherPagesKeep(String rule, String content, String text) {
    for (String kind : List.of(GENERAL, ARTICLE, PRODUCT)) {
      assertThat(textOf("/ferry.html", kind + "<main><h1>Ferry</h1>" + STORY + content))
          .as("%s on %s", rule, kind)
          .contains(text);
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      links-above-title | <p>From <a href=a>the annals of the parish of Overwater</a>, by leave.</p><h1>Ferry</h1>%s | by leave
      above-title | <main><p>Closed until <a href=a>spring</a>.</p><h1>Ferry</h1>%s</main> | Closed until
      aria-hidden | <div aria-hidden=true><h1>Ferry</h1>%s</div> | winch
      landmark | <nav><a href=a>Home</a><h2>Ferry</h2>%s | winch
      around-title | <article><h1>Ferry</h1>%s</article><div><p>Carts pay double.</p></div> | pay double
      outside-story | <meta property=og:type content=article><article><h1>Ferry</h1><ul><li>Length: forty feet<li>Crew: one man and a dog</ul><div>%s</div></article> | a dog
      cards | <meta property=og:type content=article><main><h1>Ferry</h1>%s<ul><li><h3><a href=a>Ash</a></h3><p>It bends well.<li><h3><a href=b>Oak</a></h3><p>It lasts longest.<li><h3><a href=c>Elm</a></h3><p>It likes water.</ul></main> | lasts longest
      outside-posts | <meta name=generator content=phpBB><h1>Ferry</h1><div class=post><div class=postbody>%s<p class=user>My user name is lost.</div></div> | name is lost
      """)
  void aLayoutKeeps(String rule, String layout, String text) {
    assertThat(textOf("/ferry.html", layout.formatted(STORY))).as(rule).contains(text);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      /get.html | <meta http-equiv=refresh content='0; url=ferry.zip'><h1>Get it</h1><p>Kept.
      /get.html | <meta http-equiv=refresh content='9; url=/'><h1>Thanks</h1><p>Kept.<p>We write back.<h2>Next</h2><pre>wait</pre>
      /hours.html | <h1>Hours</h1><p>Kept.<script>function go(to) { location.href = to; }</script>
      /errors/404 | <h1>404 Not Found</h1><p>Kept. The ticket is unknown, or belongs to another ferry.
      /search.html | <h1>Search</h1><p>Kept. Type a place.<h2 id=results>Results</h2><p>The nearest is first.
      /source/tide.html | <h1>Tide</h1><p>Kept.<pre>tide = 4</pre>
      /links.html | <title>Links</title><base target=_blank><ul><li><a href=//a.example>Kept.</a><li><a href=//b.example>Tide tables</a></ul>
      /point.html | <h1>Point</h1><h3>x</h3><p>Kept. It runs east.<h3>y</h3><p>It runs <a href=n>north</a><h3>z</h3><p>It runs up.
      /ferry/help/ | <meta name=generator content=rustdoc><h1>Module help</h1><p>Kept.
      /md_open_source.html | <meta name=generator content=Doxygen><h1>Open source</h1><p>Kept.
      """)
  void aWrittenPageIsNotSkipped(String url, String html) {
    assertThat(textOf(url, html)).contains("Kept.");
  }

  @Test
  void noNameTakesASentence() throws IOException {
    String vocabulary =
        Files.readString(Path.of("src/main/java/io/htmlrecords/internal/read/facts/Hint.java"));
    List<String> words =
        Pattern.compile("(?s)\"\"\".*?\"\"\"|\"[a-z ]+\"")
            .matcher(vocabulary)
            .results()
            .flatMap(list -> Pattern.compile("[a-z]+").matcher(list.group()).results())
            .map(MatchResult::group)
            .distinct()
            .toList();
    assertThat(words).hasSizeGreaterThan(300).contains("sidebar", "popup", "cookiebanner");
    String content =
        "<h1>Ferry</h1><div><p>It runs all year.</p></div><div>"
            + STORY
            + """
        <section><h2>Fares</h2><p>Walkers pay <em>one coin</em> each, <a href=x>or less</a> in winter.</p>
        <ul><li>Carts pay four.</li><li>Sheep go free.</li></ul></section><table><tr><td>Night</td><td>It costs double.</td></tr></table>
        <dl><dt>Flood</dt><dd>Nobody crosses.</dd></dl><pre><span>ring</span>(bell);</pre><div><p>Wait by the post.</p></div></div>""";
    List<String> sentences = Jsoup.parse(content).select("p, li, td, dd, pre").eachText();
    Random random = new Random(7);
    for (String word : words) {
      for (String head : List.of("", GENERAL, ARTICLE, PRODUCT)) {
        Document page = Jsoup.parse(head + (random.nextBoolean() ? "<main>" : "") + content);
        page.select("body *").stream()
            .filter(element -> random.nextInt(3) == 0)
            .forEach(element -> element.attr(random.nextBoolean() ? "class" : "id", word));
        assertThat(DOCS.extract(page).stream().map(Record::text).collect(Collectors.joining("\n")))
            .as(page.html())
            .contains(sentences);
      }
    }
  }

  @Test
  void textThatIsSparedMovesNoOtherId() {
    String page = "<h1>Ferry</h1>" + STORY + "<div class=menu>%s</div><p>After.</p>";
    List<Record> spared =
        DOCS.extract(page.formatted("<h2>Lunch</h2><p>Soup is served at noon.</p>"));
    List<Record> dropped = DOCS.extract(page.formatted("<a href=a>Soup</a>"));
    assertThat(texts(spared)).hasSize(5);
    assertThat(withText(spared, "After.").objectID())
        .isEqualTo(withText(dropped, "After.").objectID());
    assertThat(
            withText(DOCS.extract(page.formatted("<p>Soup is served at noon.</p>")), "After.")
                .objectID())
        .isEqualTo(withText(dropped, "After.").objectID());
  }

  @ParameterizedTest
  @ValueSource(strings = {"h1", "h2"})
  void aBodyWithoutATitleIsNotFiledUnderALaterHeading(String tag) {
    Record first =
        withText(
            DOCS.extract("<p>It sank.</p><%s id=why>Why</%1$s><p>Ice.</p>".formatted(tag)),
            "It sank.");
    assertThat(first.hierarchy().headings()).containsExactly("Documentation");
    assertThat(first.anchor()).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      <x-box><template shadowrootmode=open><h2><slot name=t>None</slot></h2><slot></slot></template><p>Row.</p><b slot=t>Oars</b></x-box> | Ferry > Oars: Row.
      <p>Press <img src=b.png alt=Bell> to call.</p> | Ferry: Press Bell to call.
      <p><span style='display: block'>Quay Street,</span><span style=display:block>Overwater</span></p> | Ferry: Quay Street, Overwater
      <h2 class=phone>Oars</h2><h2 class=desk>Oars</h2><p>Row.</p> | Ferry > Oars: Row.
      <pre><code>let <span class=hover>oar<span class=tooltip>const oar: Wood</span></span> = 1</code></pre> | Ferry: let oar = 1
      <p>So <span class=katex><span class=katex-mathml><math><mi>x</mi><annotation>x</annotation></math></span><span class=katex-html>x</span></span> is.</p> | Ferry: So x is.
      <p>So <span class=katex><span class=katex-mathml>x x</span><span class=katex-html aria-hidden=true>x</span></span> is.</p> | Ferry: So x is.
      <div class=card><div class=card-header><h2>Oars</h2><i>new</i></div><p>Row.</p></div> | Ferry > Oars: new; Ferry > Oars: Row.
      <div class=release-note><h3>2.0</h3><p>Faster.</p></div> | Ferry > 2.0: Faster.
      <dl><dt>Level<dd>info</dl> | Ferry: Level info
      """)
  void aPageIsReadAsItIsShown(String content, String expected) {
    List<Record> records = DOCS.extract("<main><h1>Ferry</h1>" + content + "</main>");
    assertThat(records)
        .filteredOn(record -> !record.type().equals("content"))
        .map(Record::text)
        .doesNotHaveDuplicates();
    assertThat(
            records.stream()
                .filter(record -> record.type().equals("content"))
                .map(
                    record ->
                        record.hierarchy().toString().replace("Documentation > ", "")
                            + ": "
                            + record.text().replace('\n', ' '))
                .collect(Collectors.joining("; ")))
        .isEqualTo(expected);
  }
}
