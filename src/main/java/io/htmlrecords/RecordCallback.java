package io.htmlrecords;

import java.io.Serializable;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * Sees each record beside its element, to change or drop it. It is called from every thread that
 * uses the extractor, and must be serializable for the extractor to be.
 */
@FunctionalInterface
public interface RecordCallback extends Serializable {
  /**
   * Returns the record to keep, or null to drop it. A changed record is hashed again, unless it has
   * been given an objectID of its own.
   *
   * @param element where the record came from; do not change it
   */
  @Nullable Record apply(Record record, Element element);
}
