package io.htmlrecords.index;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.htmlrecords.format.internal.StoredRecord;
import io.htmlrecords.index.internal.QueryWords;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.Urls;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.MultiDocValues;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;

/** One query on one commit of a local index: filters, ranks, and keeps a hit for each section. */
final class LocalSearch {
  private static final int MOST_FACET_VALUES = 100;

  private record Candidate(int doc, int bias, long pageRank, long order, long url, long section) {}

  private final IndexReader reader;
  private final SearchQuery query;
  private final QueryWords words;
  private final LocalMatches matches;

  LocalSearch(IndexReader reader, SearchQuery query, QueryWords words) throws IOException {
    this.reader = reader;
    this.query = query;
    this.words = words;
    this.matches = new LocalMatches(reader, words);
  }

  SearchResult run() throws IOException {
    BitSet allowed = filtered();
    if (words.words().isEmpty()) {
      return new SearchResult(List.of(), 0, facets(allowed));
    }
    BitSet found = withWords(allowed, words.words().size());
    if (found.isEmpty()) {
      found = withWords(allowed, 1); // As in DocSearch, some of the words are better than none.
    }
    List<Candidate> ranked = candidates(found);
    ranked.sort(
        Comparator.<Candidate>comparingInt(c -> -matches.words[c.doc()])
            .thenComparingInt(c -> -c.bias())
            .thenComparingInt(c -> matches.typos[c.doc()])
            .thenComparingInt(c -> matches.fields[c.doc()])
            .thenComparingInt(c -> matches.looseness[c.doc()])
            .thenComparingLong(c -> -c.pageRank())
            .thenComparingLong(Candidate::order));
    Set<Long> urls = new HashSet<>();
    Set<Long> sections = new HashSet<>();
    List<Hit> hits = new ArrayList<>();
    for (Candidate candidate : ranked) {
      if (!urls.contains(candidate.url()) && sections.add(candidate.section())) {
        urls.add(candidate.url());
        if (urls.size() > query.offset && hits.size() < query.limit) {
          hits.add(hit(candidate.doc()));
        }
      }
    }
    return new SearchResult(hits, urls.size(), facets(found));
  }

  private BitSet filtered() throws IOException {
    BitSet allowed = new BitSet();
    allowed.set(0, reader.maxDoc());
    for (List<String> anyOf : query.filters) {
      BitSet passed = new BitSet();
      for (String condition : anyOf) {
        int colon = condition.indexOf(':');
        String value = condition.substring(colon + 1);
        BitSet docs =
            matches.having(condition.substring(0, colon), value.replaceFirst("^-|^\\\\(?=-)", ""));
        if (value.startsWith("-")) {
          docs.flip(0, reader.maxDoc());
        }
        passed.or(docs);
      }
      allowed.and(passed);
    }
    return allowed;
  }

  private BitSet withWords(BitSet allowed, int least) {
    BitSet found = new BitSet();
    allowed.stream().filter(doc -> matches.words[doc] >= least).forEach(found::set);
    return found;
  }

  private List<Candidate> candidates(BitSet found) throws IOException {
    int[] bias = new int[reader.maxDoc()];
    for (SearchQuery.Preference preferred : query.preferences) {
      matches.having(preferred.field(), preferred.value()).stream()
          .forEach(doc -> bias[doc] += preferred.score());
    }
    NumericDocValues ranks = MultiDocValues.getNumericValues(reader, LocalDocuments.PAGE_RANK);
    NumericDocValues orders = MultiDocValues.getNumericValues(reader, LocalDocuments.ORDER);
    NumericDocValues urls = MultiDocValues.getNumericValues(reader, LocalDocuments.URL);
    NumericDocValues sections = MultiDocValues.getNumericValues(reader, LocalDocuments.SECTION);
    List<Candidate> candidates = new ArrayList<>();
    for (int doc = found.nextSetBit(0); doc >= 0; doc = found.nextSetBit(doc + 1)) {
      candidates.add(
          new Candidate(
              doc, bias[doc], at(ranks, doc), at(orders, doc), at(urls, doc), at(sections, doc)));
    }
    return candidates;
  }

  private static long at(NumericDocValues values, int doc) throws IOException {
    return values.advanceExact(doc) ? values.longValue() : 0;
  }

  private Hit hit(int doc) throws IOException {
    ObjectNode json = source(doc);
    StoredRecord own = StoredRecord.of(json);
    String lead = "";
    if (own.text().isEmpty() && doc + 1 < reader.maxDoc()) {
      StoredRecord next = StoredRecord.of(source(doc + 1));
      boolean follows =
          next.path().equals(own.path()) && Urls.page(next.url()).equals(Urls.page(own.url()));
      lead = follows ? next.text() : "";
    }
    return new Hit(json, lead, words);
  }

  private ObjectNode source(int doc) throws IOException {
    BytesRef json = reader.storedFields().document(doc).getBinaryValue(LocalDocuments.SOURCE);
    return Json.MAPPER.readValue(json.bytes, json.offset, json.length, ObjectNode.class);
  }

  private Map<String, Map<String, Integer>> facets(BitSet docs) throws IOException {
    Map<String, Map<String, Integer>> facets = new LinkedHashMap<>();
    Terms terms = MultiTerms.getTerms(reader, LocalDocuments.FACET);
    for (String field : query.facets) {
      Map<String, Integer> counts =
          terms == null ? Map.of() : count(terms.iterator(), field + "\0", docs);
      Map<String, Integer> commonest = new LinkedHashMap<>();
      counts.entrySet().stream()
          .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
          .limit(MOST_FACET_VALUES)
          .forEach(count -> commonest.put(count.getKey(), count.getValue()));
      facets.put(field, commonest);
    }
    return facets;
  }

  private static Map<String, Integer> count(TermsEnum values, String prefix, BitSet docs)
      throws IOException {
    Map<String, Integer> counts = new LinkedHashMap<>();
    BytesRef term =
        values.seekCeil(new BytesRef(prefix)) == TermsEnum.SeekStatus.END ? null : values.term();
    for (; term != null && term.utf8ToString().startsWith(prefix); term = values.next()) {
      String value = term.utf8ToString().substring(prefix.length());
      PostingsEnum having = values.postings(null, PostingsEnum.NONE);
      while (having.nextDoc() != PostingsEnum.NO_MORE_DOCS) {
        if (docs.get(having.docID())) {
          counts.merge(value, 1, Integer::sum);
        }
      }
    }
    return counts;
  }
}
