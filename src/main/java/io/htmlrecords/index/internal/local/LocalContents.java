package io.htmlrecords.index.internal.local;

import com.fasterxml.jackson.databind.JsonNode;
import io.htmlrecords.index.internal.QueryWords;
import io.htmlrecords.index.internal.Synonym;
import io.htmlrecords.index.internal.language.Languages;
import io.htmlrecords.index.internal.rank.Contents;
import io.htmlrecords.index.internal.rank.Order;
import io.htmlrecords.index.internal.rank.Passage;
import io.htmlrecords.index.internal.rank.Postings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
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
  /** What every query on a commit shares. The order is that of its passages' numbers. */
  record Commit(
      DirectoryReader reader,
      Order order,
      List<Synonym> synonyms,
      Languages languages,
      JsonNode versions) {}

  private final Commit commit;
  private final TermsEnum terms;
  private final StoredFields stored;

  LocalContents(Commit commit) throws IOException {
    this.commit = commit;
    DirectoryReader reader = commit.reader();
    Terms all = MultiTerms.getTerms(reader, Documents.TERMS);
    terms = all == null ? TermsEnum.EMPTY : all.iterator();
    stored = reader.storedFields();
  }

  @Override
  public int size() {
    return commit.order().size();
  }

  @Override
  public List<Synonym> synonyms() {
    return commit.synonyms();
  }

  @Override
  public Languages languages() {
    return commit.languages();
  }

  @Override
  public JsonNode versions() {
    return commit.versions();
  }

  @Override
  public long placeOf(long number) {
    return commit.order().placeOf(number);
  }

  @Override
  public Postings postings(String term) throws IOException {
    if (!terms.seekExact(new BytesRef(term))) {
      return Postings.NONE;
    }
    long[] ranked = new long[terms.docFreq()];
    PostingsEnum postings = terms.postings(null, PostingsEnum.FREQS);
    for (int i = 0; i < ranked.length; i++) {
      ranked[i] = (long) commit.order().rankOf(postings.nextDoc()) << 32 | postings.freq();
    }
    Arrays.sort(ranked);
    return new Postings(
        Arrays.stream(ranked).map(both -> commit.order().keyAt((int) (both >> 32))).toArray(),
        Arrays.stream(ranked).mapToInt(both -> (int) both).toArray(),
        ranked.length);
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
  public Passage passage(long number) throws IOException {
    return Passage.of(Documents.source(stored, commit.order().placeOf(number)));
  }
}
