package io.htmlrecords.check;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Strings;
import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import io.htmlrecords.format.internal.Fingerprints;
import io.htmlrecords.format.internal.StoredRecord;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.Words;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One difference in a {@link RecordDiff}. Immutable. */
public final class Change {
  /** What became of a record. Later versions may add kinds. */
  public enum Kind {
    /** It is only in the new set. */
    ADDED,
    /** It is only in the old set. */
    REMOVED,
    /** Its text, or another of its values, differs. */
    CHANGED,
    /** Only its position differs, and whatever follows from that. */
    MOVED
  }

  private static final Pattern POSITIONAL =
      Pattern.compile("(.*\\.)?position|objectID|id|item_priority");

  private final @Nullable ObjectNode before;
  private final @Nullable ObjectNode after;
  private final List<String> keys;

  /** The newer of the two. */
  final StoredRecord record;

  Change(@Nullable ObjectNode before, @Nullable ObjectNode after) {
    this.before = before;
    this.after = after;
    this.record = StoredRecord.of(after != null ? after : requireNonNull(before));
    this.keys = before == null || after == null ? List.of() : differing("", before, after).toList();
  }

  private static Stream<String> differing(String key, JsonNode before, JsonNode after) {
    if (before.isObject() && after.isObject()) {
      return Streams.concat(Streams.stream(after.fieldNames()), Streams.stream(before.fieldNames()))
          .distinct()
          .flatMap(
              name ->
                  differing(
                      key.isEmpty() ? name : key + "." + name,
                      before.path(name),
                      after.path(name)));
    }
    return Fingerprints.of(before) == Fingerprints.of(after) ? Stream.of() : Stream.of(key);
  }

  /** What became of the record. */
  public Kind kind() {
    if (before == null || after == null) {
      return before == null ? Kind.ADDED : Kind.REMOVED;
    }
    boolean moved =
        keys.stream().allMatch(POSITIONAL.asMatchPredicate())
            && keys.stream()
                .anyMatch(key -> key.endsWith("position") || key.equals("item_priority"));
    return moved ? Kind.MOVED : Kind.CHANGED;
  }

  /** The page's URL. */
  public String page() {
    return Urls.page(record.url());
  }

  /** The headings of the record's section, widest first. */
  public List<String> headings() {
    return record.path();
  }

  /** A copy of the old record, unless it was added. */
  public Optional<ObjectNode> before() {
    return Optional.ofNullable(before).map(ObjectNode::deepCopy);
  }

  /** A copy of the new record, unless it was removed. */
  public Optional<ObjectNode> after() {
    return Optional.ofNullable(after).map(ObjectNode::deepCopy);
  }

  /** The keys whose values differ, such as {@code text} or {@code hierarchy.lvl1}. */
  public List<String> keys() {
    return keys;
  }

  /** The change in a line or a few, each beginning with +, - or ~. */
  @Override
  public String toString() {
    String text = shown(record);
    if (before == null || after == null) {
      return (before == null ? "+ " : "- ") + excerpt(text, 0);
    }
    String old = shown(StoredRecord.of(before));
    if (!old.equals(text)) {
      int from = Strings.commonPrefix(old, text).length();
      return "~ was: " + excerpt(old, from) + "\n  now: " + excerpt(text, from);
    }
    // Hashes follow from the other values, and are worth naming only when they differ alone.
    List<String> causes =
        keys.stream().filter(key -> !key.matches("fingerprint|objectID")).toList();
    StringBuilder lines = new StringBuilder("~ ").append(excerpt(text, 0));
    for (String key : Iterables.limit(causes.isEmpty() ? keys : causes, 3)) {
      lines
          .append("\n  ")
          .append(key)
          .append(": ")
          .append(value(before, key))
          .append(" -> ")
          .append(value(after, key));
    }
    return lines.toString();
  }

  private static String shown(StoredRecord record) {
    return record.level() == StoredRecord.CONTENT ? record.text() : "# " + record.title();
  }

  private static String value(ObjectNode json, String key) {
    JsonNode value = json.has(key) ? json.path(key) : json.at("/" + key.replace('.', '/'));
    return value.isMissingNode() ? "(none)" : Words.clip(value.toString(), 120);
  }

  /** One line of the text, around the place where it differs. */
  private static String excerpt(String text, int from) {
    int start = from > 60 ? text.offsetByCodePoints(from, -30) : 0;
    return ((start > 0 ? "…" : "") + Words.clip(text.substring(start), 160)).replace("\n", "\\n");
  }
}
