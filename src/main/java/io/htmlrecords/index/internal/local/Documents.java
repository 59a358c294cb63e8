package io.htmlrecords.index.internal.local;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import io.htmlrecords.format.IndexSettings;
import io.htmlrecords.format.internal.Fingerprints;
import io.htmlrecords.format.internal.RecordFile;
import io.htmlrecords.index.internal.Fingerprinted;
import io.htmlrecords.index.internal.Synonym;
import io.htmlrecords.index.internal.language.Languages;
import io.htmlrecords.index.internal.rank.Order;
import io.htmlrecords.index.internal.rank.Passage;
import io.htmlrecords.index.internal.rank.Tables;
import io.htmlrecords.index.internal.rank.Term;
import io.htmlrecords.internal.Json;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.TermFrequencyAttribute;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.MultiDocValues;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * How a local index is laid out. A change needs a new format version. Format 3 has a document for
 * each passage, and a last one with the {@link Tables}. Earlier formats are read only for their
 * records.
 */
final class Documents {
  static final String FORMAT = "3";
  static final ImmutableSet<String> KNOWN_FORMATS = ImmutableSet.of("1", "2", FORMAT);

  /** Every term, with its value as its frequency. */
  static final String TERMS = "terms";

  /** The records as they were published, from which any later format can be built. */
  private static final String SOURCE = "source";

  private static final String NUMBERS = "numbers";
  private static final String TABLES = "tables";
  private static final String FINGERPRINTS = "fingerprints";
  private static final String FORMAT_KEY = "html-records.format";
  private static final String SYNONYMS_KEY = "synonyms";
  private static final String RECORDS_KEY = "records";
  private static final FieldType WEIGHTED = new FieldType();

  static {
    WEIGHTED.setIndexOptions(IndexOptions.DOCS_AND_FREQS);
    WEIGHTED.setOmitNorms(true);
    WEIGHTED.freeze();
  }

  private Documents() {}

  static List<Field> of(Passage passage, List<Term> terms) {
    ByteBuffer fingerprints = ByteBuffer.allocate(2 * Long.BYTES * passage.json().size());
    for (ObjectNode record : passage.json()) {
      Fingerprinted.pack(record, fingerprints);
    }
    return List.of(
        new StoredField(SOURCE, Json.bytes(passage.json())),
        new BinaryDocValuesField(FINGERPRINTS, new BytesRef(fingerprints.array())),
        new Field(
            TERMS,
            new WeightedTerms(Lists.transform(terms, term -> Map.entry(term.text(), term.value()))),
            WEIGHTED));
  }

  static List<Field> of(Tables tables) {
    ByteBuffer numbers = ByteBuffer.allocate(Long.BYTES * tables.numbers().length());
    numbers.asLongBuffer().put(tables.numbers().toArray());
    ObjectNode json = Json.object().set("versions", tables.versions());
    tables.languages().write(json);
    return List.of(
        new StoredField(NUMBERS, numbers.array()),
        new StoredField(TABLES, Json.bytes(json)),
        new Field(
            TERMS, new WeightedTerms(Maps.asMap(tables.keys(), key -> 1).entrySet()), WEIGHTED));
  }

  static LocalContents.Commit commitOf(DirectoryReader reader) throws IOException {
    org.apache.lucene.document.Document last = reader.storedFields().document(reader.maxDoc() - 1);
    BytesRef packed = last.getBinaryValue(NUMBERS);
    long[] numbers = new long[packed.length / Long.BYTES];
    ByteBuffer.wrap(packed.bytes, packed.offset, packed.length).asLongBuffer().get(numbers);
    JsonNode json = Json.parse(last.getBinaryValue(TABLES).utf8ToString());
    return new LocalContents.Commit(
        reader,
        new Order(numbers),
        Synonym.of(Json.parse(synonyms(reader))),
        Languages.read(json),
        json.path("versions"));
  }

  static Map<String, String> commitData(int records, String synonyms) {
    return Map.of(FORMAT_KEY, FORMAT, RECORDS_KEY, String.valueOf(records), SYNONYMS_KEY, synonyms);
  }

  static @Nullable String format(DirectoryReader reader) throws IOException {
    return reader.getIndexCommit().getUserData().get(FORMAT_KEY);
  }

  static String synonyms(DirectoryReader reader) throws IOException {
    return reader.getIndexCommit().getUserData().getOrDefault(SYNONYMS_KEY, "[]");
  }

  static int count(DirectoryReader reader) throws IOException {
    String records = reader.getIndexCommit().getUserData().get(RECORDS_KEY);
    return records == null ? reader.numDocs() : Integer.parseInt(records);
  }

  static List<ObjectNode> source(StoredFields stored, int document) throws IOException {
    BytesRef json = stored.document(document).getBinaryValue(SOURCE);
    JsonNode source =
        json == null
            ? MissingNode.getInstance()
            : Json.MAPPER.readTree(json.bytes, json.offset, json.length);
    return source instanceof ObjectNode one
        ? List.of(one)
        : Json.values(source).map(ObjectNode.class::cast).toList();
  }

  private static void read(DirectoryReader reader, RecordFile.Sink sink) throws IOException {
    StoredFields stored = reader.storedFields();
    for (int document = 0; document < reader.maxDoc(); document++) {
      for (ObjectNode record : source(stored, document)) {
        sink.accept(record);
      }
    }
  }

  static void fingerprints(DirectoryReader reader, Fingerprinted.Sink sink) throws IOException {
    BinaryDocValues values = MultiDocValues.getBinaryValues(reader, FINGERPRINTS);
    if (values == null) {
      read(reader, record -> sink.accept(Fingerprints.ofId(record), Fingerprints.of(record)));
      return;
    }
    while (values.nextDoc() != BinaryDocValues.NO_MORE_DOCS) {
      BytesRef bytes = values.binaryValue();
      sink.unpack(ByteBuffer.wrap(bytes.bytes, bytes.offset, bytes.length));
    }
  }

  /** An older index is rebuilt in memory: a search must not write to the folder. */
  static DirectoryReader inCurrentFormat(DirectoryReader reader) throws IOException {
    if (FORMAT.equals(format(reader))) {
      return reader;
    }
    Directory memory = new ByteBuffersDirectory();
    try (reader;
        LocalDraft draft =
            new LocalDraft(
                memory,
                IndexSettings.fromJson(
                    Json.object().set("synonyms", Json.parse(synonyms(reader)))))) {
      read(reader, record -> draft.add(List.of(record)));
      draft.commit();
    }
    return DirectoryReader.open(memory);
  }

  private static final class WeightedTerms extends TokenStream {
    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
    private final TermFrequencyAttribute weight = addAttribute(TermFrequencyAttribute.class);
    private final Iterator<Map.Entry<String, Integer>> terms;

    /** Lucene adds up a document's frequencies in an int. */
    private final int most;

    WeightedTerms(Collection<Map.Entry<String, Integer>> terms) {
      this.terms = terms.iterator();
      most = Integer.MAX_VALUE / (terms.size() + 1);
    }

    @Override
    public boolean incrementToken() {
      if (!terms.hasNext()) {
        return false;
      }
      Map.Entry<String, Integer> next = terms.next();
      clearAttributes();
      term.append(next.getKey());
      weight.setTermFrequency(Math.min(most, next.getValue()));
      return true;
    }
  }
}
