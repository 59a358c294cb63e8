package io.htmlrecords.index.internal.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.htmlrecords.format.IndexSettings;
import io.htmlrecords.index.internal.Facets;
import io.htmlrecords.index.internal.Fingerprinted;
import io.htmlrecords.index.internal.QueryWords;
import io.htmlrecords.index.internal.Synonym;
import io.htmlrecords.index.internal.rank.Keys;
import io.htmlrecords.index.internal.rank.Passage;
import io.htmlrecords.index.internal.rank.Passages;
import io.htmlrecords.index.spi.Engine;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.Urls;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The next version of a static index. Nothing refers to its pieces until the entry is replaced. */
final class StaticDraft implements Engine.Draft {
  private static final int FINGERPRINT_BYTES = 1 << 20;
  private static final int PAGES_SAMPLED = 5;

  private final StaticFolder folder;
  private final Closeable lock;
  private final Pieces pieces;
  private final TreeWriter texts;
  private final Passages passages = new Passages(this::write);
  private final SortedTerms terms = new SortedTerms();
  private final ObjectNode entry = Json.object().put("format", Layout.FORMAT);
  private final ByteBuffer fingerprints = ByteBuffer.allocate(FINGERPRINT_BYTES);
  private final Set<String> sampledPages = new HashSet<>();
  private final Set<String> languages = new TreeSet<>();

  private int size;

  StaticDraft(StaticFolder folder, IndexSettings settings) throws IOException {
    this.folder = folder;
    lock = folder.lock();
    pieces = new Pieces(folder.path());
    texts = new TreeWriter(pieces);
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

  private void write(Passage passage, Map<String, Integer> weights) throws IOException {
    texts.add(Layout.passageKey(size), Layout.passage(passage));
    for (Map.Entry<String, Integer> term : weights.entrySet()) {
      // Equal numbers compress to nearly nothing, and no browser counts records.
      terms.add(term.getKey(), size, Keys.isFacet(term.getKey()) ? 1 : term.getValue());
    }
    if (sampledPages.size() < PAGES_SAMPLED) {
      sampledPages.add(Urls.withoutQueryOrFragment(passage.first().url()));
    }
    languages.addAll(Facets.values(passage.first().fields().get("lang")));
    size++;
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
    entry.set("passages", texts.finish());
    writeTerms();
    entry.put("pieces", pieces.write(Json.bytes(pieces.written())));
    folder.replaceEntry(entry);
  }

  private void writeTerms() throws IOException {
    TreeWriter lists = new TreeWriter(pieces);
    TreeWriter spellings = new TreeWriter(pieces);
    try (SortedTerms words = new SortedTerms()) {
      terms.forEach(
          (term, pairs) -> {
            lists.add(term, postings(term, pairs));
            if (QueryWords.typosAllowed(term) > 0) {
              for (String key : Layout.spellingKeys(term)) {
                words.add(key, 0, 0);
              }
            }
          });
      byte[] nothing = {'0'};
      words.forEach((key, unused) -> spellings.add(key, nothing));
    }
    entry.set("terms", lists.finish());
    entry.set("spellings", spellings.finish());
  }

  /** The count, and then each passage's distance from the last and its weight, or their piece. */
  private byte[] postings(String term, int[] pairs) throws IOException {
    int count = pairs.length / 2;
    int least = 0;
    int ties = count;
    if (count > Layout.MOST_LISTED && Keys.isRanked(term)) {
      int[] weights = IntStream.range(0, count).map(i -> pairs[2 * i + 1]).sorted().toArray();
      least = weights[count - Layout.MOST_LISTED];
      ties = 0;
      while (ties < Layout.MOST_LISTED && weights[count - Layout.MOST_LISTED + ties] == least) {
        ties++;
      }
    }
    StringBuilder json = new StringBuilder().append('[').append(count);
    for (int i = 0, last = 0; i < pairs.length; i += 2) {
      if (pairs[i + 1] > least || (pairs[i + 1] == least && ties-- > 0)) {
        json.append(',').append(pairs[i] - last).append(',').append(pairs[i + 1]);
        last = pairs[i];
      }
    }
    byte[] list = TreeWriter.ascii(json.append(']'));
    return count <= Layout.MOST_INLINE
        ? list
        : TreeWriter.ascii("[" + count + ",\"" + pieces.write(list) + "\"]");
  }

  @Override
  public void close() throws IOException {
    try (lock;
        terms) {
      folder.tidy();
    }
  }
}
