package example.retrieval;

import dev.langchain4j.data.segment.TextSegment;
import dev.langchain4j.model.embedding.EmbeddingModel;
import dev.langchain4j.store.embedding.EmbeddingStore;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Keeps a store in step with a site, and embeds only what is new or changed. */
public final class Reindexer {
  private final EmbeddingModel model;
  private final EmbeddingStore<TextSegment> store;

  /** Fingerprints by ID. A real pipeline saves this map between its runs. */
  private Map<String, String> known = Map.of();

  public Reindexer(EmbeddingModel model, EmbeddingStore<TextSegment> store) {
    this.model = model;
    this.store = store;
  }

  /** Takes all the site's segments, and returns those that had to be embedded. */
  public List<TextSegment> update(List<TextSegment> segments) {
    Map<String, String> now = new HashMap<>();
    segments.forEach(s -> now.put(idOf(s), s.metadata().getString("fingerprint")));
    List<String> stale =
        known.keySet().stream().filter(id -> !known.get(id).equals(now.get(id))).toList();
    List<TextSegment> fresh =
        segments.stream().filter(s -> !now.get(idOf(s)).equals(known.get(idOf(s)))).toList();
    if (!stale.isEmpty()) {
      store.removeAll(stale);
    }
    if (!fresh.isEmpty()) {
      store.addAll(
          fresh.stream().map(Reindexer::idOf).toList(), model.embedAll(fresh).content(), fresh);
    }
    known = now;
    return fresh;
  }

  private static String idOf(TextSegment segment) {
    return segment.metadata().getString("uuid");
  }
}
