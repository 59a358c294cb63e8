package io.htmlrecords.internal.walk;

import io.htmlrecords.HierarchyExtractor;
import org.jsoup.nodes.Document;

/** Makes the plan for each page. Immutable, like the extractor that holds it. */
public interface Strategy extends HierarchyExtractor.Extension {
  /** Looks at the page once its exclusions have been taken out. */
  Plan planFor(Document document, String url);

  /** Whether streamed content is left where the source has it. */
  default boolean readsSourceOrder() {
    return false;
  }
}
