package example.oldjsoup;

import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.htmlrecords.HierarchyExtractor;
import io.htmlrecords.Page;
import io.htmlrecords.helper.ArticleHelper;
import io.htmlrecords.preset.DocsExtractor;
import io.htmlrecords.preset.Profile;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class OldJsoupTest {
  @Test
  void everyWayInNamesTheVersionNeeded() {
    List<ThrowingCallable> ways =
        List.of(
            HierarchyExtractor::create,
            DocsExtractor::create,
            () -> Profile.builder("a").marker("b").build(),
            () -> ArticleHelper.create().extract(Page.of("/", "<p>a")));
    ways.forEach(
        way ->
            assertThatIllegalStateException()
                .isThrownBy(way)
                .withMessageContaining("org.jsoup:jsoup:1.21.2"));
  }
}
