package io.htmlrecords.site;

import static com.google.common.base.Preconditions.checkState;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.htmlrecords.Page;
import io.htmlrecords.internal.PathFilter;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.learn.Pages;
import io.htmlrecords.internal.parse.Gzip;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The pages of a built site, in the order of their URLs. It serves one run.
 *
 * <p>Folders are searched for {@code .html}, {@code .htm}, {@code .shtml} and {@code .xhtml} files,
 * gzipped or not, in any letter case, through symbolic links. Hidden files and folders and {@code
 * node_modules} are passed over. A page's URL is the base URL plus its percent-encoded path, less
 * {@code index.html}.
 */
public final class Folder implements PageSource {
  /** About how much larger a gzipped page is when it is unpacked. */
  private static final int GZIP_RATIO = 6;

  private final List<FileEntry> wanted;
  private final List<FileEntry> leftOut;
  private final Iterator<FileEntry> entries;
  private boolean closed;

  private Folder(Collection<FileEntry> all) {
    wanted = all.stream().filter(FileEntry::isWanted).toList();
    leftOut = all.stream().filter(entry -> !entry.isWanted()).toList();
    entries = wanted.iterator();
  }

  List<? extends Shelf.Item> wanted() {
    checkState(!closed, "This Folder has been read; open it again for another run");
    return wanted;
  }

  /** The pages that a glob leaves out, which still show what the site is like. */
  List<? extends Shelf.Item> leftOut() {
    return leftOut;
  }

  /** The pages of one folder, under a base URL such as {@code https://docs.example/}. */
  public static Folder open(Path folder, String baseUrl) throws IOException {
    return builder().add(folder).baseUrl(baseUrl).open();
  }

  /** A builder for several files or folders, or for another size limit or charset. */
  public static Builder builder() {
    return new Builder();
  }

  @Override
  public @Nullable Entry next() {
    checkState(!closed, "This Folder has been read; open it again for another run");
    return entries.hasNext() ? entries.next() : null;
  }

  @Override
  public void close() {
    closed = true;
  }

  @Override
  public OptionalInt size() {
    return OptionalInt.of(wanted.size());
  }

  /** Configures a {@link Folder}. Not thread-safe. */
  public static final class Builder {
    private final List<Path> paths = new ArrayList<>();
    private String baseUrl = "/";
    private Page.Reader reader = Page.reader();
    private PathFilter filter = PathFilter.ALL;
    private boolean cleanUrls;
    private BiConsumer<String, String> onSkip = (file, reason) -> {};

    private Builder() {}

    /**
     * Adds a folder, or a file of any name. URLs are relative to the nearest folder that holds
     * everything added, so no two pages share one.
     */
    public Builder add(Path fileOrFolder) {
      paths.add(requireNonNull(fileOrFolder, "fileOrFolder"));
      return this;
    }

    /** Sets the URL of the top folder. The default is {@code /}. */
    public Builder baseUrl(String baseUrl) {
      this.baseUrl = Urls.asFolder(baseUrl);
      return this;
    }

    /** Sets how files are read: their size limit and charset. */
    public Builder reader(Page.Reader reader) {
      this.reader = requireNonNull(reader, "reader");
      return this;
    }

    /**
     * Reads only the pages whose path below the top folder matches this glob or another, such as
     * {@code guide/**}.
     */
    public Builder includePath(String glob) {
      filter = filter.including(glob);
      return this;
    }

    /** Leaves out the pages whose path matches this glob, even if they are included. */
    public Builder excludePath(String glob) {
      filter = filter.excluding(glob);
      return this;
    }

    /** Whether {@code a.html} gets the URL {@code a}, for a host that serves it so. */
    public Builder cleanUrls(boolean enabled) {
      cleanUrls = enabled;
      return this;
    }

    /** Sets who hears of each file that might be a page and is left out, with a short reason. */
    public Builder onSkip(BiConsumer<String, String> listener) {
      onSkip = requireNonNull(listener, "listener");
      return this;
    }

    /** Lists the files. A missing or unreadable path becomes an entry that fails. */
    public Folder open() throws IOException {
      int sharedNames = sharedFolderDepth();
      SortedMap<String, FileEntry> byUrl = new TreeMap<>();
      for (Path path : paths) {
        Lister lister = new Lister(path, sharedNames, byUrl);
        Files.walkFileTree(path, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, lister);
        if (!lister.foundAny) {
          lister.add(path, 0, new IOException(path + ": holds no HTML files"));
        }
      }
      return new Folder(byUrl.values());
    }

    private int sharedFolderDepth() {
      List<String> shared = null;
      for (Path path : paths) {
        // A mistyped path must not change the URLs of the others.
        if (Files.exists(path)) {
          List<String> names = namesOf(path);
          int depth = Files.isDirectory(path) ? names.size() : names.size() - 1;
          int same = shared == null ? depth : 0;
          while (shared != null
              && same < Math.min(depth, shared.size())
              && shared.get(same).equals(names.get(same))) {
            same++;
          }
          shared = names.subList(0, same);
        }
      }
      return shared == null ? 0 : shared.size();
    }

    private static List<String> namesOf(Path path) {
      return Urls.encodedNames(path.toAbsolutePath().normalize());
    }

    private final class Lister extends SimpleFileVisitor<Path> {
      private final Path start;
      private final int sharedNames;
      private final Map<String, FileEntry> byUrl;
      private boolean foundAny;

      Lister(Path start, int sharedNames, Map<String, FileEntry> byUrl) {
        this.start = start;
        this.sharedNames = sharedNames;
        this.byUrl = byUrl;
      }

      @Override
      public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
        if (folder.equals(start) || !FileNames.isJunk(String.valueOf(folder.getFileName()))) {
          return FileVisitResult.CONTINUE;
        }
        onSkip.accept(folder.toString(), "hidden or a tool's");
        return FileVisitResult.SKIP_SUBTREE;
      }

      @Override
      public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        String name = String.valueOf(file.getFileName());
        if (file.equals(start)
            || (FileNames.isPage(name) && !FileNames.isJunk(name) && !attributes.isOther())) {
          add(file, attributes.size(), null);
        } else if (!FileNames.isJunk(name)) {
          Optional.ofNullable(FileNames.whyNotRead(name))
              .ifPresent(why -> onSkip.accept(file.toString(), why));
        }
        return FileVisitResult.CONTINUE;
      }

      @Override
      public FileVisitResult visitFileFailed(Path file, IOException failure) {
        if (!(failure instanceof FileSystemLoopException)) {
          add(file, 0, failure);
        }
        return FileVisitResult.CONTINUE;
      }

      void add(Path file, long bytes, @Nullable IOException failure) {
        foundAny = true;
        if (failure != null) {
          byUrl.put("\0" + file, new FileEntry(file, null, 0, reader, true, failure));
          return;
        }
        List<String> names = namesOf(file);
        String path =
            String.join("/", names.subList(Math.min(sharedNames, names.size() - 1), names.size()));
        String page = path.replaceFirst("(?i)\\.gz$", "");
        boolean isWanted = filter.accepts(page);
        if (!isWanted) {
          onSkip.accept(file.toString(), PathFilter.REASON);
        }
        String shown = page.replaceFirst("(^|/)index\\.html$", "$1");
        String url = baseUrl + (cleanUrls ? Urls.clean(shown) : shown);
        boolean isPacked = !page.equals(path);
        byUrl.merge(
            url,
            new FileEntry(file, url, isPacked ? GZIP_RATIO * bytes : bytes, reader, isWanted, null),
            (earlier, next) -> isPacked ? earlier : next);
      }
    }
  }

  private record FileEntry(
      Path file,
      @Nullable String url,
      long sizeInBytes,
      Page.Reader reader,
      boolean isWanted,
      @Nullable IOException failure)
      implements Shelf.Item {
    @Override
    public String name() {
      return file.toString();
    }

    @Override
    public String start() throws IOException {
      try (InputStream in = Gzip.unpacking(Files.newInputStream(file))) {
        return new String(in.readNBytes(Pages.LONGEST_START), UTF_8);
      }
    }

    @Override
    public Page read() throws IOException {
      if (failure != null) {
        throw failure;
      }
      return reader.read(requireNonNull(url), file);
    }
  }
}
