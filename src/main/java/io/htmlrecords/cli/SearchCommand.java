package io.htmlrecords.cli;

import static com.google.common.base.Preconditions.checkArgument;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Iterables;
import io.htmlrecords.cli.option.Indexes;
import io.htmlrecords.cli.option.TrustOptions;
import io.htmlrecords.cli.output.Exit;
import io.htmlrecords.index.Hit;
import io.htmlrecords.index.SearchIndex;
import io.htmlrecords.index.SearchQuery;
import io.htmlrecords.index.internal.files.StaticIndex;
import io.htmlrecords.internal.Json;
import io.htmlrecords.search.GlobalSearch;
import io.htmlrecords.search.Site;
import io.htmlrecords.search.SiteHit;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "search", description = "Search an index.")
final class SearchCommand implements Callable<Integer> {
  @ParentCommand Main main;
  @CommandLine.Spec CommandLine.Model.CommandSpec command;

  @Parameters(index = "0", paramLabel = "TARGET", description = Indexes.TARGETS)
  String index;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "QUERY",
      description = "Words. Put -- before any that look like options.")
  List<String> words;

  @Option(names = "--json", description = "Write one hit a line.")
  boolean json;

  @Option(names = "--limit", paramLabel = "N", description = "Hits for each index. Default: 10.")
  int limit = 10;

  @Option(
      names = "--filter",
      paramLabel = "FIELD:VALUE",
      description = "Repeatable; all must hold.")
  List<String> filters = new ArrayList<>();

  @Option(
      names = "--sort",
      paramLabel = "FIELD[:desc]",
      description =
          "Order by a field, such as date:desc. With it, a query of \"\" lists the pages.")
  @Nullable String sort;

  @Option(names = "--also", paramLabel = "INDEX", description = "Another site's index. Repeatable.")
  List<String> others = new ArrayList<>();

  @Option(names = "--path", paramLabel = "PATH", description = "Put pages under this path first.")
  String path = "";

  @Option(names = "--platform", paramLabel = "SLUG", description = "Put this platform first.")
  String platform = "";

  @Mixin TrustOptions trust;

  @Override
  public Integer call() throws IOException {
    if (words.size() > 1 && !command.commandLine().getParseResult().originalArgs().contains("--")) {
      words.forEach(
          word ->
              checkArgument(
                  !word.matches("--?[a-z]\\S*"),
                  "Unknown option %s; put -- before a query that has one",
                  word));
    }
    String text = String.join(" ", words);
    boolean lists = text.isBlank() && (sort != null || !filters.isEmpty());
    SearchQuery query = (lists ? SearchQuery.all() : SearchQuery.of(text)).withLimit(limit);
    if (sort != null) {
      query = query.withSort(sort.replaceFirst(":(asc|desc)$", ""), sort.endsWith(":desc"));
    }
    for (String filter : filters) {
      query = query.withFilter(filter);
    }
    try (Indexes indexes = new Indexes(main.terminal.environment, trust.certificates)) {
      if (lists) {
        for (String name : Iterables.concat(List.of(index), others)) {
          for (Hit hit : open(indexes, name).search(query).hits()) {
            print(name, hit);
          }
        }
        return Exit.DONE;
      }
      List<Site> sites =
          Stream.concat(Stream.of(index), others.stream())
              .map(name -> Site.builder(name, open(indexes, name)).pathBias(true).build())
              .toList();
      GlobalSearch search =
          GlobalSearch.of(sites).withSearchAllIndexes(true).withPath(path).withPlatform(platform);
      List<SiteHit> hits =
          search.search(query).stream().flatMap(site -> site.hits().stream()).toList();
      for (SiteHit hit : hits) {
        print(hit.site(), hit.hit());
      }
      if (hits.isEmpty()) {
        main.terminal.say("No results.");
      }
    }
    return Exit.DONE;
  }

  private static SearchIndex open(Indexes indexes, String name) {
    boolean isSite = new File(name).isDirectory() && Indexes.isSite(Path.of(name));
    return isSite
        ? SearchIndex.staticFiles(Path.of(name, StaticIndex.USUAL_NAME))
        : indexes.open(name);
  }

  private void print(String site, Hit hit) throws IOException {
    if (json) {
      main.terminal.printJson(Json.MAPPER.<ObjectNode>valueToTree(hit).put("site", site));
      return;
    }
    String snippet = Jsoup.parseBodyFragment(hit.snippetHtml()).text();
    main.terminal.print((others.isEmpty() ? "" : site + ": ") + String.join(" > ", hit.headings()));
    main.terminal.print("  " + hit.url() + (snippet.isEmpty() ? "" : "\n  " + snippet) + "\n");
  }
}
