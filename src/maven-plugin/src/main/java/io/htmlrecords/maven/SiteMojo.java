package io.htmlrecords.maven;

import io.htmlrecords.preset.DocsExtractor;
import io.htmlrecords.site.Folder;
import io.htmlrecords.site.SiteExtractor;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** What every goal reads. */
public abstract class SiteMojo extends AbstractMojo {
  /** The built site. The default is the project's, {@code target/site}. */
  @Parameter(property = "html-records.site")
  @Nullable File site;

  /** The site's URL. Without one, links work wherever the site is served. */
  @Parameter(property = "html-records.baseUrl")
  String baseUrl = "/";

  /** Globs of the only pages to read, such as {@code apidocs/**}. */
  @Parameter(property = "html-records.includePaths")
  List<String> includePaths = List.of();

  /** Globs of pages to leave out. */
  @Parameter(property = "html-records.excludePaths")
  List<String> excludePaths = List.of();

  /** CSS selectors of what to leave out of each page. */
  @Parameter(property = "html-records.excludeSelectors")
  List<String> excludeSelectors = List.of();

  /** Whether the site is learned from its pages. Otherwise each page is read alone. */
  @Parameter(property = "html-records.learn")
  boolean learn = true;

  /** Whether to do nothing. */
  @Parameter(property = "html-records.skip")
  boolean skip;

  @Parameter(defaultValue = "${project.reporting.outputDirectory}", readonly = true)
  String projectSite = "";

  @Parameter(defaultValue = "${project.build.directory}", readonly = true)
  String projectBuild = "";

  @Parameter(defaultValue = "${mojoExecution.executionId}", readonly = true)
  String execution = "";

  @Parameter(defaultValue = "${maven.site.skip}", readonly = true)
  boolean isSiteSkipped;

  @Parameter(defaultValue = "${maven.javadoc.skip}", readonly = true)
  boolean isJavadocSkipped;

  @Override
  public final void execute() throws MojoFailureException {
    if (skip) {
      return;
    }
    if (!Files.isDirectory(site())) {
      boolean isExpected = site != null || execution.equals("default-cli");
      if (isExpected && !isSiteSkipped && !isJavadocSkipped) {
        throw new MojoFailureException(
            site()
                + " does not exist; build the site first, set html-records.site to its folder, or set html-records.skip");
      }
      getLog()
          .warn("Skipped, because " + site() + " was not built; html-records.skip does so quietly");
      return;
    }
    try {
      Folder.Builder pages = Folder.builder().add(site()).baseUrl(baseUrl);
      includePaths.forEach(pages::includePath);
      excludePaths.forEach(pages::excludePath);
      DocsExtractor.Builder extractor = preset();
      excludeSelectors.forEach(extractor::exclude);
      run(pages.open(), SiteExtractor.of(extractor.build()).withLearning(learn));
    } catch (IOException | IllegalArgumentException e) {
      throw new MojoFailureException(e.getMessage(), e);
    }
  }

  final Path site() {
    return site != null ? site.toPath() : folderOr(projectSite, "target/site");
  }

  /** The file that was asked for, else one of this name in the build's folder. */
  final Path output(@Nullable File given, String name) {
    return given != null
        ? given.toPath()
        : folderOr(projectBuild, "target").resolve("html-records").resolve(name);
  }

  /** Without a POM, Maven leaves the project's folders as expressions. */
  private static Path folderOr(String folder, String otherwise) {
    return Path.of(folder.isEmpty() || folder.contains("${") ? otherwise : folder).toAbsolutePath();
  }

  DocsExtractor.Builder preset() {
    return DocsExtractor.builder().pageDetails(true);
  }

  abstract void run(Folder pages, SiteExtractor extractor) throws IOException, MojoFailureException;
}
