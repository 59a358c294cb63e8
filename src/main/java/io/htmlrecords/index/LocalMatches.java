package io.htmlrecords.index;

import com.google.common.collect.ImmutableList;
import io.htmlrecords.index.internal.QueryWords;
import io.htmlrecords.index.internal.Tokens.Token;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.Weight;

/**
 * How well each record of a local index matches a query's words. DocSearch ranks by one criterion
 * after another, so each is kept apart and no score is computed.
 */
final class LocalMatches {
  private static final ImmutableList<String> FIELDS =
      ImmutableList.of(LocalDocuments.OWN, LocalDocuments.PARENTS, LocalDocuments.TEXT);

  /** A word's cost holds its typos, then its field, then whether it is only a prefix. */
  private static final int TYPO = 8;

  private static final int FIELD = 2;
  private static final int PREFIX = 1;
  private static final byte NO_MATCH = Byte.MAX_VALUE;

  /** How many words each record has. */
  final byte[] words;

  final short[] typos;

  /** The sum of the words' fields: 0 for the own heading, 1 for a parent, 2 for the text. */
  final short[] fields;

  /** Lower where the words are the whole heading, stand together, and are whole. */
  final byte[] looseness;

  private final IndexSearcher searcher;
  private final QueryWords query;

  LocalMatches(IndexReader reader, QueryWords query) throws IOException {
    this.searcher = new IndexSearcher(reader);
    this.query = query;
    searcher.setQueryCache(null);
    words = new byte[reader.maxDoc()];
    typos = new short[words.length];
    fields = new short[words.length];
    looseness = new byte[words.length];
    if (query.words().isEmpty()) {
      return;
    }
    rateCloseness();
    byte[] costs = new byte[words.length];
    for (int index = 0; index < query.words().size(); index++) {
      Arrays.fill(costs, NO_MATCH);
      for (int field = 0; field < FIELDS.size(); field++) {
        rateWord(index, FIELDS.get(field), field * FIELD, costs);
      }
      add(costs);
    }
  }

  private void rateWord(int index, String field, int cost, byte[] costs) throws IOException {
    String word = query.words().get(index).term();
    Term term = new Term(field, word);
    lower(costs, new TermQuery(term), cost);
    if (query.isPrefix(index)) {
      lower(costs, new PrefixQuery(term), cost + PREFIX);
    }
    int allowed = QueryWords.typosAllowed(word);
    for (int edits = 1; edits <= allowed; edits++) {
      lower(costs, fuzzy(term, edits, 1), cost + edits * TYPO);
    }
    if (allowed == 2) {
      lower(costs, fuzzy(term, 1, 0), cost + 2 * TYPO);
    }
    for (QueryWords.Alternative other : query.alternatives()) {
      if (other.from() <= index && index < other.to()) {
        lower(costs, phrase(field, other.words()), cost + other.typos() * TYPO);
      }
    }
  }

  private void add(byte[] costs) {
    for (int doc = 0; doc < costs.length; doc++) {
      if (costs[doc] != NO_MATCH) {
        words[doc]++;
        typos[doc] += (short) (costs[doc] / TYPO);
        fields[doc] += (short) (costs[doc] % TYPO / FIELD);
        looseness[doc] += (byte) (costs[doc] % FIELD);
      }
    }
  }

  private void rateCloseness() throws IOException {
    List<Query> closestFirst = new ArrayList<>();
    closestFirst.add(term(LocalDocuments.TITLE, LocalDocuments.exactTitle(query.text())));
    closestFirst.add(term(LocalDocuments.TITLE, LocalDocuments.titleWords(query.text())));
    if (query.words().size() > 1) {
      FIELDS.forEach(field -> closestFirst.add(phrase(field, query.words())));
    }
    Arrays.fill(looseness, (byte) (2 * closestFirst.size()));
    for (int i = 0; i < closestFirst.size(); i++) {
      lower(looseness, closestFirst.get(i), 2 * i);
    }
  }

  private static Query fuzzy(Term term, int edits, int fixedLetters) {
    return new FuzzyQuery(
        term, edits, fixedLetters, 1, true, MultiTermQuery.CONSTANT_SCORE_REWRITE);
  }

  private static Query phrase(String field, List<Token> words) {
    PhraseQuery.Builder phrase = new PhraseQuery.Builder();
    words.forEach(word -> phrase.add(new Term(field, word.term()), word.position()));
    return phrase.build();
  }

  private static Query term(String field, String text) {
    return new TermQuery(new Term(field, text));
  }

  private void lower(byte[] costs, Query matching, int cost) throws IOException {
    forEach(matching, doc -> costs[doc] = (byte) Math.min(costs[doc], cost));
  }

  /** The records that have a value. */
  BitSet having(String field, String value) throws IOException {
    BitSet docs = new BitSet();
    forEach(term(LocalDocuments.FILTER, LocalDocuments.filterTerm(field, value)), docs::set);
    return docs;
  }

  private void forEach(Query matching, IntConsumer docs) throws IOException {
    Weight weight =
        searcher.createWeight(searcher.rewrite(matching), ScoreMode.COMPLETE_NO_SCORES, 1);
    for (LeafReaderContext leaf : searcher.getIndexReader().leaves()) {
      Scorer scorer = weight.scorer(leaf);
      DocIdSetIterator found = scorer == null ? DocIdSetIterator.empty() : scorer.iterator();
      while (found.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
        docs.accept(leaf.docBase + found.docID());
      }
    }
  }
}
