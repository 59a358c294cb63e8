package io.htmlrecords.cli.option;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;

import io.htmlrecords.Page;
import io.htmlrecords.cli.output.Terminal;
import io.htmlrecords.docsearch.DocSearchConfig;
import io.htmlrecords.docsearch.internal.CrawlKeys;
import io.htmlrecords.site.Folder;
import io.htmlrecords.site.PageSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files that a command reads. */
public final class FileOptions {
  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "HTML files, folders, or - for standard input.")
  public List<Path> paths;

  @Option(
      names = "--base-url",
      paramLabel = "URL",
      description =
          "The URL of the top folder, or of the page on standard input. Default: the folder of a config's start URLs, else /.")
  public @Nullable String baseUrl;

  @Option(
      names = "--charset",
      paramLabel = "NAME",
      description = "The pages' encoding, where their meta tags are wrong or missing.")
  public @Nullable String charset;

  @Mixin PathOptions pages;

  public PageSource open(Terminal terminal, Page.Reader limited, @Nullable DocSearchConfig config)
      throws IOException {
    return open(terminal, limited, config, (file, reason) -> {});
  }

  public PageSource open(
      Terminal terminal,
      Page.Reader limited,
      @Nullable DocSearchConfig config,
      BiConsumer<String, String> onSkip)
      throws IOException {
    Page.Reader reader = charset == null ? limited : limited.withCharset(charset);
    String base = base(terminal, config);
    if (paths.contains(Path.of("-"))) {
      checkArgument(paths.size() == 1, "- (standard input) cannot be combined with other paths");
      return standardInput(() -> reader.read(base, terminal.in));
    }
    Folder.Builder folder = Folder.builder().baseUrl(base).reader(reader);
    paths.forEach(folder::add);
    pages.included.forEach(folder::includePath);
    pages.excluded.forEach(folder::excludePath);
    folder.cleanUrls(pages.cleanUrls).onSkip(onSkip);
    return folder.open();
  }

  private String base(Terminal terminal, @Nullable DocSearchConfig config) {
    for (Path path : paths) {
      checkArgument(
          !path.toString().matches("(?s)https?:.*") || Files.exists(path),
          "For a URL, use the crawl command");
    }
    if (baseUrl != null) {
      checkArgument(
          !baseUrl.matches("(localhost|[\\w-]+(\\.[\\w-]+)+)(:\\d+)?(/.*)?"),
          "The base URL needs its scheme, as in https://%s",
          baseUrl);
      if (baseUrl.matches("(?i).*\\.html?") && !paths.contains(Path.of("-"))) {
        terminal.warn("--base-url is a folder's URL: each file's path is added to it");
      }
      return baseUrl;
    }
    String folder = config == null ? null : CrawlKeys.of(config.toJson()).urls().commonFolder();
    if (folder != null) {
      terminal.say("Taking " + folder + " as the base URL; --base-url sets another.");
    }
    return requireNonNullElse(folder, "/");
  }

  private interface PageSupplier extends PageSource.Entry {
    @Override
    default String name() {
      return "standard input";
    }
  }

  private static PageSource standardInput(PageSupplier page) {
    Iterator<PageSupplier> once = List.of(page).iterator();
    return () -> once.hasNext() ? once.next() : null;
  }
}
