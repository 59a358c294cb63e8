package io.htmlrecords.search;

import static io.htmlrecords.Fixtures.EXAMPLE_SITE;
import static org.assertj.core.api.Assertions.assertThat;

import io.htmlrecords.Extractor;
import io.htmlrecords.LoopbackSite;
import io.htmlrecords.Page;
import io.htmlrecords.Record;
import io.htmlrecords.Tab;
import io.htmlrecords.format.RecordFormat;
import io.htmlrecords.index.Publication;
import io.htmlrecords.index.SearchIndex;
import io.htmlrecords.preset.DocsExtractor;
import io.htmlrecords.site.Folder;
import io.htmlrecords.site.SiteRunner;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Searches the example site in Chromium, with the real DocSearch widget and with our own page. */
class WidgetTest {
  private static final String HOSTILE = "<img src=x onerror=\"window.ran=1\"> trap";
  private static final String WIDGET =
      """
      <link rel="stylesheet" href="/widget.css"><div id="docsearch"></div><script src="/widget.js"></script>
      <script>
      (window.docsearch.default || window.docsearch)({
        container: '#docsearch', appId: 'local', apiKey: 'none', indexName: 'docs', indices: ['docs'],
        transformSearchClient: client => ({...client, search: body =>
          fetch('SERVER1/indexes/*/queries', {method: 'POST', body: JSON.stringify(body)}).then(r => r.json())})
      });
      </script>""";

  @AutoClose private final LoopbackSite site = new LoopbackSite();
  @AutoClose private SearchServer server;
  @AutoClose private Tab tab;

  @BeforeEach
  void serveTheExampleSite(@TempDir Path folder) throws IOException {
    tab = new Tab();
    Extractor docs = DocsExtractor.create();
    List<Record> records = new ArrayList<>();
    SiteRunner.create()
        .run(Folder.open(EXAMPLE_SITE, site.url("/")), docs::extract, records::addAll);
    records.addAll(
        docs.extract(
            Page.of(
                site.url("/trap"),
                "<h1>Page</h1><h2 id=t>" + HOSTILE.replace("<", "&lt;") + "</h2><p>Text")));
    SearchIndex index = SearchIndex.local(folder);
    index.publish(Publication.builder(RecordFormat.DOCSEARCH_V3.toJson(records)).build());
    server = SearchServer.builder(index).start();
    site.folder(
        EXAMPLE_SITE,
        html -> html.replace("</body>", WIDGET.replace("SERVER", server.url().toString())));
  }

  private void searchTwice(String box, String picture) throws IOException {
    tab.find(box).sendKeys("trap");
    assertThat(tab.link("onerror").getText()).contains(HOSTILE);
    assertThat(
            tab.driver.executeScript("return window.ran || document.querySelector('img[onerror]')"))
        .isNull();
    tab.screenshot(picture + "-escaping");
    tab.find(box).sendKeys("\b\b\b\btime zo");
    tab.find("a[href$='#time-zones'] mark");
    tab.screenshot(picture);
    tab.driver.executeScript("document.querySelector(`a[href$='#time-zones']`).click()");
    assertThat(tab.find(":target").getText()).startsWith("Time zones");
  }

  @ParameterizedTest
  @ValueSource(strings = {"3", "5"})
  void theDocSearchWidget(String version) throws IOException {
    Tab.serveWidget(site, version);
    tab.driver.get(site.url("/"));
    tab.find(".DocSearch-Button").click();
    searchTwice(".DocSearch-Input", "widget-" + version);
  }

  @Test
  void ourOwnPage() throws IOException {
    tab.driver.get(server.url().toString());
    searchTwice("input", "search-page");
  }
}
