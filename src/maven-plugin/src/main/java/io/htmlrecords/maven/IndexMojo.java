package io.htmlrecords.maven;

import io.htmlrecords.format.RecordFormat;
import io.htmlrecords.index.Publication;
import io.htmlrecords.index.PublishResult;
import io.htmlrecords.index.SearchIndex;
import io.htmlrecords.site.Folder;
import io.htmlrecords.site.RunSummary;
import io.htmlrecords.site.SiteExtractor;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Writes a static search index into a built site. */
@Mojo(
    name = "index",
    defaultPhase = LifecyclePhase.SITE,
    threadSafe = true,
    requiresProject = false)
public final class IndexMojo extends SiteMojo {
  /** The index's folder. The default is {@code site-search} in the site. */
  @Parameter(property = "html-records.index")
  @Nullable File index;

  /**
   * Where the records are kept, as JSON Lines. The default is {@code
   * target/html-records/records.jsonl}.
   */
  @Parameter(property = "html-records.records")
  @Nullable File records;

  /** By how many percent the number of records may fall. */
  @Parameter(property = "html-records.maxLossPercent")
  double maxLossPercent = 10;

  @Override
  void run(Folder pages, SiteExtractor extractor) throws IOException {
    Path file = output(records, "records.jsonl").toAbsolutePath();
    Files.createDirectories(file.getParent());
    RunSummary summary;
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      summary =
          extractor.run(
              pages,
              (docs, page) -> RecordFormat.RECORDS.toBytes(docs.extract(page)),
              lines -> {
                for (byte[] line : lines) {
                  out.write(line);
                  out.write('\n');
                }
              });
    }
    summary.failures().forEach(failure -> getLog().error(failure.toString()));
    SearchIndex target =
        SearchIndex.staticFiles(index != null ? index.toPath() : site().resolve("site-search"));
    Publication publication =
        Publication.builder(file)
            .complete(summary.isComplete())
            .maxLossPercent(maxLossPercent)
            .build();
    PublishResult result = target.publish(publication);
    result.warnings().forEach(getLog()::warn);
    getLog().info(target + " now holds " + result);
    getLog().info("Pages show the search if they load its dialog.js, as a module.");
  }
}
