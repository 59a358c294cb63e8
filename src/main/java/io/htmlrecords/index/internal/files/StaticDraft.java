package io.htmlrecords.index.internal.files;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Throwables;
import com.google.common.primitives.ImmutableLongArray;
import io.htmlrecords.format.IndexSettings;
import io.htmlrecords.index.internal.Facets;
import io.htmlrecords.index.internal.Fingerprinted;
import io.htmlrecords.index.internal.Synonym;
import io.htmlrecords.index.internal.rank.Numbers;
import io.htmlrecords.index.internal.rank.Order;
import io.htmlrecords.index.internal.rank.Passage;
import io.htmlrecords.index.internal.rank.Passages;
import io.htmlrecords.index.internal.rank.Tables;
import io.htmlrecords.index.internal.rank.Term;
import io.htmlrecords.index.spi.Engine;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.ScratchFile;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.Words;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;

/** The next version of a static index. Nothing refers to its pieces until the entry is replaced. */
final class StaticDraft implements Engine.Draft {
  private static final int FINGERPRINT_BYTES = 1 << 20;
  private static final int PAGES_SAMPLED = 5;
  private static final int MANY_FILES = 5000;

  /** The pages' order breaks ties. A longer list of it is not worth its download. */
  private static final int MOST_PAGES_IN_ORDER = 3000;

  private final StaticFolder folder;
  private final Consumer<String> warnings;
  private final boolean isNew;
  private final Closeable lock;
  private final Pieces pieces;
  private final Passages passages;
  private final TermLists terms = new TermLists();

  /** The passages' JSON, until their numbers are known. */
  private final ScratchFile texts = new ScratchFile();

  private final ImmutableLongArray.Builder textEnds = ImmutableLongArray.builder().add(0);
  private final ObjectNode entry =
      Json.object().put("format", Layout.FORMAT).put("revision", Layout.REVISION);
  private final ByteBuffer fingerprints = ByteBuffer.allocate(FINGERPRINT_BYTES);
  private final Set<String> sampledPages = new HashSet<>();
  private final Set<String> languages = new TreeSet<>();
  private int size;

  StaticDraft(StaticFolder folder, IndexSettings settings, Consumer<String> warnings)
      throws IOException {
    this.warnings = warnings;
    isNew = !Files.exists(folder.path());
    this.folder = folder;
    passages = new Passages(settings, this::write);
    lock = folder.lock();
    pieces = new Pieces(folder.path());
    entry.set(
        "synonyms",
        Json.MAPPER.valueToTree(
            Synonym.of(settings.synonyms()).stream()
                .map(s -> List.of(s.input(), s.finds(), s.typos()))
                .toList()));
  }

  @Override
  public void add(List<ObjectNode> batch) throws IOException {
    for (ObjectNode record : batch) {
      passages.add(record);
      if (!fingerprints.hasRemaining()) {
        writeFingerprints();
      }
      Fingerprinted.pack(record, fingerprints);
    }
  }

  private void writeFingerprints() throws IOException {
    entry
        .withArray("fingerprints")
        .add(
            pieces.write(Json.bytes(Arrays.copyOf(fingerprints.array(), fingerprints.position()))));
    fingerprints.clear();
  }

  private void write(Passage passage, List<Term> own) throws IOException {
    texts.append(Layout.passage(passage));
    textEnds.add(texts.size());
    terms.add(size++, own);
    if (sampledPages.size() < PAGES_SAMPLED) {
      sampledPages.add(Urls.withoutQueryOrFragment(passage.first().url()));
    }
    languages.addAll(Facets.values(passage.first().fields().get("lang")));
  }

  @Override
  public int count() throws IOException {
    return passages.flush();
  }

  @Override
  public void commit() throws IOException {
    entry.put("records", count()).put("size", size).put("root", folder.siteRoot(sampledPages));
    languages.stream().limit(200).forEach(entry.putArray("languages")::add);
    writeFingerprints();
    Tables tables = passages.finish();
    tables.languages().write(entry);
    if (!tables.versions().isEmpty()) {
      Json.values(tables.versions())
          .limit(200)
          .map(version -> version.get(0))
          .forEach(entry.putArray("versions")::add);
      entry.put("copies", pieces.write(Json.bytes(tables.versions())));
    }
    long[] pages =
        tables.numbers().stream()
            .map(number -> number / Numbers.PER_PAGE)
            .distinct()
            .limit(MOST_PAGES_IN_ORDER + 1)
            .toArray();
    if (pages.length <= MOST_PAGES_IN_ORDER) {
      entry.put("order", pieces.write(Json.bytes(pages)));
    }
    PieceSizes sizes = PieceSizes.of(texts.size(), terms.postings());
    writeTrees(tables, sizes);
    entry.put("pieces", pieces.write(Json.bytes(pieces.written())));
    folder.replaceEntry(entry);
    if (entry.path("root").isNull()
        && !sampledPages.isEmpty()
        && sampledPages.stream().allMatch(url -> url.matches("/(?!/).*"))) {
      warnings.accept(
          folder.path()
              + " is outside the site, so its links start at the host's root. If the site is served under a path, give that as the base URL: --base-url /project/");
    }
    if (pieces.written().size() > MANY_FILES) {
      warnings.accept(
          folder.path()
              + " has "
              + Words.count(pieces.written().size(), "file")
              + ", and some hosts take only 20,000 for a site");
    }
  }

  /** Side by side, since all else waits for them. Neither may outlast the draft. */
  private void writeTrees(Tables tables, PieceSizes sizes) throws IOException {
    ObjectNode passageRoot = entry.putObject("passages");
    CompletableFuture<?> other =
        CompletableFuture.runAsync(
            () -> {
              try {
                passageRoot.setAll(writePassages(tables.numbers().toArray(), sizes));
              } catch (IOException e) {
                throw new CompletionException(e);
              }
            });
    try {
      terms.write(tables, pieces, sizes, entry);
    } finally {
      other.exceptionally(reportedBelow -> null).join();
    }
    try {
      other.join();
    } catch (CompletionException e) {
      Throwables.throwIfInstanceOf(requireNonNull(e.getCause()), IOException.class);
      throw e;
    }
  }

  private ObjectNode writePassages(long[] numbers, PieceSizes sizes) throws IOException {
    ImmutableLongArray ends = textEnds.build();
    Order order = new Order(Arrays.stream(numbers).map(Layout::orderOfKey).toArray());
    TreeWriter tree = new TreeWriter(pieces, sizes.passages());
    for (int rank = 0; rank < order.size(); rank++) {
      int place = order.placeAt(rank);
      tree.add(
          Layout.passageKey(numbers[place]),
          texts.read(ends.get(place), (int) (ends.get(place + 1) - ends.get(place))));
    }
    return tree.finish(100);
  }

  @Override
  public void close() throws IOException {
    try (lock;
        terms;
        texts) {
      folder.tidy();
    }
    if (isNew) {
      folder.removeIfUnused();
    }
  }
}
