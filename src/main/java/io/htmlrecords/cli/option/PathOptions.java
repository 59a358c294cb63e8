package io.htmlrecords.cli.option;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** Which of a site's pages are read, and how their URLs end. */
final class PathOptions {
  @Option(
      names = "--include-path",
      paramLabel = "GLOB",
      description = "Read only these paths, such as 'guide/**'. Repeatable.")
  List<String> included = new ArrayList<>();

  @Option(
      names = "--exclude-path",
      paramLabel = "GLOB",
      description = "Leave out these paths. Repeatable.")
  List<String> excluded = new ArrayList<>();

  @Option(names = "--clean-urls", description = "Link to /a for a.html.")
  boolean cleanUrls;
}
