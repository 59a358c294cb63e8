package io.htmlrecords.cli.option;

import static com.google.common.base.Preconditions.checkArgument;

import io.htmlrecords.Extractor;
import io.htmlrecords.internal.Problems;
import io.htmlrecords.internal.parse.TextFiles;
import io.htmlrecords.preset.DocsExtractor;
import io.htmlrecords.preset.LearnedSite;
import io.htmlrecords.site.SiteExtractor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which pages and parts of them count, and whether the site is learned. */
public final class ReadingOptions {
  @Option(names = "--exclude", paramLabel = "CSS", description = "What to leave out. Repeatable.")
  List<String> exclusions = new ArrayList<>();

  @Option(names = "--include-noindex", description = "Also index pages marked noindex.")
  public boolean includeNoindex;

  @Option(names = "--include-redirects", description = "Also index redirect stubs.")
  boolean includeRedirects;

  @Option(
      names = "--include-generated",
      description = "Also index error, search, index and source pages, listings and copies.")
  boolean includeGenerated;

  @Option(names = "--no-learn", description = "Read each page alone.")
  boolean noLearn;

  @Option(
      names = "--learned",
      paramLabel = "FILE",
      description = "Use what the learn command wrote, and learn nothing.")
  @Nullable Path learned;

  public DocsExtractor docs(DocsExtractor.Builder builder) {
    checkArgument(learned == null || !noLearn, "--learned cannot be combined with --no-learn");
    exclusions.forEach(builder::exclude);
    DocsExtractor docs =
        builder
            .skipNoindex(!includeNoindex)
            .skipRedirects(!includeRedirects)
            .skipGenerated(!includeGenerated)
            .build();
    return learned == null ? docs : docs.withSite(read(learned));
  }

  private static LearnedSite read(Path file) {
    try {
      return LearnedSite.parse(TextFiles.read(file));
    } catch (IOException | IllegalArgumentException e) {
      throw new IllegalArgumentException(Problems.describe(file.toString(), e), e);
    }
  }

  public SiteExtractor site(Extractor extractor, RunOptions run) {
    return SiteExtractor.of(extractor)
        .withRunner(run.runner())
        .withLearning(!noLearn && learned == null);
  }
}
