package io.htmlrecords.index;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Multimap;
import com.google.common.hash.Hashing;
import io.htmlrecords.format.internal.StoredRecord;
import io.htmlrecords.index.internal.Tokens;
import io.htmlrecords.index.internal.Tokens.Token;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.VisibleText;
import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.MultiDocValues;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.NumericUtils;
import org.jspecify.annotations.Nullable;

/** How a record is laid out in a local index. A change needs a new format version. */
final class LocalDocuments {
  /** The record as it was published, from which any later format can be built. */
  static final String SOURCE = "source";

  static final String OWN = "own";
  static final String PARENTS = "parents";
  static final String TEXT = "text";

  /** The own heading as one term: as it is written, and as its words. */
  static final String TITLE = "title";

  /** Field values, as they are written and in lower case. */
  static final String FACET = "facet";

  static final String FILTER = "filter";
  static final String PAGE_RANK = "pageRank";

  /** Lower for wider headings, then for earlier records. */
  static final String ORDER = "order";

  static final String URL = "url";
  static final String SECTION = "section";

  private static final String HASH_AND_ID = "hashAndId";
  private static final int HASH_LENGTH = 32;
  private static final int LONGEST_VALUE = 300;

  private LocalDocuments() {}

  static Document of(ObjectNode json) {
    StoredRecord record = StoredRecord.of(json);
    List<String> path = record.path();
    List<String> parents = new ArrayList<>(path.subList(0, Math.max(0, path.size() - 1)));
    values(record.fields().get("keywords")).forEach(parents::add);
    Document document = new Document();
    document.add(new StoredField(SOURCE, Json.bytes(json)));
    document.add(
        new BinaryDocValuesField(HASH_AND_ID, new BytesRef(StoredRecord.hash(json) + record.id())));
    document.add(new TextField(OWN, new Terms(record.title())));
    document.add(new TextField(PARENTS, new Terms(String.join("\n", parents))));
    document.add(new TextField(TEXT, new Terms(record.text())));
    String name = record.title().replaceFirst("(?s)(?<=\\w)\\(.*", "");
    Stream.of(exactTitle(record.title()), titleWords(record.title()), titleWords(name))
        .distinct()
        .forEach(title -> document.add(new StringField(TITLE, title, Field.Store.NO)));
    facets(record)
        .forEach(
            (field, value) -> {
              document.add(new StringField(FACET, field + "\0" + value, Field.Store.NO));
              document.add(new StringField(FILTER, filterTerm(field, value), Field.Store.NO));
            });
    // Content comes after every heading, and then goes by the level that it is under.
    long depth = record.level() * 8L + record.ownLevel() + 1;
    String url = record.url().isEmpty() ? record.id() : record.url();
    document.add(
        new NumericDocValuesField(PAGE_RANK, NumericUtils.doubleToSortableLong(record.pageRank())));
    document.add(new NumericDocValuesField(ORDER, (depth << 32) + record.position()));
    document.add(new NumericDocValuesField(URL, hash(url)));
    document.add(new NumericDocValuesField(SECTION, hash(Urls.page(url) + "\n" + path)));
    return document;
  }

  private static Multimap<String, String> facets(StoredRecord record) {
    Multimap<String, String> facets = LinkedHashMultimap.create();
    record.fields().forEach((field, value) -> values(value).forEach(v -> facets.put(field, v)));
    facets.put("hierarchy.lvl0", record.levels().get(0));
    facets.put("hierarchy.lvl1", record.levels().get(1));
    // The biases of a search across sites then work for every format.
    if (!facets.containsKey("pathSegments")) {
      facets.putAll("pathSegments", Urls.segments(record.url()));
    }
    if (!facets.containsKey("legacy")) {
      facets.put("legacy", "false");
    }
    if (!facets.containsKey("framework")) {
      facets.putAll("framework", List.copyOf(facets.get("sdk")));
    }
    facets
        .entries()
        .removeIf(
            f ->
                f.getValue().isEmpty()
                    || f.getKey().length() + f.getValue().length() > LONGEST_VALUE);
    return facets;
  }

  private static Stream<String> values(@Nullable JsonNode field) {
    return Stream.ofNullable(field)
        .flatMap(value -> value.isArray() ? Json.values(value) : Stream.of(value))
        .filter(value -> value.isValueNode() && !value.isNull())
        .map(JsonNode::asText);
  }

  static String filterTerm(String field, String value) {
    return field.replaceFirst("^fields\\.", "") + "\0" + value.toLowerCase(Locale.ROOT);
  }

  static String exactTitle(String title) {
    return "=" + Tokens.fold(VisibleText.of(Words.clip(title, LONGEST_VALUE)));
  }

  static String titleWords(String title) {
    return String.join(" ", Tokens.terms(Words.clip(title, LONGEST_VALUE)));
  }

  private static long hash(String text) {
    return Hashing.farmHashFingerprint64().hashUnencodedChars(text).asLong();
  }

  static void forEachHash(IndexReader reader, BiConsumer<String, String> idAndHash)
      throws IOException {
    BinaryDocValues values = MultiDocValues.getBinaryValues(reader, HASH_AND_ID);
    while (values != null && values.nextDoc() != BinaryDocValues.NO_MORE_DOCS) {
      String both = values.binaryValue().utf8ToString();
      idAndHash.accept(both.substring(HASH_LENGTH), both.substring(0, HASH_LENGTH));
    }
  }

  private static final class Terms extends TokenStream {
    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
    private final PositionIncrementAttribute step = addAttribute(PositionIncrementAttribute.class);
    private final Iterator<Token> tokens;
    private int position = -1;

    Terms(String text) {
      tokens = Tokens.toIndex(text).iterator();
    }

    @Override
    public boolean incrementToken() {
      if (!tokens.hasNext()) {
        return false;
      }
      Token token = tokens.next();
      clearAttributes();
      term.append(token.term());
      step.setPositionIncrement(token.position() - position);
      position = token.position();
      return true;
    }
  }
}
