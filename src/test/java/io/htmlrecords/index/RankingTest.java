package io.htmlrecords.index;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Splitter;
import io.htmlrecords.format.RecordFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The same queries, asked of a local index, of a static one, and of its browser module. */
class RankingTest {
  /** On each line: a query, then the page that it must find first, then pages that must lose. */
  private static final String CASES =
      """
      can_read_shelf | <h1>Tools</h1><p>Call can_read_shelf before you open it. | <h1>Can I read a shelf</h1>
      may_open_dr | <h1>Tools</h1><p>See may_open_drawer here. | <h1>May I open a drain</h1>
      poolsize | <p>Raise pool_size for more workers. | <p>The pool has no size.
      retry limit | <p>Set retrylimit to five. | <p>Nothing limits it.
      email | <p>Write an E-Mail to support. | <p>Enamel is hard.
      plug-in | <p>Every plugin has a folder. | <p>Plug the lamp in now.
      timesheet | <p>Hand in your time sheet. | <p>Time flies.
      batteries | <p>Replace the battery yearly. | <p>A batter is thin.
      inbox rule | <p>Rules for inboxes are kept. | <p>A rule of thumb.
      goods | <p>Return the goods. | <p>Good tools are good.
      .env | <p>Keep keys in .env only. | <h1>Env</h1><p>The env is read.
      --quiet | <p>Add --quiet for less. | <h1>Quiet</h1><p>Be quiet.
      ?: | <p>The ?: operator picks one. | <p>Which operator: this?
      <=> operator | <p>Compare with the <=> operator here. | <p>The operator is an operator.
      3.10.2 | <p>Mended in v3.10.2 today. | <p>Mended in v3.2.10 today. | <p>See 31.0.2 too.
      F# | <p>Samples in F# exist. | <p>Press F to go on.
      درس | <p>دَرَسَ الوَلَدُ | <p>دار كبيرة
      ספר | <p>סֵפֶר חָדָשׁ | <p>ספה ישנה
      malmo oresund | <p>Från Malmö över Øresund | <p>Malmo alone
      図書館 | <p>新しい図書館が開く | <p>地図を見る
      ﾊﾞｯﾃﾘｰ | <p>バッテリーを替える | <p>テリアを飼う
      gearbox | <h1>Parts</h1><table><tr><td>gearbox (text)<td>Turns the wheels</table> | <h1>Notes</h1><p>We oil the gearbox, as any gearbox needs.
      spindle | <h1>Lathe</h1><h2>4.2. spindle(speed)</h2> | <h1>Spindle care and oil</h1>
      common quokka | <p>A quokka, a quokka, is common. | <p>Common, so common, a quokka.
      amber lantern | <p>Light the amber lantern, and then wait. | <p>Light the lantern, then amber and wait.
      harbour ferry | <h1>Trips</h1><p>From the harbour.<p>By ferry. | <p>Only a harbour.
      mainteancne | <p>Maintenance is yearly. | <p>Mainland is near.
      kalibration | <p>Calibration is yearly. | <p>Kale grows.
      unbolting | <p>Unbolt the hatch. | <p>An unbound hatch.
      lubricated | <p>Lubricating takes an hour. | <p>A lubber helps.
      polishing | <p>Polishing takes time. | <p>Polish it, and polish it, and be polished.
      rehung | <p>The door was rehung. | <p>The door was re-hung.
      how do I varnish | <h1>Decks</h1><p>Varnish them. | <h1>How do I pay</h1><p>How do I do it?
      yield IN | <h1>yield IN</h1> | <h1>Yield</h1><p>It is in there.
      muted trumpet | <h1>Brass</h1><h2 id=a>One</h2><p>A trumpet.<h2 id=b>Two</h2><p>It is muted. | <h1>Trumpet</h1> | <h1>Muted</h1>
      common zeppelin | <h1>Zeppelin</h1> | <p>We saw a zeppelin, and that is not common.
      "pewter goblet" | <p>She washed and dried the old pewter goblet. | <h1>Goblet, pewter</h1>
      Bäume | <html lang=de><p>Der Baum steht am Weg. | <html lang=de><p>Der Raum ist leer.
      Schraube | <html lang=de><p>Die Flügelschraube ist lose. | <html lang=de><p>Die Schranke ist zu.
      Gartenzaun | <html lang=de><p>Der Zaun im Garten ist neu. | <html lang=de><p>Der Garten ist alt.
      книгами | <html lang=ru><p>Эта книга лежит здесь. | <html lang=ru><p>Эта кнопка здесь.
      chevaux | <html lang=fr><p>Le cheval dort. | <html lang=fr><p>Le chevet est bas.
      かめら | <p>カメラを買う | <p>めがねを買う
      thermos | <p>Fill the thermos. | <p>Set the thermostat.
      """;

  @TempDir static Path folder;
  private static List<SearchIndex> indexes;
  private static SearchModule module;

  static Stream<List<String>> cases() {
    return CASES.lines().map(line -> Splitter.on(" | ").splitToList(line));
  }

  private static String url(List<String> row, int column) {
    return "/" + cases().toList().indexOf(row) + "/" + column;
  }

  @BeforeAll
  static void publish() throws IOException {
    List<ObjectNode> records = new ArrayList<>();
    for (List<String> row : cases().toList()) {
      // The winner goes last, so that no tie favours it.
      for (int column = row.size() - 1; column > 0; column--) {
        records.addAll(Samples.pages(RecordFormat.RECORDS, url(row, column), row.get(column)));
      }
    }
    IntStream.range(0, 30)
        .forEach(
            i ->
                records.addAll(
                    Samples.pages(RecordFormat.RECORDS, "/filler" + i, "<p>Common ground")));
    indexes = publishBoth(folder, records);
  }

  private static List<SearchIndex> publishBoth(Path folder, List<ObjectNode> records)
      throws IOException {
    List<SearchIndex> both =
        List.of(
            SearchIndex.local(folder.resolve("local")),
            SearchIndex.staticFiles(folder.resolve("static")));
    for (SearchIndex index : both) {
      index.publish(Publication.builder(records).build());
    }
    return both;
  }

  @AfterAll
  static void stop() {
    Optional.ofNullable(module).ifPresent(SearchModule::close);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void javaFindsItFirst(List<String> row) throws IOException {
    for (SearchIndex index : indexes) {
      Hit first = index.search(SearchQuery.of(row.get(0))).hits().get(0);
      assertThat(first.url().replace("#a", "").replace("#b", ""))
          .as("%s", index)
          .isEqualTo(url(row, 1));
      assertThat(first.titleHtml() + first.snippetHtml()).contains("<mark>");
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theModuleFindsItFirst(List<String> row) throws IOException {
    module = module != null ? module : new SearchModule(folder.resolve("static"));
    JsonNode first = module.search(row.get(0)).path(0);

    assertThat(first.path("url").asText().replace("#a", "").replace("#b", ""))
        .isEqualTo(url(row, 1));
    assertThat(first.path("titleHtml").asText() + first.path("snippetHtml").asText())
        .contains("<mark>");
  }

  @Test
  void anyQueryHasTheSameHitsEverywhere(@TempDir Path own) throws IOException {
    Random random = new Random(11);
    List<String> parts =
        Splitter.on('|')
            .splitToList(
                " | | | | | |the|of|\"|carting|cat|cats|Cart|carton|proxy|proxies|HTMLParser|getName|v2|10|.|-|--|_|::|'|(|??|#|++|C|é|ß|İ|ﬁ|Σ|語|図書|ก|\u0301|😀|𝐀|دَرَسَ|&");
    IntFunction<String> text =
        most ->
            random
                .ints(1 + random.nextInt(most), 0, parts.size())
                .mapToObj(parts::get)
                .collect(Collectors.joining());
    List<ObjectNode> records = new ArrayList<>();
    for (int i = 0; i < 150; i++) {
      records.addAll(
          Samples.pages(
              RecordFormat.RECORDS,
              "/" + i,
              "<h1>"
                  + text.apply(4)
                  + "</h1><p>"
                  + text.apply(40)
                  + "<h2 id=a>"
                  + text.apply(4)
                  + "</h2><p>"
                  + text.apply(40)));
    }
    List<SearchIndex> both = publishBoth(own, records);
    int found = 0;
    try (SearchModule browser = new SearchModule(own.resolve("static"))) {
      for (int i = 0; i < 300; i++) {
        String query = text.apply(4);
        List<String> expected = urls(both.get(0), query);
        assertThat(urls(both.get(1), query)).as(query).isEqualTo(expected);
        assertThat(browser.search(query, Map.of("limit", 5)).findValuesAsText("url"))
            .as(query)
            .isEqualTo(expected);
        found += expected.size();
      }
    }
    assertThat(found).isGreaterThan(800);
  }

  private static List<String> urls(SearchIndex index, String query) throws IOException {
    return index.search(SearchQuery.of(query).withLimit(5)).hits().stream().map(Hit::url).toList();
  }
}
