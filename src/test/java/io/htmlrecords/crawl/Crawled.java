package io.htmlrecords.crawl;

import static io.htmlrecords.Fixtures.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.htmlrecords.Extractor;
import io.htmlrecords.HierarchyExtractor;
import io.htmlrecords.LoopbackSite;
import io.htmlrecords.Record;
import io.htmlrecords.docsearch.DocSearchConfig;
import io.htmlrecords.site.RunSummary;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Everything that one crawl reported. URLs on the given site are cut down to their paths. */
final class Crawled implements Crawler.Listener {
  final List<Record> records = new ArrayList<>();
  final Map<String, String> skipped = new LinkedHashMap<>();
  final List<String> warnings = new ArrayList<>();
  final List<String> failures = new ArrayList<>();
  private final String origin;

  private Crawled(LoopbackSite site) {
    origin = site.url("");
  }

  static Crawled of(LoopbackSite site, String path) throws IOException {
    return of(site, Crawler.builder(site.url(path)));
  }

  static Crawled of(LoopbackSite site, Crawler.Builder builder) throws IOException {
    return of(site, builder, HierarchyExtractor.create());
  }

  static Crawled of(LoopbackSite site, DocSearchConfig config) throws IOException {
    return of(site, Crawler.builder(config), config.extractor());
  }

  static Crawled of(LoopbackSite site, Crawler.Builder builder, Extractor extractor)
      throws IOException {
    Crawled crawled = new Crawled(site);
    RunSummary summary =
        builder
            .retries(2, Duration.ofMillis(1))
            .listener(crawled)
            .build()
            .extract(extractor, crawled.records::addAll);
    summary.failures().forEach(failure -> crawled.failures.add(crawled.local(failure.toString())));
    assertThat(summary.isComplete()).isEqualTo(crawled.failures.isEmpty());
    return crawled;
  }

  /** A config from single-quoted keys, in which {@code @} stands for the site's origin. */
  static DocSearchConfig config(LoopbackSite site, String keys) {
    String common = "{'index_name': 'x', 'selectors': {'lvl0': 'h1', 'text': 'p'}, ";
    return DocSearchConfig.parse(json(common + keys.replace("@", site.url("")) + "}").toString());
  }

  private String local(String text) {
    return text.replace(origin, "");
  }

  List<String> urls() {
    return records.stream().map(record -> local(record.url())).toList();
  }

  @Override
  public void onSkip(String url, String reason) {
    skipped.put(local(url), reason);
  }

  @Override
  public void onWarning(String message) {
    warnings.add(local(message));
  }
}
