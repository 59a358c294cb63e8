package io.htmlrecords.site;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Joiner;
import io.htmlrecords.Extractor;
import io.htmlrecords.Page;
import io.htmlrecords.Record;
import io.htmlrecords.internal.learn.Learner;
import io.htmlrecords.internal.site.SiteJson;
import io.htmlrecords.internal.site.SiteModel;
import io.htmlrecords.preset.DocsExtractor;
import io.htmlrecords.preset.LearnedSite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;

/**
 * Makes the records of a whole site, on several threads. The docs preset first learns the site from
 * a sample of its pages. Immutable and thread-safe.
 *
 * <pre>{@code
 * List<Record> records = SiteExtractor.create().extract(Path.of("public"), "https://docs.example/");
 * }</pre>
 */
public final class SiteExtractor {
  private final Extractor extractor;
  private final SiteRunner runner;

  private final boolean learns;

  private SiteExtractor(Extractor extractor, SiteRunner runner, boolean learns) {
    this.learns = learns;
    this.extractor = requireNonNull(extractor, "extractor");
    this.runner = requireNonNull(runner, "runner");
  }

  /** Uses the docs preset, which needs no configuration. */
  public static SiteExtractor create() {
    return of(DocsExtractor.create());
  }

  /** Uses this extractor for each page. */
  public static SiteExtractor of(Extractor extractor) {
    return new SiteExtractor(extractor, SiteRunner.create(), true);
  }

  /** This extractor, on another runner's threads. */
  public SiteExtractor withRunner(SiteRunner runner) {
    return new SiteExtractor(extractor, runner, learns);
  }

  /**
   * This extractor with learning on or off. Without it, each page is read alone, and as soon as it
   * comes.
   */
  public SiteExtractor withLearning(boolean enabled) {
    return new SiteExtractor(extractor, runner, enabled);
  }

  /**
   * Learns a site and closes the source, for a pipeline that gets its pages one at a time. Pages
   * that fail are passed over.
   */
  public LearnedSite learn(PageSource source) throws IOException {
    try (Shelf pages = Shelf.of(source, runner)) {
      return valueOf(Learner.learn(pages));
    }
  }

  /** By way of JSON, so that a site that is learned now and one from a file cannot differ. */
  private static LearnedSite valueOf(SiteModel site) {
    return LearnedSite.parse(SiteJson.write(site).toString());
  }

  /**
   * The records of a built site, in the order of its pages' URLs.
   *
   * @throws IOException naming the pages that failed, which would otherwise seem deleted
   */
  public List<Record> extract(Path folder, String baseUrl) throws IOException {
    List<Record> records = new ArrayList<>();
    RunSummary summary = run(Folder.open(folder, baseUrl), Extractor::extract, records::addAll);
    if (!summary.isComplete()) {
      throw new IOException(Joiner.on("; ").join(summary.failures()));
    }
    return Collections.unmodifiableList(records);
  }

  /**
   * Streams a site of any size or source, as {@link SiteRunner#run} does. A page that fails is in
   * the summary, and the others go on.
   *
   * @param job what to do with the site's extractor and one page, such as {@code
   *     Extractor::extract}
   */
  public <T> RunSummary run(
      PageSource source,
      BiFunction<Extractor, Page, T> job,
      SiteRunner.Listener<? super T> listener)
      throws IOException {
    if (!learns || !(extractor instanceof DocsExtractor docs) || docs.hasSite()) {
      return runner.run(source, page -> job.apply(extractor, page), listener);
    }
    try (Shelf pages = Shelf.of(source, runner)) {
      SiteModel site = Learner.learn(pages);
      Extractor taught = site.isKnown() ? docs.withSite(valueOf(site)) : docs;
      return runner.run(pages, page -> job.apply(taught, page), listener);
    }
  }
}
