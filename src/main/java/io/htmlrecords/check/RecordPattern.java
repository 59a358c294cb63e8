package io.htmlrecords.check;

import io.htmlrecords.Record;
import io.htmlrecords.internal.JsonValues;
import io.htmlrecords.internal.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What an assertion looks for in a record. Immutable: each method adds a condition to a copy. */
public final class RecordPattern {
  /** A condition, and the two texts whose likeness says how nearly a record meets it. */
  private record Condition(
      String label, String wanted, Function<Record, String> actual, Predicate<Record> test) {}

  private final List<Condition> conditions;

  RecordPattern(List<Condition> conditions) {
    this.conditions = conditions;
  }

  private RecordPattern and(
      String label, String wanted, Function<Record, String> actual, Predicate<Record> test) {
    List<Condition> more = new ArrayList<>(conditions);
    more.add(new Condition(label, wanted, actual, test));
    return new RecordPattern(List.copyOf(more));
  }

  /** Its innermost headings are these, widest first. Wider ones need not be given. */
  public RecordPattern under(String... headings) {
    List<String> wanted = List.of(headings);
    return and(
        "under",
        String.join(" > ", wanted),
        record -> record.hierarchy().toString(),
        record -> {
          List<String> path = record.hierarchy().headings();
          return path.subList(Math.max(0, path.size() - wanted.size()), path.size()).equals(wanted);
        });
  }

  /** Its anchor is this one, or it has none if this is null. */
  public RecordPattern withAnchor(@Nullable String anchor) {
    return and(
        "with anchor",
        String.valueOf(anchor),
        record -> String.valueOf(record.anchor()),
        record -> Objects.equals(anchor, record.anchor()));
  }

  /** Its text holds this, exactly. */
  public RecordPattern containing(String text) {
    return and("containing", text, Record::text, record -> record.text().contains(text));
  }

  /** Its URL, anchor included, is this. */
  public RecordPattern withUrl(String url) {
    return and("with URL", url, Record::url, record -> record.url().equals(url));
  }

  /** Its type is {@code content}, or one of {@code lvl0} to {@code lvl6}. */
  public RecordPattern withType(String type) {
    return and("with type", type, Record::type, record -> record.type().equals(type));
  }

  /** It has this custom field. */
  public RecordPattern withField(String name, @Nullable Object value) {
    Object wanted = JsonValues.copyOf(name, value);
    return and(
        "with " + name,
        String.valueOf(wanted),
        record -> String.valueOf(record.fields().get(name)),
        record -> Objects.equals(wanted, record.fields().get(name)));
  }

  boolean fits(Record record) {
    return conditions.stream().allMatch(condition -> condition.test().test(record));
  }

  /** 1 for each condition that is met, and less for one that is nearly met. */
  double closeness(Record record) {
    return conditions.stream()
        .mapToDouble(
            c -> c.test().test(record) ? 1 : 0.9 * likeness(c.wanted(), c.actual().apply(record)))
        .sum();
  }

  /** The share of the wanted text's letter pairs that the other has. */
  private static double likeness(String wanted, String actual) {
    String lower = actual.toLowerCase(Locale.ROOT);
    String sought = wanted.toLowerCase(Locale.ROOT);
    return IntStream.range(1, sought.length())
        .map(end -> lower.contains(sought.substring(end - 1, end + 1)) ? 1 : 0)
        .average()
        .orElse(0);
  }

  String misses(Record record) {
    return conditions.stream()
        .filter(condition -> !condition.test().test(record))
        .map(
            c ->
                "%s \"%s\", not \"%s\""
                    .formatted(c.label(), Words.clip(c.actual().apply(record), 200), c.wanted()))
        .collect(Collectors.joining("\n  "));
  }

  @Override
  public String toString() {
    return conditions.stream()
        .map(condition -> " " + condition.label() + " \"" + condition.wanted() + "\"")
        .collect(Collectors.joining("", "a record", ""));
  }
}
