package io.htmlrecords.cli;

import io.htmlrecords.index.SearchIndex;
import io.htmlrecords.search.SearchServer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "serve", description = "Serve a search page and Algolia's query call on loopback.")
final class ServeCommand implements Callable<Integer> {
  @ParentCommand Main main;

  @Parameters(paramLabel = "DIR", description = "A local index.")
  Path folder;

  @Option(names = "--port", paramLabel = "N", description = "Default: 8108. 0 takes any free one.")
  int port = 8108;

  @Option(
      names = "--allow-origin",
      paramLabel = "URL",
      description = "Let this site's pages call the server, beside those on loopback. Repeatable.")
  List<String> origins = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    SearchServer.Builder builder = SearchServer.builder(SearchIndex.local(folder)).port(port);
    origins.forEach(builder::allowOrigin);
    try (SearchServer server = builder.start()) {
      main.terminal.say("Serving " + folder + " at " + server.url() + " until you press Ctrl+C");
      Thread.sleep(Long.MAX_VALUE);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return Main.DONE;
  }
}
