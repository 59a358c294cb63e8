package io.htmlrecords.index.internal.files;

import com.fasterxml.jackson.databind.JsonNode;
import io.htmlrecords.format.IndexSettings;
import io.htmlrecords.index.internal.Answer;
import io.htmlrecords.index.internal.Fingerprinted;
import io.htmlrecords.index.internal.Query;
import io.htmlrecords.index.internal.rank.Ranking;
import io.htmlrecords.index.spi.Engine;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A folder of plain files, which {@code search.js} searches in the visitor's browser. */
public final class StaticIndex implements Fingerprinted {
  /** The folder that a site's index has unless its author chooses another. */
  public static final String USUAL_NAME = "site-search";

  private final StaticFolder folder;
  private final Consumer<String> warnings;

  public StaticIndex(Path folder) {
    this(new StaticFolder(folder), warning -> {});
  }

  private StaticIndex(StaticFolder folder, Consumer<String> warnings) {
    this.folder = folder;
    this.warnings = warnings;
  }

  @Override
  public Engine publishing(
      @Nullable String format, @Nullable String temporaryName, Consumer<String> listener) {
    return new StaticIndex(folder, listener);
  }

  @Override
  public boolean takesUncheckedRecords() {
    return true;
  }

  public static boolean isIn(Path folder) {
    return Files.exists(folder.resolve(StaticFolder.MARKER));
  }

  @Override
  public int count() throws IOException {
    return folder.entry().path("records").asInt();
  }

  @Override
  public void fingerprints(Sink sink) throws IOException {
    Pieces pieces = new Pieces(folder.path());
    for (JsonNode piece : folder.entry().path("fingerprints")) {
      // Damage must not stop the run that mends it. Those records then count as new.
      JsonNode pairs = pieces.readIfWhole(piece.asText());
      sink.unpack(ByteBuffer.wrap(pairs == null ? new byte[0] : pairs.binaryValue()));
    }
  }

  @Override
  public Draft draft(IndexSettings settings) throws IOException {
    return new StaticDraft(folder, settings, warnings);
  }

  @Override
  public Answer answer(Query query) throws IOException {
    return Ranking.answer(
        new StaticContents(folder.requireEntry(), new Pieces(folder.path())), query);
  }

  @Override
  public String toString() {
    return folder.path().toString();
  }
}
