package io.htmlrecords;

import static io.htmlrecords.Fixtures.withText;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.hash.Hashing;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ObjectIdTest {
  private static final Page PAGE = Page.of("/a", "<h1 id=t>TITLE</h1><p>é</p>");
  private static final String PLACE = "4:/a#t1:t5:TITLEnnnnnn";

  private final Extractor stable =
      HierarchyExtractor.builder().stableIds(true).headingRecords(true).build();

  private static String sha256(String text) {
    return Hashing.sha256().hashString(text, UTF_8).toString().substring(0, 32);
  }

  @Test
  void defaultIdFollowsTheDocumentedAlgorithm() {
    assertThat(HierarchyExtractor.create().extract(PAGE).get(0).objectID())
        .isEqualTo(sha256(PLACE + "7:content1:p2:é9:<p>é</p>mei90;i0;"))
        .isEqualTo("f4417ae1917e29b9a2d372e5b538ab87");
  }

  @Test
  void fieldsAreHashedInSortedOrder() {
    Extractor extractor =
        HierarchyExtractor.builder()
            .keepHtml(false)
            .field("z", List.of(true, -1L, 0.5))
            .field("a", null)
            .build();

    assertThat(extractor.extract(PAGE).get(0).objectID())
        .isEqualTo(sha256(PLACE + "7:content1:p2:énm1:an1:zlti-1;d3fe0000000000000;eei90;i0;"));
  }

  @Test
  void stableIdAndFingerprintFollowTheDocumentedAlgorithm() {
    Record record = stable.extract(PAGE).get(1);

    assertThat(record.objectID())
        .isEqualTo(sha256("2:/a2:#t7:contenti0;"))
        .isEqualTo("158180d82904743bd6dbdb6c93c37b76");
    assertThat(record.fingerprint()).isEqualTo(sha256(PLACE + "7:content1:p2:é9:<p>é</p>mei90;"));
    assertThat(stable.extract(Page.of("/a", "<h1>A</h1><h2>B</h2>")).get(1).objectID())
        .isEqualTo(sha256("2:/a4:\nA\nB4:lvl1i0;"));
  }

  @Test
  void localeChangesNothing() {
    List<Record> expected =
        HierarchyExtractor.builder().content("LI").build().extract("<LI ID=I>I");
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
      assertThat(HierarchyExtractor.builder().content("LI").build().extract("<LI ID=I>I"))
          .hasSize(1)
          .isEqualTo(expected);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void stableIdsSurviveEditsAndNewSections() {
    List<Record> before = stable.extract("<h1>T</h1><h2>Plain</h2><p>a<h2 id=x>X</h2><p>b<p>old");
    List<Record> after =
        stable.extract("<h1>T</h1><h2>New</h2><p>n<h2>Plain</h2><p>a<h2 id=x>X</h2><p>b<p>edited");

    assertThat(withText(after, "a").objectID()).isEqualTo(withText(before, "a").objectID());
    assertThat(withText(after, "b").fingerprint()).isEqualTo(withText(before, "b").fingerprint());
    assertThat(withText(after, "edited").objectID()).isEqualTo(withText(before, "old").objectID());
    assertThat(withText(after, "edited").fingerprint())
        .isNotEqualTo(withText(before, "old").fingerprint());
  }

  @Test
  void identicalTextAndPagesGetDistinctIds() {
    String html = "<h2>Same</h2><p>Same<p>Same<h2>Same</h2><p>Same";
    for (Extractor extractor : List.of(stable, HierarchyExtractor.create())) {
      assertThat(
              Stream.of("/a", "/b").flatMap(url -> extractor.extract(Page.of(url, html)).stream()))
          .extracting(Record::objectID)
          .hasSizeGreaterThan(5)
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void callbacksChangesAreHashedUnlessItSetsTheId() {
    Extractor fixed = HierarchyExtractor.builder().field("k", 1).build();
    Extractor added =
        HierarchyExtractor.builder()
            .callback((r, e) -> r.toBuilder().field("k", 1).build())
            .build();
    Extractor own =
        HierarchyExtractor.builder()
            .callback((r, e) -> r.toBuilder().objectID("mine").build())
            .build();

    assertThat(added.extract(PAGE)).isEqualTo(fixed.extract(PAGE));
    assertThat(own.extract(PAGE).get(0).objectID()).isEqualTo("mine");
  }
}
