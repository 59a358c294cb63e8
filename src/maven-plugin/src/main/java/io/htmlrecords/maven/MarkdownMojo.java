package io.htmlrecords.maven;

import io.htmlrecords.preset.DocsExtractor;
import io.htmlrecords.site.Folder;
import io.htmlrecords.site.MarkdownSite;
import io.htmlrecords.site.RunSummary;
import io.htmlrecords.site.SiteExtractor;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Writes a built site's pages as Markdown, with llms.txt and llms-full.txt. */
@Mojo(
    name = "markdown",
    defaultPhase = LifecyclePhase.SITE,
    threadSafe = true,
    requiresProject = false)
public final class MarkdownMojo extends SiteMojo {
  /** Where to write. The default is the site's own folder. */
  @Parameter(property = "html-records.markdown")
  @Nullable File markdown;

  @Override
  DocsExtractor.Builder preset() {
    return MarkdownSite.preset();
  }

  @Override
  void run(Folder pages, SiteExtractor extractor) throws IOException, MojoFailureException {
    Path folder = markdown != null ? markdown.toPath() : site();
    RunSummary summary = MarkdownSite.write(extractor, pages, baseUrl, folder);
    summary.failures().forEach(failure -> getLog().error(failure.toString()));
    if (!summary.isComplete()) {
      throw new MojoFailureException(summary + "; llms.txt is as it was");
    }
    getLog().info("The list of the pages is " + folder.resolve("llms.txt"));
  }
}
