package io.htmlrecords.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.Words;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;

/** The process's streams and environment. Results go to {@link #out}, all else to {@link #err}. */
public final class Terminal {
  private static final int BAR_WIDTH = 30;
  private static final long REDRAW_NANOS = 100_000_000;

  public final InputStream in;
  public final OutputStream out;
  public final PrintStream err;
  public final Map<String, String> environment;
  public boolean verbose;
  private final boolean interactive;
  private long drawnAt = System.nanoTime();
  private boolean barShown;

  public Terminal(
      InputStream in,
      OutputStream out,
      OutputStream err,
      Map<String, String> environment,
      boolean interactive) {
    this.in = in;
    this.out = out;
    this.err = new PrintStream(err, true, UTF_8);
    this.environment = environment;
    this.interactive = interactive;
  }

  public static Terminal system() {
    // System.out would hide a closed pipe or a full disk.
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    return new Terminal(System.in, out, System.err, System.getenv(), errIsTerminal());
  }

  private static boolean errIsTerminal() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException notLinux) {
      return hasConsole();
    }
  }

  @SuppressWarnings("SystemConsoleNull") // From Java 22 on, isTerminal decides instead.
  private static boolean hasConsole() {
    java.io.Console console = System.console();
    try {
      return console != null
          && (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException before22) {
      return true;
    }
  }

  /** Writes a line of results. */
  public synchronized void print(String line) throws IOException {
    clearBar();
    out.write((Words.printable(line) + "\n").getBytes(UTF_8));
  }

  /** Writes a value as one JSON line. */
  public void printJson(Object value) throws IOException {
    out.write(Json.bytes(value));
    out.write('\n');
  }

  public synchronized void say(String message) {
    clearBar();
    err.println(Words.printable(message));
  }

  public void warn(String message) {
    say("warning: " + message);
  }

  public void error(String message) {
    say("error: " + message);
  }

  public void report(String message, Throwable cause) {
    error(message);
    if (verbose) {
      say(Throwables.getStackTraceAsString(cause));
    }
  }

  synchronized void progress(int done, OptionalInt total) {
    if (!interactive || (barShown && System.nanoTime() - drawnAt < REDRAW_NANOS)) {
      return;
    }
    int all = Math.max(done, total.orElse(done));
    int filled = (int) ((long) BAR_WIDTH * done / Math.max(1, all));
    String bar = "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled);
    err.printf(Locale.ROOT, "\r[%s] %,d of %,d pages", bar, done, all);
    drawnAt = System.nanoTime();
    barShown = true;
  }

  private void clearBar() {
    if (barShown) {
      err.print("\r" + " ".repeat(BAR_WIDTH + 40) + "\r");
      barShown = false;
    }
  }
}
