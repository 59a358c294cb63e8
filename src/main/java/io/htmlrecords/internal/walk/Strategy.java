package io.htmlrecords.internal.walk;

import io.htmlrecords.internal.Verdict;
import java.io.Serializable;
import java.util.List;
import java.util.function.Supplier;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;

/** Makes the plan for each page. Immutable, like the extractor that holds it. */
public interface Strategy extends Serializable {

  /** The selectors alone decide. */
  record Selectors() implements Strategy {}

  /** Looks at the page once its exclusions have been taken out. */
  default Plan planFor(Document document, String url) {
    return Plan.selecting(document, Outline.SELECTED).build();
  }

  /** What it knows beside the page, for an explanation. */
  default List<Verdict> premises() {
    return List.of();
  }

  /** Whether streamed content is left where the source has it. */
  default boolean readsSourceOrder() {
    return false;
  }

  /**
   * Why the page gives no records, if that can be told without parsing all of it; else null.
   *
   * @param head parses the page up to the end of its head, or gives null
   */
  default @Nullable String skipsUnread(String url, Supplier<@Nullable Document> head) {
    return null;
  }
}
