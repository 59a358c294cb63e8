package io.htmlrecords.cli.option;

import io.htmlrecords.Page;
import io.htmlrecords.site.SiteRunner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The limits of a run over many pages. */
public final class RunOptions {
  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each processor.")
  @Nullable Integer threads;

  @Option(
      names = "--max-page-bytes",
      paramLabel = "N",
      description = "Refuse larger pages. Default: 67108864 (64 MB).")
  @Nullable Integer maxPageBytes;

  public SiteRunner runner() {
    return threads == null ? SiteRunner.create() : SiteRunner.create().withThreads(threads);
  }

  public Page.Reader reader() {
    return maxPageBytes == null ? Page.reader() : Page.reader().withMaxPageBytes(maxPageBytes);
  }
}
