package io.htmlrecords.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableList;
import io.htmlrecords.cli.output.Exit;
import io.htmlrecords.cli.output.Terminal;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.Problems;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The command line. */
@Command(
    name = "html-records",
    description = "Turns HTML into search records.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    usageHelpWidth = 100,
    sortOptions = false,
    versionProvider = Main.Version.class)
public final class Main {

  private static final ImmutableList<Class<?>> COMMANDS =
      ImmutableList.of(
          ExtractCommand.class,
          IndexCommand.class,
          ExplainCommand.class,
          LearnCommand.class,
          MarkdownCommand.class,
          CrawlCommand.class,
          ValidateCommand.class,
          CheckCommand.class,
          DiffCommand.class,
          SettingsCommand.class,
          PublishCommand.class,
          RunCommand.class,
          SearchCommand.class,
          ServeCommand.class);

  final Terminal terminal;

  private Main(Terminal terminal) {
    this.terminal = terminal;
  }

  @Option(
      names = "--verbose",
      scope = ScopeType.INHERIT,
      description = "Show stack traces, and every skipped page.")
  void setVerbose(boolean verbose) {
    terminal.verbose = verbose;
  }

  /** Runs a command and exits with its code. */
  public static void main(String[] args) {
    // Else Java sends no password to a proxy for an https site.
    System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
    // Else each answer of serve waits for a delayed acknowledgement.
    System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
    // Jackson is loaded on another core, while the arguments are read.
    Thread loader = new Thread(() -> Json.bytes(Map.of()));
    loader.setDaemon(true);
    loader.start();
    System.exit(run(Terminal.system(), args));
  }

  static int run(Terminal terminal, String... args) {
    // Java has already replaced what the locale cannot spell, and the bytes are lost.
    if (Stream.of(args).anyMatch(argument -> argument.indexOf(0xFFFD) >= 0)) {
      terminal.error(
          "an argument has letters that the system's locale cannot pass on; set LC_ALL=C.UTF-8");
      return Exit.USAGE;
    }
    Main main = new Main(terminal);
    PrintWriter help = new PrintWriter(new OutputStreamWriter(terminal.out, UTF_8), true);
    CommandLine line = new CommandLine(main);
    // Reading every command's annotations would take longer than many a run.
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(
                type -> args.length > 0 && type.getAnnotation(Command.class).name().equals(args[0]))
            .toList();
    (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
    line.addSubcommand(CommandLine.HelpCommand.class);
    // A query is text, so a search for --force is not a mistaken option.
    Optional.ofNullable(line.getSubcommands().get("search"))
        .ifPresent(
            search ->
                search
                    .setUnmatchedOptionsArePositionalParams(true)
                    .setPosixClusteredShortOptionsAllowed(false));
    return line.setExpandAtFiles(false)
        .setOut(help)
        .setErr(new PrintWriter(new OutputStreamWriter(terminal.err, UTF_8), true))
        .setParameterExceptionHandler((e, given) -> main.wrongUsage(e))
        .setExecutionExceptionHandler((e, command, parsed) -> main.failed(e))
        .execute(args);
  }

  private int wrongUsage(ParameterException e) {
    CommandLine command = e.getCommandLine();
    if (command.getParent() == null && !(e instanceof CommandLine.UnmatchedArgumentException)) {
      command.usage(command.getErr());
      return Exit.USAGE;
    }
    terminal.error(Problems.describe(e));
    CommandLine.UnmatchedArgumentException.printSuggestions(e, command.getErr());
    terminal.say("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return Exit.USAGE;
  }

  private int failed(Exception e) {
    terminal.report(Problems.describe(e), e);
    // The library refuses bad selectors, configs and limits in this way.
    return e instanceof IllegalArgumentException ? Exit.USAGE : Exit.FAILED;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"html-records " + requireNonNullElse(version, "(not packaged)")};
    }
  }
}
