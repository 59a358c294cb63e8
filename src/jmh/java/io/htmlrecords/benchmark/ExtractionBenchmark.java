package io.htmlrecords.benchmark;

import io.htmlrecords.Extractor;
import io.htmlrecords.HierarchyExtractor;
import io.htmlrecords.Page;
import io.htmlrecords.docsearch.DocSearchConfig;
import io.htmlrecords.preset.DocsExtractor;
import io.htmlrecords.site.Folder;
import io.htmlrecords.site.SiteRunner;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jsoup.Jsoup;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** Times one pass over a site that is already in memory: parsing alone, then each extractor. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(2)
@Warmup(iterations = 6, time = 2)
@Measurement(iterations = 5, time = 2)
public class ExtractionBenchmark {
  @Param("src/example/site")
  public String site = "";

  private final List<Page> pages = new ArrayList<>();
  private final Extractor paragraphs = HierarchyExtractor.create();

  private final Extractor docs = DocsExtractor.create();

  private final Extractor markdown = DocsExtractor.builder().markdown(true).sections(2000).build();

  private final Extractor config =
      DocSearchConfig.parse(
              """
              {"index_name": "benchmark", "start_urls": ["https://docs.example/"],
               "selectors_exclude": ["nav"],
               "selectors": {"lvl0": {"selector": "//title", "type": "xpath", "global": true},
                             "lvl1": "body h1", "lvl2": "body h2", "lvl3": "body h3", "text": "body p, body li"}}""")
          .extractor();

  @Setup
  public void readSite() throws IOException {
    SiteRunner.create()
        .<Page>run(Folder.open(Path.of(site), "https://docs.example/"), page -> page, pages::add);
  }

  @Benchmark
  public void parseAlone(Blackhole sink) {
    pages.forEach(page -> sink.consume(Jsoup.parse(page.html())));
  }

  @Benchmark
  public void config(Blackhole sink) {
    pages.forEach(page -> sink.consume(config.extract(page)));
  }

  @Benchmark
  public void docs(Blackhole sink) {
    pages.forEach(page -> sink.consume(docs.extract(page)));
  }

  @Benchmark
  public void markdown(Blackhole sink) {
    pages.forEach(page -> sink.consume(markdown.extract(page)));
  }

  @Benchmark
  public void paragraphs(Blackhole sink) {
    pages.forEach(page -> sink.consume(paragraphs.extract(page)));
  }
}
