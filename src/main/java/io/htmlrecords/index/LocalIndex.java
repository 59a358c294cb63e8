package io.htmlrecords.index;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import io.htmlrecords.index.internal.QueryWords;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexFormatTooNewException;
import org.apache.lucene.index.IndexFormatTooOldException;
import org.apache.lucene.index.IndexNotFoundException;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogByteSizeMergePolicy;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.LockObtainFailedException;
import org.apache.lucene.store.NIOFSDirectory;

/** A Lucene index in a folder. Readers see one commit or the next, never a mixture. */
final class LocalIndex implements SearchIndex {
  private static final String FORMAT = "1";
  private static final String FORMAT_KEY = "html-records.format";
  private static final String SYNONYMS_KEY = "synonyms";

  /** Written first, so that even a killed first run leaves a folder that is known to be ours. */
  private static final String MARKER = "html-records-index";

  private static final ImmutableSet<String> HARMLESS =
      Words.setOf(".DS_Store .gitignore .gitkeep Thumbs.db desktop.ini lost+found");

  private final Path folder;

  private LocalIndex(Path folder) {
    this.folder = requireNonNull(folder, "folder");
  }

  static SearchIndex in(Path folder) {
    return new LocalIndex(folder);
  }

  @Override
  public PublishResult publish(Publication publication) throws IOException {
    boolean exists = isOurs();
    Manifest manifest = Manifest.of(publication);
    if (publication.dryRun && !exists) {
      return manifest.comparedTo(Map.of());
    }
    if (!exists) {
      Files.createDirectories(folder);
      Files.writeString(folder.resolve(MARKER), "A search index. Publishing replaces its files.\n");
    }
    // The writer's lock is taken before the comparison, so that no other run comes between.
    try (Directory directory = open();
        IndexWriter writer =
            publication.dryRun ? null : new IndexWriter(directory, writerConfig())) {
      Map<String, String> live = liveHashes(directory);
      manifest.checkLoss(live.size());
      if (writer != null) {
        manifest.forEach(record -> writer.addDocument(LocalDocuments.of(record)));
        String synonyms = manifest.settings().toJson().path("synonyms").toString();
        writer.setLiveCommitData(Map.of(FORMAT_KEY, FORMAT, SYNONYMS_KEY, synonyms).entrySet());
        writer.commit();
      }
      return manifest.comparedTo(live);
    } catch (LockObtainFailedException e) {
      throw new IOException(folder + ": another run is publishing to it; try again later", e);
    } catch (CorruptIndexException | IndexFormatTooOldException | IndexFormatTooNewException e) {
      throw unreadable(e);
    }
  }

  /** Memory-mapping would print a notice on newer Javas, and keep Windows from deleting files. */
  private Directory open() throws IOException {
    return new NIOFSDirectory(folder);
  }

  private static IndexWriterConfig writerConfig() {
    return new IndexWriterConfig()
        .setOpenMode(IndexWriterConfig.OpenMode.CREATE)
        .setCommitOnClose(false)
        // This policy keeps the records' order, in which a heading is followed by its text.
        .setMergePolicy(new LogByteSizeMergePolicy());
  }

  /** Whether the folder holds an index. Refuses one that holds anything else. */
  private boolean isOurs() throws IOException {
    if (!Files.exists(folder)) {
      return false;
    }
    if (!Files.isDirectory(folder)) {
      throw new IOException(folder + ": is a file, not a folder for an index");
    }
    try (Stream<Path> files = Files.list(folder)) {
      Optional<Path> other =
          files
              .map(Path::getFileName)
              .filter(name -> !HARMLESS.contains(name.toString()))
              .findAny();
      if (other.isPresent() && !Files.exists(folder.resolve(MARKER))) {
        throw new IOException(
            folder + ": is not an index; it holds other files, such as " + other.get());
      }
      return other.isPresent();
    }
  }

  private Map<String, String> liveHashes(Directory directory) throws IOException {
    Map<String, String> hashes = new HashMap<>();
    if (DirectoryReader.indexExists(directory)) {
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        checkFormat(reader);
        LocalDocuments.forEachHash(reader, hashes::put);
      }
    }
    return hashes;
  }

  private void checkFormat(DirectoryReader reader) throws IOException {
    String format = reader.getIndexCommit().getUserData().get(FORMAT_KEY);
    if (!FORMAT.equals(format)) {
      throw new IOException(
          folder
              + ": has format "
              + format
              + ", but this version reads "
              + FORMAT
              + "; upgrade it");
    }
  }

  private IOException unreadable(IOException cause) {
    return new IOException(
        folder + ": the index is damaged, or from a later version; publish to a new folder", cause);
  }

  /** Opens the latest commit each time, so a folder that was deleted and refilled is seen too. */
  @Override
  public SearchResult search(SearchQuery query) throws IOException {
    if (!isOurs()) {
      throw new IOException(folder + ": holds no index; publish to it first");
    }
    try (Directory directory = open();
        DirectoryReader reader = DirectoryReader.open(directory)) {
      checkFormat(reader);
      String synonyms = reader.getIndexCommit().getUserData().getOrDefault(SYNONYMS_KEY, "[]");
      QueryWords words = QueryWords.of(query.text, Json.values(Json.parse(synonyms)).toList());
      return new LocalSearch(reader, query, words).run();
    } catch (IndexNotFoundException e) {
      throw new IOException(folder + ": holds no finished index; publish to it again", e);
    } catch (CorruptIndexException | IndexFormatTooOldException | IndexFormatTooNewException e) {
      throw unreadable(e);
    }
  }

  @Override
  public String toString() {
    return folder.toString();
  }
}
