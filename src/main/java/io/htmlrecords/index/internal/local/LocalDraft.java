package io.htmlrecords.index.internal.local;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.htmlrecords.format.IndexSettings;
import io.htmlrecords.index.internal.rank.Passages;
import io.htmlrecords.index.spi.Engine;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogByteSizeMergePolicy;
import org.apache.lucene.store.Directory;

/** The next commit of a local index. It holds Lucene's lock until it is closed. */
final class LocalDraft implements Engine.Draft {
  private final IndexWriter writer;
  private final Passages passages;
  private final String synonyms;

  LocalDraft(Directory directory, IndexSettings settings) throws IOException {
    synonyms = settings.toJson().path("synonyms").toString();
    writer =
        new IndexWriter(
            directory,
            new IndexWriterConfig()
                .setOpenMode(IndexWriterConfig.OpenMode.CREATE)
                .setCommitOnClose(false)
                .setRAMBufferSizeMB(32)
                // This policy keeps the passages' order, by which their numbers are known.
                .setMergePolicy(new LogByteSizeMergePolicy()));
    passages =
        new Passages(
            settings, (passage, terms) -> writer.addDocument(Documents.of(passage, terms)));
  }

  @Override
  public void add(List<ObjectNode> batch) throws IOException {
    for (ObjectNode record : batch) {
      passages.add(record);
    }
  }

  @Override
  public int count() throws IOException {
    return passages.flush();
  }

  @Override
  public void commit() throws IOException {
    writer.addDocument(Documents.of(passages.finish()));
    writer.setLiveCommitData(Documents.commitData(count(), synonyms).entrySet());
    writer.commit();
  }

  @Override
  public void close() throws IOException {
    writer.close();
    if (writer.getTragicException() != null) {
      // A writer that ran out of room leaves its files. The next one deletes them as it opens.
      new IndexWriter(writer.getDirectory(), new IndexWriterConfig().setCommitOnClose(false))
          .close();
    }
  }
}
