package io.htmlrecords.maven;

import io.htmlrecords.check.CheckResult;
import io.htmlrecords.check.Problem;
import io.htmlrecords.check.SiteCheck;
import io.htmlrecords.site.Folder;
import io.htmlrecords.site.SiteExtractor;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Audits the extraction of a built site, and fails the build on an error. */
@Mojo(
    name = "check",
    defaultPhase = LifecyclePhase.SITE,
    threadSafe = true,
    requiresProject = false)
public final class CheckMojo extends SiteMojo {
  private static final int MOST_LOGGED = 50;

  /**
   * The report, with each page's records and what was left out. The default is {@code
   * target/html-records/report.html}.
   */
  @Parameter(property = "html-records.report")
  @Nullable File report;

  /** An earlier file of records, from whose count this one may not drift by over 10%. */
  @Parameter(property = "html-records.baseline")
  @Nullable File baseline;

  /** Whether warnings fail the build too. */
  @Parameter(property = "html-records.strict")
  boolean strict;

  @Override
  void run(Folder pages, SiteExtractor extractor) throws IOException, MojoFailureException {
    Path file = output(report, "report.html");
    SiteCheck.Builder check = SiteCheck.builder(extractor).htmlReport(file);
    if (baseline != null) {
      check.baseline(baseline.toPath());
    }
    CheckResult result = check.build().run(pages);
    for (Problem problem : result.problems().stream().limit(MOST_LOGGED).toList()) {
      if (problem.isError()) {
        getLog().error(problem.toString());
      } else {
        getLog().warn(problem.toString());
      }
    }
    String summary = result + "; the report is " + file;
    if (result.hasErrors() || (strict && !result.problems().isEmpty())) {
      throw new MojoFailureException(summary);
    }
    getLog().info(summary);
  }
}
