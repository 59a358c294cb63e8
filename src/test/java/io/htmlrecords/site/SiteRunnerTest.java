package io.htmlrecords.site;

import static com.google.common.base.Preconditions.checkArgument;
import static io.htmlrecords.Fixtures.EXAMPLE_SITE;
import static io.htmlrecords.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.htmlrecords.Page;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SiteRunnerTest {
  @Test
  void aFolderServesOneRun() throws IOException {
    Folder once = Folder.open(EXAMPLE_SITE, "/");
    assertThat(SiteRunner.create().run(once, Page::url, url -> {}))
        .hasToString("4 pages, 0 failed");
    assertThatThrownBy(() -> SiteRunner.create().run(once, Page::url, url -> {}))
        .hasMessageContaining("open it again");
  }

  @TempDir Path site;

  private static List<String> urls(PageSource source) throws IOException {
    List<String> urls = new ArrayList<>();
    assertThat(
            SiteRunner.create().withThreads(4).<String>run(source, Page::url, urls::add).failures())
        .isEmpty();
    return urls;
  }

  @Test
  void urlsAreEncodedPathsInOrder() throws IOException {
    for (String name :
        List.of("b/index.html", "a b#%.HTML", "index.html", "c.htm", "myindex.html", "x.txt")) {
      write(site, name, "");
    }

    assertThat(urls(Folder.open(site, "https://x.example/docs")))
        .map(url -> url.replace("https://x.example/docs", ""))
        .containsExactly("/", "/a%20b%23%25.HTML", "/b/", "/c.htm", "/myindex.html");
  }

  @Test
  void severalPathsNeverShareAUrl() throws IOException {
    Path one = write(site, "one/index.html", "");
    Path two = write(site, "two/index.html", "");

    assertThat(urls(Folder.builder().add(two).add(one.getParent()).add(one).open()))
        .containsExactly("/one/", "/two/");
  }

  @Test
  void symbolicLinkLoopEnds() throws IOException {
    write(site, "a.html", "");
    Files.createSymbolicLink(site.resolve("loop"), site);

    assertThat(urls(Folder.open(site, ""))).containsExactly("a.html");
  }

  @Test
  void failuresAreNamedAndTheRestGoOn() throws IOException {
    write(site, "big.html", "x".repeat(11));
    write(site, "good.html", "good");
    write(site, "throws.html", "");
    Folder folder =
        Folder.builder()
            .add(site)
            .add(site.resolve("gone"))
            .reader(Page.reader().withMaxPageBytes(10))
            .open();
    List<String> done = new ArrayList<>();

    RunSummary summary =
        SiteRunner.create()
            .<String>run(
                folder,
                page -> {
                  checkArgument(!page.html().isEmpty(), "no luck");
                  return page.html();
                },
                done::add);

    assertThat(done).containsExactly("good");
    assertThat(summary.isComplete()).isFalse();
    assertThat(summary.failures())
        .map(failure -> failure.toString().replace(site + File.separator, ""))
        .containsExactly(
            "gone: no such file or folder",
            "big.html: larger than the limit of 10 bytes",
            "throws.html: no luck");
  }

  @Test
  void sourceIsReadOnlyALittleAhead() throws IOException {
    AtomicInteger taken = new AtomicInteger();
    record Numbered(String name) implements PageSource.Entry {
      @Override
      public Page read() {
        return Page.of(name, "");
      }
    }
    PageSource source =
        () -> taken.get() == 2000 ? null : new Numbered("" + taken.getAndIncrement());
    List<Integer> order = new ArrayList<>();

    SiteRunner.create()
        .withThreads(3)
        .<Integer>run(
            source,
            page -> Integer.valueOf(page.url()),
            number -> {
              assertThat(taken.get() - number).isLessThan(64);
              order.add(number);
            });

    assertThat(order).hasSize(2000).isSorted();
  }
}
