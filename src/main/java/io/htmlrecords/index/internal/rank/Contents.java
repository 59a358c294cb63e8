package io.htmlrecords.index.internal.rank;

import com.fasterxml.jackson.databind.JsonNode;
import io.htmlrecords.index.internal.Synonym;
import io.htmlrecords.index.internal.language.Languages;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** One version of an index, as the ranking reads it. One thread uses it. */
public interface Contents {
  /** How many passages there are. */
  int size();

  Languages languages();

  /** As {@link Tables#versions}. */
  JsonNode versions() throws IOException;

  List<Synonym> synonyms();

  Postings postings(String term) throws IOException;

  /** The first terms that begin so, in order, each with the number of passages that hold it. */
  Map<String, Integer> startingWith(String prefix, int most) throws IOException;

  /**
   * Terms among which are those within the word's allowance of typos.
   *
   * @param anyStart whether the first letter may be wrong or missing
   */
  Collection<String> similar(String word, boolean anyStart) throws IOException;

  Passage passage(long number) throws IOException;

  /** Sorts passages as they were published, if that is known. */
  long placeOf(long number) throws IOException;
}
