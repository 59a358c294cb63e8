package io.htmlrecords.cli.launch;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The classes that {@code index} loads, kept in the user's cache in the form that the JVM maps at
 * once. A separate process makes it after the first run, so no failure here can fail a command.
 */
final class ClassArchive {
  private static final int MOST_KEPT = 3;

  private final String java;
  private final String jar;
  private final File archive;

  /** Where this run lists its classes, or null if it makes no archive. */
  private final @Nullable File list;

  ClassArchive(String java, String jar, boolean mayMake) {
    this.java = java;
    this.jar = jar;
    String cache =
        System.getenv()
            .getOrDefault("XDG_CACHE_HOME", System.getenv().getOrDefault("HOME", "?") + "/.cache");
    File folder = new File(cache, "html-records");
    File file = new File(jar);
    int build =
        Objects.hash(
            jar, file.length(), file.lastModified(), java, System.getProperty("java.vm.version"));
    archive = new File(folder, Integer.toHexString(build) + ".jsa");
    // A build machine is thrown away before the archive has paid for itself.
    boolean makes =
        mayMake
            && System.getenv("CI") == null
            && folder.isAbsolute()
            && !archive.exists()
            && (folder.mkdirs() || folder.canWrite());
    list = makes ? new File(folder, ProcessHandle.current().pid() + ".list") : null;
  }

  List<String> options() {
    return list != null
        ? List.of("-XX:DumpLoadedClassList=" + list)
        : archive.isAbsolute() && archive.length() > 0
            ? List.of("-XX:SharedArchiveFile=" + archive)
            : List.of();
  }

  /** A run that failed has not loaded what the others need. */
  void finish(boolean isDone) throws InterruptedException {
    if (list == null) {
      return;
    }
    File draft = new File(list + ".jsa");
    try {
      if (isDone) {
        // An empty archive says that this JVM makes none, and is not asked again.
        if (!dump(list, draft) || !draft.renameTo(archive)) {
          archive.createNewFile();
        }
        File[] all =
            requireNonNullElse(
                requireNonNull(archive.getParentFile())
                    .listFiles((folder, name) -> name.endsWith(".jsa") || name.endsWith(".list")),
                new File[0]);
        Arrays.stream(all)
            .filter(file -> !file.equals(list))
            .sorted(Comparator.comparingLong(File::lastModified).reversed())
            .skip(MOST_KEPT)
            .forEach(File::delete);
      }
    } catch (IOException e) {
      // Later runs are only slower.
    } finally {
      list.delete();
      draft.delete();
    }
  }

  private boolean dump(File classes, File draft) throws IOException, InterruptedException {
    Process dump =
        new ProcessBuilder(
                java,
                "-Xshare:dump",
                "-XX:+UseSerialGC",
                "-XX:SharedClassListFile=" + classes,
                "-XX:SharedArchiveFile=" + draft,
                "-cp",
                jar)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    if (dump.waitFor() != 0) {
      return false;
    }
    // The JVM trusts an archive, so a power cut must not leave half of one.
    try (FileChannel written = FileChannel.open(draft.toPath())) {
      written.force(true);
    }
    return true;
  }
}
