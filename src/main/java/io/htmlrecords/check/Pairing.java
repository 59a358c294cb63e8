package io.htmlrecords.check;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import io.htmlrecords.format.internal.Fingerprints;
import io.htmlrecords.format.internal.StoredRecord;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.Urls;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Decides which old record each new one replaces. All the old ones must be added first. */
final class Pairing {
  /** From the surest sign that two records are the same one to the weakest. */
  private static final ImmutableList<Function<StoredRecord, Object>> SIGNS =
      ImmutableList.of(
          r -> List.of(r.url(), r.path(), r.level(), r.text()),
          r -> List.of(Urls.page(r.url()), r.path(), r.level(), r.text()),
          r -> List.of(Urls.page(r.url()), r.id()),
          r -> List.of(r.url(), r.level(), r.text()),
          r -> List.of(r.url(), r.path(), r.level()));

  /** Kept as text, which takes a fraction of a tree's memory. */
  private final ListMultimap<Long, String> oldByHash =
      MultimapBuilder.linkedHashKeys().arrayListValues(1).build();

  private final List<String> fresh = new ArrayList<>();

  private record Unpaired(ObjectNode json, StoredRecord record) {
    static Unpaired of(String text) {
      ObjectNode json = Json.parseObject(text);
      return new Unpaired(json, StoredRecord.of(json));
    }
  }

  void addOld(ObjectNode record) {
    oldByHash.put(Fingerprints.of(record), record.toString());
  }

  void addNew(ObjectNode record) {
    List<String> same = oldByHash.get(Fingerprints.of(record));
    if (same.isEmpty()) {
      fresh.add(record.toString());
    } else {
      same.remove(same.size() - 1);
    }
  }

  List<Change> changes() {
    List<Change> changes = new ArrayList<>();
    List<Unpaired> before = oldByHash.values().stream().map(Unpaired::of).toList();
    List<Unpaired> after = fresh.stream().map(Unpaired::of).toList();
    for (Function<StoredRecord, Object> sign : SIGNS) {
      Map<Object, Deque<Unpaired>> waiting = new LinkedHashMap<>();
      before.forEach(
          old ->
              waiting
                  .computeIfAbsent(sign.apply(old.record()), key -> new ArrayDeque<>(1))
                  .add(old));
      List<Unpaired> left = new ArrayList<>();
      for (Unpaired next : after) {
        Deque<Unpaired> alike = waiting.get(sign.apply(next.record()));
        if (alike == null || alike.isEmpty()) {
          left.add(next);
        } else {
          changes.add(new Change(alike.remove().json(), next.json()));
        }
      }
      before = waiting.values().stream().flatMap(Deque::stream).toList();
      after = left;
    }
    before.forEach(old -> changes.add(new Change(old.json(), null)));
    after.forEach(next -> changes.add(new Change(null, next.json())));
    changes.sort(
        Comparator.comparing(Change::page).thenComparingInt(change -> change.record.position()));
    return List.copyOf(changes);
  }
}
