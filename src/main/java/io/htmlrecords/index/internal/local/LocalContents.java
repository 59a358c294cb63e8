package io.htmlrecords.index.internal.local;

import io.htmlrecords.index.internal.QueryWords;
import io.htmlrecords.index.internal.Synonym;
import io.htmlrecords.index.internal.rank.Contents;
import io.htmlrecords.index.internal.rank.Passage;
import io.htmlrecords.index.internal.rank.Postings;
import io.htmlrecords.internal.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.jspecify.annotations.Nullable;

/** One commit of a local index, for one query. */
final class LocalContents implements Contents {
  private final int size;
  private final List<Synonym> synonyms;
  private final TermsEnum terms;
  private final StoredFields stored;

  LocalContents(DirectoryReader reader) throws IOException {
    size = reader.maxDoc();
    synonyms = Synonym.of(Json.parse(Documents.synonyms(reader)));
    Terms all = MultiTerms.getTerms(reader, Documents.TERMS);
    terms = all == null ? TermsEnum.EMPTY : all.iterator();
    stored = reader.storedFields();
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public List<Synonym> synonyms() {
    return synonyms;
  }

  @Override
  public Postings postings(String term) throws IOException {
    if (!terms.seekExact(new BytesRef(term))) {
      return Postings.NONE;
    }
    int[] passages = new int[terms.docFreq()];
    int[] weights = new int[passages.length];
    PostingsEnum postings = terms.postings(null, PostingsEnum.FREQS);
    for (int i = 0; i < passages.length; i++) {
      passages[i] = postings.nextDoc();
      weights[i] = postings.freq();
    }
    return new Postings(passages, weights, passages.length);
  }

  @Override
  public Map<String, Integer> startingWith(String prefix, int most) throws IOException {
    Map<String, Integer> found = new LinkedHashMap<>();
    BytesRef start = new BytesRef(prefix);
    for (BytesRef term = first(start);
        term != null && StringHelper.startsWith(term, start) && found.size() < most;
        term = terms.next()) {
      found.put(term.utf8ToString(), terms.docFreq());
    }
    return found;
  }

  private @Nullable BytesRef first(BytesRef from) throws IOException {
    return terms.seekCeil(from) == TermsEnum.SeekStatus.END ? null : terms.term();
  }

  /** Scans one letter's terms, as a static index does, so that both find the same. */
  @Override
  public Collection<String> similar(String word, boolean anyStart) throws IOException {
    List<String> similar = new ArrayList<>();
    BytesRef letter = new BytesRef(word.substring(0, 1));
    int length = new BytesRef(word).length;
    int slack = QueryWords.typosAllowed(word) * (length > word.length() ? 3 : 1);
    for (BytesRef term = first(letter);
        term != null && StringHelper.startsWith(term, letter);
        term = terms.next()) {
      if (Math.abs(term.length - length) <= slack) {
        similar.add(term.utf8ToString());
      }
    }
    if (anyStart) {
      for (String other : withOtherStart(word)) {
        if (terms.seekExact(new BytesRef(other))) {
          similar.add(other);
        }
      }
    }
    return similar;
  }

  private static List<String> withOtherStart(String word) {
    List<String> others = new ArrayList<>();
    for (char letter = 'a'; letter <= 'z'; letter++) {
      others.add(letter + word);
      others.add(letter + word.substring(1));
    }
    return others;
  }

  @Override
  public Passage passage(int number) throws IOException {
    return Passage.of(Documents.source(stored, number));
  }
}
