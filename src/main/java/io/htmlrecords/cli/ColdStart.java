package io.htmlrecords.cli;

import com.google.common.collect.ImmutableSet;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.Words;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * Tunes the command line's own JVM for one run. On few cores, the optimizing compiler takes more
 * time from a run, even of 30,000 pages, than its code gives back. A jar cannot carry JVM options,
 * and a second JVM would outlive a killed first one, so this uses a compiler directive.
 */
final class ColdStart {
  private static final int MOST_CORES = 4;

  /** The commands that keep every core busy, and then end. */
  private static final ImmutableSet<String> BATCHES =
      Words.setOf("extract index learn markdown check publish diff search");

  private ColdStart() {}

  /** Works on another core, while the arguments are read. */
  static void prepareFor(String command) {
    Thread thread =
        new Thread(
            () -> {
              Json.bytes(Map.of()); // Loads Jackson.
              if (BATCHES.contains(command)
                  && Runtime.getRuntime().availableProcessors() <= MOST_CORES) {
                try {
                  addDirective("[{match: \"*.*\", c2: {Exclude: true}}]");
                } catch (IOException | JMException | RuntimeException | LinkageError e) {
                  // Another kind of JVM, or no folder for the file. The run is only slower.
                }
              }
            });
    thread.setDaemon(true);
    thread.start();
  }

  private static void addDirective(String json) throws IOException, JMException {
    Path file = Files.createTempFile("html-records", ".json");
    file.toFile().deleteOnExit();
    Files.writeString(file, json);
    ManagementFactory.getPlatformMBeanServer()
        .invoke(
            new ObjectName("com.sun.management:type=DiagnosticCommand"),
            "compilerDirectivesAdd",
            new Object[] {new String[] {file.toString()}},
            new String[] {String[].class.getName()});
  }
}
