package io.htmlrecords.index.internal.local;

import io.htmlrecords.format.IndexSettings;
import io.htmlrecords.index.internal.Answer;
import io.htmlrecords.index.internal.Backend;
import io.htmlrecords.index.internal.Fingerprinted;
import io.htmlrecords.index.internal.OwnFolder;
import io.htmlrecords.index.internal.Query;
import io.htmlrecords.index.internal.rank.Ranking;
import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexFormatTooNewException;
import org.apache.lucene.index.IndexFormatTooOldException;
import org.apache.lucene.index.IndexNotFoundException;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.LockObtainFailedException;
import org.apache.lucene.store.NIOFSDirectory;
import org.apache.lucene.util.IOFunction;
import org.jspecify.annotations.Nullable;

/** A Lucene index in a folder. Readers see one commit or the next, never a mixture. */
public final class LocalIndex implements Fingerprinted {
  private final OwnFolder folder;

  /** The commit that was searched last, kept open because opening costs more than a query. */
  private LocalContents.@Nullable Commit searched;

  private byte[] searchedId = new byte[0];

  private LocalIndex(Path folder) {
    this.folder = new OwnFolder(folder, "html-records-index");
  }

  public static Backend in(Path folder) {
    return new LocalIndex(folder);
  }

  @Override
  public int count() throws IOException {
    return withCommit(Documents::count, 0);
  }

  @Override
  public void fingerprints(Sink sink) throws IOException {
    withCommit(
        reader -> {
          Documents.fingerprints(reader, sink);
          return true;
        },
        false);
  }

  private <T> T withCommit(IOFunction<DirectoryReader, T> work, T otherwise) throws IOException {
    if (!folder.isClaimed()) {
      return otherwise;
    }
    try (Directory directory = open();
        DirectoryReader reader = checked(directory)) {
      return work.apply(reader);
    } catch (IndexNotFoundException neverFinished) {
      return otherwise;
    } catch (CorruptIndexException | IndexFormatTooOldException | IndexFormatTooNewException e) {
      throw unreadable(e);
    }
  }

  @Override
  public Draft draft(IndexSettings settings) throws IOException {
    folder.claim();
    try {
      return new LocalDraft(open(), settings);
    } catch (LockObtainFailedException e) {
      throw folder.busy(e);
    }
  }

  @Override
  public Answer answer(Query query) throws IOException {
    if (!folder.isClaimed()) {
      throw folder.empty();
    }
    try {
      LocalContents.Commit commit = latest();
      try {
        return Ranking.answer(new LocalContents(commit), query);
      } finally {
        commit.reader().decRef();
      }
    } catch (IndexNotFoundException e) {
      throw new IOException(folder.path() + ": holds no finished index; publish to it again", e);
    } catch (CorruptIndexException | IndexFormatTooOldException | IndexFormatTooNewException e) {
      throw unreadable(e);
    } catch (ClosedChannelException interrupted) {
      forget(); // An interrupt closes the files for every thread.
      throw interrupted;
    }
  }

  /** Compares IDs, and not generations, so that a folder that was deleted and refilled is seen. */
  private synchronized LocalContents.Commit latest() throws IOException {
    Directory directory = open();
    byte[] id = SegmentInfos.readLatestCommit(directory).getId();
    if (searched == null || !Arrays.equals(id, searchedId)) {
      forget();
      searched = Documents.commitOf(Documents.inCurrentFormat(checked(directory)));
      searchedId = id;
    }
    searched.reader().incRef();
    return searched;
  }

  private synchronized void forget() throws IOException {
    LocalContents.Commit old = searched;
    searched = null;
    if (old != null) {
      old.reader().decRef();
    }
  }

  /** Memory-mapping would print a notice on newer Javas, and keep Windows from deleting files. */
  private Directory open() throws IOException {
    return new NIOFSDirectory(folder.path());
  }

  private DirectoryReader checked(Directory directory) throws IOException {
    DirectoryReader reader = DirectoryReader.open(directory);
    String format = Documents.format(reader);
    if (!Documents.KNOWN_FORMATS.contains(format)) {
      reader.close();
      throw folder.laterFormat(format, Documents.FORMAT);
    }
    return reader;
  }

  private IOException unreadable(IOException cause) {
    return new IOException(
        folder.path() + ": the index is damaged, or from a later version; publish to a new folder",
        cause);
  }

  @Override
  public String toString() {
    return folder.path().toString();
  }
}
