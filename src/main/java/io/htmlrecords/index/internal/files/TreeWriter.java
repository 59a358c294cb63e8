package io.htmlrecords.index.internal.files;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Lists;
import com.google.common.primitives.Bytes;
import io.htmlrecords.internal.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes sorted keys and their values as a tree of pieces, so that a lookup fetches little however
 * large the index is. A leaf is {@code {keys, values}}; a branch is {@code {keys, pieces}}, with
 * the first key of each piece.
 */
final class TreeWriter {
  private static final int LEAF_BYTES = 7000;
  private static final int BRANCH_PIECES = 100;

  private record Child(String key, String piece) {}

  private final Pieces pieces;
  private final List<Child> leaves = new ArrayList<>();
  private final List<String> keys = new ArrayList<>();
  private final ByteArrayOutputStream values = new ByteArrayOutputStream();
  private int keyBytes;

  TreeWriter(Pieces pieces) {
    this.pieces = pieces;
  }

  void add(String key, byte[] json) throws IOException {
    if (!keys.isEmpty() && keyBytes + values.size() + json.length > LEAF_BYTES) {
      writeLeaf();
    }
    if (!keys.isEmpty()) {
      values.write(',');
    }
    keys.add(key);
    keyBytes += key.length() + 3;
    values.writeBytes(json);
  }

  private void writeLeaf() throws IOException {
    byte[] leaf =
        Bytes.concat(
            ascii("{\"keys\":"),
            Json.bytes(keys),
            ascii(",\"values\":["),
            values.toByteArray(),
            ascii("]}"));
    leaves.add(new Child(keys.get(0), pieces.write(leaf)));
    keys.clear();
    values.reset();
    keyBytes = 0;
  }

  static byte[] ascii(CharSequence text) {
    return text.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  /** Returns the root, which is a branch. */
  ObjectNode finish() throws IOException {
    if (!keys.isEmpty()) {
      writeLeaf();
    }
    List<Child> level = leaves;
    while (level.size() > BRANCH_PIECES) {
      List<Child> above = new ArrayList<>();
      for (List<Child> children : Lists.partition(level, BRANCH_PIECES)) {
        above.add(new Child(children.get(0).key(), pieces.write(Json.bytes(branch(children)))));
      }
      level = above;
    }
    return branch(level);
  }

  private static ObjectNode branch(List<Child> children) {
    ObjectNode branch = Json.object();
    ArrayNode keys = branch.putArray("keys");
    ArrayNode names = branch.putArray("pieces");
    for (Child child : children) {
      keys.add(child.key());
      names.add(child.piece());
    }
    return branch;
  }
}
