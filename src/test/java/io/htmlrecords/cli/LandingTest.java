package io.htmlrecords.cli;

import static io.htmlrecords.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import io.htmlrecords.LoopbackSite;
import io.htmlrecords.Tab;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Clicks 50 hits in Chromium, and checks that the matched words are in view. {@code
 * -Dlanding.site=FOLDER} takes a real manual in place of the made-up one.
 */
class LandingTest {
  private static final String TAG = "<script type=module src=/site-search/dialog.js></script>";
  private static final String MARKED_IN_VIEW =
      """
      const done = arguments[0], end = Date.now() + 5000;
      (function look() {
        const [range] = CSS.highlights.get('site-search') ?? [], box = range?.getBoundingClientRect();
        const isInView = box && box.width > 0 && box.top >= 0 && box.bottom <= innerHeight && box.left < innerWidth;
        isInView || Date.now() > end ? done(isInView ? range.toString() : '') : setTimeout(look, 20);
      })();""";

  @AutoClose private final LoopbackSite host = new LoopbackSite();
  @AutoClose private Tab tab;
  @TempDir Path site;

  private final Random random = new Random(3);

  private void makeSite() throws IOException {
    String real = System.getProperty("landing.site");
    if (real != null) {
      try (Stream<Path> files = Files.walk(Path.of(real))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          Path copy = site.resolve(Path.of(real).relativize(file));
          Files.createDirectories(copy.getParent());
          Files.copy(file, copy);
          if (file.toString().endsWith(".html")) {
            Files.writeString(copy, TAG, StandardOpenOption.APPEND);
          }
        }
      }
      return;
    }
    List<String> shapes =
        List.of(
            "<p>%s <b>%s</b>.</p>",
            "<table><tr><td>%s<td>%s</table>",
            "<pre>%s\n%s</pre>",
            "<details><summary>More</summary><p>%s %s.</p></details>");
    for (int page = 0; page < 6; page++) {
      StringBuilder html =
          new StringBuilder("<!doctype html>" + TAG + "<main><h1>Page " + page + "</h1>");
      for (int block = 0; block < 150; block++) {
        html.append(
            block % 60 == 59 && page % 2 == 0
                ? "<h2 id=s" + block + ">Part " + block + "</h2>"
                : "");
        html.append(
            shapes.get(random.nextInt(shapes.size())).formatted(madeUpWords(), madeUpWords()));
      }
      write(site, page + ".html", html.toString());
    }
  }

  private String madeUpWords() {
    return random
        .ints(6, 1 << 26, 1 << 30)
        .mapToObj(number -> Integer.toString(number, 36).replaceAll("\\d", "e"))
        .collect(Collectors.joining(" "));
  }

  @Test
  void aClickLandsOnTheMatchedWords() throws IOException {
    tab = new Tab();
    makeSite();
    List<List<String>> texts =
        Cli.run("extract", site).values("text").stream()
            .map(
                text ->
                    Pattern.compile("\\b\\p{L}{5,}\\b")
                        .matcher(text)
                        .results()
                        .map(MatchResult::group)
                        .toList())
            .filter(words -> words.size() > 5)
            .toList();
    assertThat(Cli.run("index", site).exit()).isZero();
    write(site, "start.html", "<!doctype html>" + TAG);
    host.files("/", site, Map.of());

    List<String> missed = new ArrayList<>();
    for (int click = 0; click < 50; click++) {
      String query = String.join(" ", texts.get(random.nextInt(texts.size())).subList(2, 5));
      // Every other search starts where the last one landed, which may be the hit's own page.
      if (click % 2 == 0) {
        tab.driver.get(host.url("/start.html"));
      }
      tab.find("#site-search-button").click();
      tab.driver.executeScript(
          "CSS.highlights.clear(); document.querySelector('#site-search-hits').replaceChildren(); const box = document.querySelector('#site-search input'); box.value = arguments[0]; box.dispatchEvent(new Event('input'))",
          query);
      tab.find("#site-search [role=option]").click();
      String marked =
          String.valueOf(tab.driver.executeAsyncScript(MARKED_IN_VIEW))
              .strip()
              .toLowerCase(Locale.ROOT);
      if (marked.length() < 3 || !query.toLowerCase(Locale.ROOT).contains(marked.substring(0, 3))) {
        missed.add(query + " at " + tab.driver.getCurrentUrl() + ": " + marked);
      }
      if (click < 4) {
        tab.screenshot("landing-" + click);
      }
    }
    assertThat(missed).hasSizeLessThanOrEqualTo(System.getProperty("landing.site") == null ? 0 : 1);
  }
}
