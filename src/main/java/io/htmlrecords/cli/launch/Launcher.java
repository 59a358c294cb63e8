package io.htmlrecords.cli.launch;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.htmlrecords.cli.Main;
import io.htmlrecords.cli.output.Exit;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/**
 * Starts the runnable jar. On few cores, the JVM's usual collector and optimizing compiler take a
 * third of a command's time, and a jar cannot carry other options. So such a command runs in a
 * second JVM. This class loads no library and has no lambda on that path, since its own start is
 * added to each run.
 */
final class Launcher {
  private static final String PARENT = "io.htmlrecords.launcher";
  private static final int MOST_CORES = 4;
  private static final long MEGABYTE = 1 << 20;

  private Launcher() {}

  public static void main(String[] args) throws InterruptedException {
    Long parent = Long.getLong(PARENT);
    if (parent != null) {
      endWith(parent);
    } else if (isWorthIt(args) && canPassOn(args)) {
      try {
        System.exit(relaunch(args));
      } catch (IOException notStarted) {
        // The command runs here instead, and is only slower.
      }
    }
    Main.main(args);
  }

  /** These commands keep every core busy, and then end. */
  private static boolean isWorthIt(String[] args) {
    return args.length > 1
        && List.of("extract", "index", "learn", "markdown", "check", "publish", "diff", "search")
            .contains(args[0])
        && Runtime.getRuntime().availableProcessors() <= MOST_CORES
        && System.getProperty("java.vm.name", "").endsWith("Server VM");
  }

  /**
   * A child gets no further open files, and may get other letters. Who tunes the JVM gets just
   * that.
   */
  private static boolean canPassOn(String[] args) {
    List<String> words = new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());
    for (String option : words) {
      if (!option.startsWith("-Xmx") && !option.startsWith("-D")) {
        return false;
      }
    }
    words.addAll(List.of(args));
    words.add(System.getProperty("java.class.path"));
    for (String word : words) {
      String value = word.substring(word.indexOf('=') + 1);
      if (value.startsWith("/dev/")
          || value.startsWith("/proc/")
          || !US_ASCII.newEncoder().canEncode(word)) {
        return false;
      }
    }
    return File.separatorChar == '/'
        && System.getenv("JAVA_TOOL_OPTIONS") == null
        && System.getenv("JDK_JAVA_OPTIONS") == null
        && System.getenv("_JAVA_OPTIONS") == null;
  }

  private static int relaunch(String[] args) throws IOException, InterruptedException {
    String java = System.getProperty("java.home") + "/bin/java";
    String jar = new File(System.getProperty("java.class.path")).getAbsolutePath();
    long heap = Runtime.getRuntime().maxMemory() / MEGABYTE;
    List<String> command =
        new ArrayList<>(
            List.of(
                java,
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:+UseTransparentHugePages",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseParallelGC",
                "-XX:-UseAdaptiveSizePolicy",
                "-XX:InitialTenuringThreshold=1",
                "-XX:MaxTenuringThreshold=1",
                "-XX:-UsePerfData",
                "-XX:MetaspaceSize=64m",
                "-Xlog:disable"));
    command.add("-Xms" + Math.min(512, heap) + "m");
    command.add("-Xmn" + Math.min(256, heap / 4) + "m");
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    ClassArchive archive = new ClassArchive(java, jar, args[0].equals("index"));
    command.addAll(archive.options());
    command.addAll(
        List.of(
            "-D" + PARENT + "=" + ProcessHandle.current().pid(),
            "-cp",
            jar,
            Launcher.class.getName()));
    command.addAll(List.of(args));
    Process child = new ProcessBuilder(command).inheritIO().start();
    Runtime.getRuntime().addShutdownHook(new Stopper(child));
    int status = child.waitFor();
    archive.finish(status == 0);
    return status;
  }

  private static final class Stopper extends Thread {
    private final Process child;

    Stopper(Process child) {
      this.child = child;
    }

    @Override
    public void run() {
      if (child.isAlive()) {
        child.destroy();
        child.onExit().join();
      }
    }
  }

  /** A launcher that is killed runs no hook, and its command must not go on to publish. */
  private static void endWith(long parent) {
    Thread watch =
        new Thread(
            () -> {
              while (ProcessHandle.current().parent().map(ProcessHandle::pid).orElse(parent)
                  == parent) {
                LockSupport.parkNanos(20_000_000);
              }
              Runtime.getRuntime().halt(Exit.FAILED);
            });
    watch.setDaemon(true);
    watch.start();
  }
}
