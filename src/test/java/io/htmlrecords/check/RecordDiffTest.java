package io.htmlrecords.check;

import static io.htmlrecords.Fixtures.asJson;
import static io.htmlrecords.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.htmlrecords.HierarchyExtractor;
import io.htmlrecords.Page;
import io.htmlrecords.Record;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordDiffTest {
  private static final String OLD =
      "<h1 id=a>A</h1><p>one<p>two<h2 id=b>B</h2><p>three<h2 id=c>C</h2><p>four";

  private static List<Record> records(String html) {
    return HierarchyExtractor.create().extract(Page.of("/page", html));
  }

  @Test
  void readsByPageAndSectionAlthoughEveryLaterIdChanged() {
    String edited = "<h1 id=a>A</h1><p>new<p>one<p>two<h2 id=b>B</h2><p>three, edited";
    assertThat(RecordDiff.between(records(OLD), records(edited)))
        .hasToString(
            """
            /page
              A
                + new
              A > B
                ~ was: three
                  now: three, edited
              A > C
                - four
              2 records only moved
            1 added, 1 changed, 1 removed, 2 moved, on 1 page""");
  }

  @Test
  void namesTheValueThatChanged() {
    RecordDiff diff = RecordDiff.between(records(OLD), records(OLD.replace(">C<", ">See<")));
    assertThat(diff.toString()).contains("hierarchy.lvl1: \"C\" -> \"See\"");
    Change change = Iterables.getOnlyElement(diff.changes());
    assertThat(change.kind()).isEqualTo(Change.Kind.CHANGED);
    assertThat(change.keys()).containsExactly("objectID", "hierarchy.lvl1");
  }

  @Test
  void filesIgnoreTheOrderOfLinesAndKeys(@TempDir Path folder) throws IOException {
    Path before = write(folder, "a", "{\"objectID\": \"1\", \"n\": 3}\n{\"objectID\": \"2\"}\n");
    Path after = write(folder, "b", "{\"objectID\": \"2\"}\r\n{\"n\": 3.0, \"objectID\": \"1\"}");
    assertThat(RecordDiff.between(before, after).isEmpty()).isTrue();
  }

  @Property(seed = "8", tries = 200)
  void applyingTheChangesGivesTheNewRecords(
      @ForAll @Size(max = 12) List<@IntRange(max = 5) Integer> before,
      @ForAll @Size(max = 12) List<@IntRange(max = 5) Integer> after) {
    Function<List<Integer>, List<Record>> page =
        parts ->
            records(
                parts.stream()
                    .map(n -> n < 2 ? "<h2 id=" + n + ">H</h2>" : "<p>" + n + "</p>")
                    .collect(Collectors.joining()));
    List<JsonNode> patched = Lists.newArrayList(asJson(page.apply(before)));
    for (Change change : RecordDiff.between(page.apply(before), page.apply(after)).changes()) {
      change.before().ifPresent(old -> assertThat(patched.remove(old)).isTrue());
      change.after().ifPresent(patched::add);
    }
    assertThat(patched).containsExactlyInAnyOrderElementsOf(asJson(page.apply(after)));
  }
}
