package io.htmlrecords.cli;

import io.htmlrecords.cli.option.Indexes;
import io.htmlrecords.cli.output.Exit;
import io.htmlrecords.index.SearchIndex;
import io.htmlrecords.index.internal.files.StaticIndex;
import io.htmlrecords.search.SearchServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "serve", description = "Preview an index, or a site with its search, on loopback.")
final class ServeCommand implements Callable<Integer> {
  @ParentCommand Main main;

  @Parameters(
      paramLabel = "DIR",
      description = "An index, or a site that the index command has given one.")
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
    if (Files.exists(folder.resolve("index.html")) && !Indexes.isSite(folder)) {
      throw new IOException(
          folder + ": is not an index, and has none; run the index command on it first");
    }
    SearchServer.Builder builder =
        Indexes.isSite(folder)
            ? SearchServer.builder(SearchIndex.staticFiles(folder.resolve(StaticIndex.USUAL_NAME)))
                .site(folder)
            : SearchServer.builder(Indexes.inFolder(folder));
    builder.port(port);
    origins.forEach(builder::allowOrigin);
    try (SearchServer server = builder.start()) {
      main.terminal.say("Serving " + folder + " at " + server.url() + " until you press Ctrl+C");
      Thread.sleep(Long.MAX_VALUE);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return Exit.DONE;
  }
}
