package io.htmlrecords.index.internal.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Strings;
import com.google.common.collect.Lists;
import io.htmlrecords.format.internal.Fingerprints;
import io.htmlrecords.internal.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes sorted keys and their values as a tree of pieces, so that a lookup fetches little however
 * large the index is. A leaf is {@code {keys, values}}; a branch is {@code {keys, pieces}}, where
 * no key of a piece is less than the branch's key for it.
 *
 * <p>A piece ends before the key with the least hash, and not at a count of bytes, so that an edit
 * moves no later piece's ends.
 */
final class TreeWriter {
  /** How much of its limit a piece has on average. */
  static final double USUAL_FILL = 2 / 3.0;

  private static final int BRANCH_BYTES = 2000;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Item(String key, byte[] json, long hash) {
    int bytes() {
      return key.length() + 4 + json.length;
    }
  }

  private final Pieces pieces;
  private final int mostBytes;
  private final boolean isLeaf;
  private final List<Item> items = new ArrayList<>();
  private final Map<String, String> written = new LinkedHashMap<>();
  private long bytes;
  private String lastKey = "";

  TreeWriter(Pieces pieces, int mostBytes) {
    this(pieces, mostBytes, true);
  }

  private TreeWriter(Pieces pieces, int mostBytes, boolean isLeaf) {
    this.pieces = pieces;
    this.mostBytes = mostBytes;
    this.isLeaf = isLeaf;
  }

  void add(String key, byte[] json) throws IOException {
    Item item = new Item(key, json, Fingerprints.of(key));
    items.add(item);
    bytes += item.bytes();
    while (bytes > mostBytes && items.size() > (isLeaf ? 1 : 2)) {
      int cut = items.size() - 1;
      long before = 0;
      for (int i = 0; i < items.size(); before += items.get(i++).bytes()) {
        cut =
            3 * before >= mostBytes
                    && (isLeaf || i > 1)
                    && items.get(i).hash() < items.get(cut).hash()
                ? i
                : cut;
      }
      write(items.subList(0, cut));
    }
  }

  private void write(List<Item> some) throws IOException {
    ByteArrayOutputStream json = new ByteArrayOutputStream(mostBytes + 64);
    json.writeBytes(ascii("{\"keys\":"));
    json.writeBytes(Json.bytes(Lists.transform(some, Item::key)));
    json.writeBytes(ascii(isLeaf ? ",\"values\":" : ",\"pieces\":"));
    char before = '[';
    for (Item item : some) {
      json.write(before);
      json.writeBytes(item.json());
      bytes -= item.bytes();
      before = ',';
    }
    json.writeBytes(ascii("]}"));
    String first = some.get(0).key();
    written.put(isLeaf ? shortestAfter(lastKey, first) : first, pieces.write(json.toByteArray()));
    lastKey = some.get(some.size() - 1).key();
    some.clear();
  }

  private static String shortestAfter(String earlier, String key) {
    int shared = Strings.commonPrefix(earlier, key).length();
    return key.substring(0, key.offsetByCodePoints(shared, 1));
  }

  static byte[] ascii(CharSequence text) {
    return text.toString().getBytes(ISO_8859_1);
  }

  /** Returns the root, which is a branch of at most so many pieces. */
  ObjectNode finish(int mostPieces) throws IOException {
    if (!items.isEmpty()) {
      write(items);
    }
    if (written.size() > mostPieces) {
      TreeWriter above = new TreeWriter(pieces, BRANCH_BYTES, false);
      for (Map.Entry<String, String> piece : written.entrySet()) {
        above.add(piece.getKey(), ascii('"' + piece.getValue() + '"'));
      }
      return above.finish(mostPieces);
    }
    ObjectNode root = Json.object();
    written.keySet().forEach(root.putArray("keys")::add);
    written.values().forEach(root.putArray("pieces")::add);
    return root;
  }
}
