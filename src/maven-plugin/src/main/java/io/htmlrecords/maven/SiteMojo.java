package io.htmlrecords.maven;

import io.htmlrecords.preset.DocsExtractor;
import io.htmlrecords.site.Folder;
import io.htmlrecords.site.SiteExtractor;
import java.io.File;
import java.io.IOException;
import java.util.List;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;

/** What both goals read. */
public abstract class SiteMojo extends AbstractMojo {
  /** The built site. */
  @Parameter(property = "html-records.site", defaultValue = "${project.reporting.outputDirectory}")
  File site = new File("target/site");

  /** The site's URL. Without one, links work wherever the site is served. */
  @Parameter(property = "html-records.baseUrl")
  String baseUrl = "/";

  /** Globs of the only pages to read, such as {@code apidocs/**}. */
  @Parameter List<String> includePaths = List.of();

  /** Globs of pages to leave out. */
  @Parameter List<String> excludePaths = List.of();

  /** CSS selectors of what to leave out of each page. */
  @Parameter List<String> excludeSelectors = List.of();

  /** Whether the site is learned from its pages. Otherwise each page is read alone. */
  @Parameter(property = "html-records.learn")
  boolean learn = true;

  /** Whether to do nothing. */
  @Parameter(property = "html-records.skip")
  boolean skip;

  @Override
  public final void execute() throws MojoFailureException {
    if (skip) {
      return;
    }
    if (!site.isDirectory()) {
      throw new MojoFailureException(
          site + " does not exist; build the site first, or set <site> to its folder");
    }
    try {
      Folder.Builder pages = Folder.builder().add(site.toPath()).baseUrl(baseUrl);
      includePaths.forEach(pages::includePath);
      excludePaths.forEach(pages::excludePath);
      DocsExtractor.Builder extractor = DocsExtractor.builder().pageDetails(true);
      excludeSelectors.forEach(extractor::exclude);
      run(pages.open(), SiteExtractor.of(extractor.build()).withLearning(learn));
    } catch (IOException | IllegalArgumentException e) {
      throw new MojoFailureException(e.getMessage(), e);
    }
  }

  abstract void run(Folder pages, SiteExtractor extractor) throws IOException, MojoFailureException;
}
