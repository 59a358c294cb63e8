package io.htmlrecords.index.internal.files;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.google.common.collect.Maps;
import io.htmlrecords.index.internal.QueryWords;
import io.htmlrecords.index.internal.Synonym;
import io.htmlrecords.index.internal.language.Languages;
import io.htmlrecords.index.internal.rank.Contents;
import io.htmlrecords.index.internal.rank.Keys;
import io.htmlrecords.index.internal.rank.Numbers;
import io.htmlrecords.index.internal.rank.Passage;
import io.htmlrecords.index.internal.rank.Postings;
import io.htmlrecords.index.internal.rank.Term;
import io.htmlrecords.internal.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** One version of a static index, for one query from Java. */
final class StaticContents implements Contents {
  private final JsonNode entry;
  private final Pieces pieces;
  private final Map<String, JsonNode> nodes = new HashMap<>();

  /** In the first revision, passages are numbered one by one. Each then counts as a page. */
  private final long step;

  private final Map<Long, Integer> places = new HashMap<>();

  StaticContents(JsonNode entry, Pieces pieces) {
    this.entry = entry;
    this.pieces = pieces;
    step = entry.has("revision") ? 1 : Numbers.PER_PAGE;
  }

  @Override
  public int size() {
    return entry.path("size").asInt();
  }

  @Override
  public List<Synonym> synonyms() {
    return Json.values(entry.path("synonyms"))
        .map(s -> new Synonym(texts(s.path(0)), texts(s.path(1)), s.path(2).asInt()))
        .toList();
  }

  @Override
  public Languages languages() {
    return Languages.read(entry);
  }

  @Override
  public JsonNode versions() throws IOException {
    return entry.has("copies")
        ? pieces.read(entry.path("copies").asText())
        : MissingNode.getInstance();
  }

  @Override
  public long placeOf(long number) throws IOException {
    if (places.isEmpty() && entry.has("order")) {
      pieces
          .read(entry.path("order").asText())
          .forEach(page -> places.put(page.asLong(), places.size()));
    }
    Integer place = places.get(number / Numbers.PER_PAGE);
    return place == null ? number : (long) place * Numbers.PER_PAGE + number % Numbers.PER_PAGE;
  }

  private static List<String> texts(JsonNode list) {
    return Json.values(list).map(JsonNode::asText).toList();
  }

  @Override
  public Postings postings(String term) throws IOException {
    if (step > 1 && term.equals(Keys.ALL)) {
      return new Postings(
          LongStream.range(0, size()).map(at -> at * step).toArray(),
          IntStream.range(0, size()).map(at -> 1).toArray(),
          size());
    }
    JsonNode list = range("terms", term, term + '\0', 1).get(term);
    if (list == null) {
      return Postings.NONE;
    }
    list = list.path(1).isTextual() ? pieces.read(list.path(1).asText()) : list;
    long[] passages = new long[list.size() / 2];
    int[] weights = new int[passages.length];
    for (int i = 0; i < passages.length; i++) {
      passages[i] = (i == 0 ? 0 : passages[i - 1]) + step * list.path(2 * i + 1).asLong();
      int value = list.path(2 * i + 2).asInt();
      weights[i] = step > 1 && Keys.isRanked(term) ? Term.withAnyFollower(value) : value;
    }
    return new Postings(passages, weights, list.path(0).asInt());
  }

  @Override
  public Map<String, Integer> startingWith(String prefix, int most) throws IOException {
    return Maps.transformValues(
        range("terms", prefix, prefix + Character.MAX_VALUE, most), list -> list.path(0).asInt());
  }

  @Override
  public Collection<String> similar(String word, boolean anyStart) throws IOException {
    int typos = QueryWords.typosAllowed(word);
    List<String> keys =
        new ArrayList<>(
            range(
                    "spellings",
                    Layout.spellingPrefix(word, word.length() - typos),
                    Layout.spellingPrefix(word, word.length() + typos + 1),
                    Integer.MAX_VALUE)
                .keySet());
    if (anyStart) {
      for (String prefix : List.of(Layout.tailPrefix(word), Layout.tailPrefix(word.substring(1)))) {
        keys.addAll(
            range("spellings", prefix, prefix + Character.MAX_VALUE, Integer.MAX_VALUE).keySet());
      }
    }
    return keys.stream().map(key -> key.substring(key.indexOf(' ') + 1)).toList();
  }

  @Override
  public Passage passage(long number) throws IOException {
    String key = Layout.passageKey(number / step);
    return Layout.passage(requireNonNull(range("passages", key, key + '\0', 1).get(key)));
  }

  /** A tree's first entries from one key up to another. */
  private Map<String, JsonNode> range(String tree, String from, String to, int most)
      throws IOException {
    Map<String, JsonNode> found = new LinkedHashMap<>();
    collect(entry.path(tree), from, to, most, found);
    return found;
  }

  private void collect(JsonNode node, String from, String to, int most, Map<String, JsonNode> found)
      throws IOException {
    JsonNode keys = node.path("keys");
    for (int i = 0;
        i < keys.size() && found.size() < most && keys.path(i).asText().compareTo(to) < 0;
        i++) {
      if (node.has("values")) {
        if (keys.path(i).asText().compareTo(from) >= 0) {
          found.put(keys.path(i).asText(), node.path("values").path(i));
        }
      } else if (i + 1 == keys.size() || keys.path(i + 1).asText().compareTo(from) > 0) {
        String name = node.path("pieces").path(i).asText();
        JsonNode child = nodes.containsKey(name) ? nodes.get(name) : pieces.read(name);
        nodes.put(name, child);
        collect(child, from, to, most, found);
      }
    }
  }
}
