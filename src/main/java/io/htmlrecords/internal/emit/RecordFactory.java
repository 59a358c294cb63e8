package io.htmlrecords.internal.emit;

import com.google.common.collect.ImmutableList;
import io.htmlrecords.Hierarchy;
import io.htmlrecords.Record;
import io.htmlrecords.RecordCallback;
import io.htmlrecords.Weight;
import io.htmlrecords.internal.Digest;
import io.htmlrecords.internal.markdown.Markdown;
import io.htmlrecords.internal.walk.Block;
import io.htmlrecords.internal.walk.Counting;
import io.htmlrecords.internal.walk.PageMatches;
import io.htmlrecords.internal.walk.Plan;
import io.htmlrecords.internal.walk.Section;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes one page's records from its blocks, and gives them their IDs. */
public final class RecordFactory {
  /** What is counted for stable IDs: each type, then two kinds of content that stand apart. */
  private static final ImmutableList<String> TALLIES =
      ImmutableList.<String>builder().addAll(Block.TYPES).add("img", "kept").build();

  private final boolean stableIds;
  private final @Nullable RecordCallback callback;
  private final Plan plan;
  private final PageMatches matches;
  private final String pageUrl;
  private final Record template;
  private final byte[] encodedFields;
  private final Digest digest = new Digest();
  private final Map<String, int[]> countsBySectionKey = new HashMap<>();

  /** What the consecutive records of a section share. */
  private record Place(
      Section section, int level, String url, Hierarchy hierarchy, int weight, Encoded encoded) {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves this class.
  private record Encoded(byte[] place, byte[] key, int[] counts) {}

  public RecordFactory(
      boolean stableIds,
      @Nullable RecordCallback callback,
      Plan plan,
      PageMatches matches,
      String pageUrl,
      Map<String, @Nullable Object> fields) {
    this.stableIds = stableIds;
    this.callback = callback;
    this.plan = plan;
    this.matches = matches;
    this.pageUrl = pageUrl;
    this.template = Record.builder().fields(fields).build();
    this.encodedFields = digest.add(fields).takeEncoded();
  }

  public List<Record> records(List<Block> blocks, @Nullable Markdown markdown) {
    List<Record> records = new ArrayList<>(blocks.size());
    Place place = null;
    for (Block block : blocks) {
      if (place == null
          || !place.section().equals(block.section())
          || place.level() != block.level()) {
        place = placeOf(block, place);
      }
      if (!block.makesRecord()) {
        nextOrdinal(block, place);
        continue;
      }
      int position = plan.counting() == Counting.RECORDS ? records.size() : block.match();
      Record record =
          record(
              block,
              place,
              position,
              markdown == null || block.markdown() != null ? block.markdown() : markdown.of(block));
      if (record != null) {
        records.add(record);
      }
    }
    return Collections.unmodifiableList(records);
  }

  public Hierarchy hierarchyOf(Block block) {
    @Nullable String[] headings = block.section().headings();
    for (int level = 0; level < headings.length; level++) {
      if (headings[level] == null) {
        headings[level] = matches.unsetLevel(level, block.level());
      }
    }
    return Hierarchy.of(headings);
  }

  private Place placeOf(Block block, @Nullable Place previous) {
    Section section = block.section();
    Hierarchy hierarchy = hierarchyOf(block);
    int deepest = block.level() == Block.CONTENT ? hierarchy.deepestLevel() : block.level();
    int weight = 90 - 10 * deepest;
    if (previous != null
        && previous.section().equals(section)
        && previous.hierarchy().equals(hierarchy)) {
      return new Place(
          section, block.level(), previous.url(), previous.hierarchy(), weight, previous.encoded());
    }
    String url = plan.anchors().link(pageUrl, section.anchor);
    byte[] place = encodePlace(url, section.anchor, hierarchy);
    Encoded encoded =
        stableIds
            ? new Encoded(
                place,
                digest.add(pageUrl).add(section.key).takeEncoded(),
                countsBySectionKey.computeIfAbsent(section.key, key -> new int[TALLIES.size()]))
            : new Encoded(place, new byte[0], new int[0]);
    return new Place(section, block.level(), url, hierarchy, weight, encoded);
  }

  private int nextOrdinal(Block block, Place place) {
    return stableIds ? place.encoded().counts()[tallyOf(block)]++ : 0;
  }

  private static int tallyOf(Block block) {
    return block.level() + (block.isApart() ? 2 : block.use() == Block.Use.IMAGE ? 1 : 0);
  }

  private @Nullable Record record(
      Block block, Place place, int position, @Nullable String markdown) {
    String type = Block.typeOf(block.level());
    String tag = block.element().normalName();
    Weight weight = Weight.of(place.weight(), position);
    Record.Builder builder =
        template.toBuilder()
            .type(type)
            .url(place.url())
            .anchor(block.section().anchor)
            .tag(tag)
            .text(block.text())
            .html(block.html())
            .markdown(markdown)
            .hierarchy(place.hierarchy())
            .weight(weight);
    Double boost = plan.outline().boostOf(block.element());
    if (boost != null) {
      builder.field("boost", boost);
    }
    Encoded encoded = place.encoded();
    String hash =
        hash(
            encoded.place(),
            type,
            tag,
            block.text(),
            block.html(),
            markdown,
            boost == null ? encodedFields : digest.add(builder.build().fields()).takeEncoded(),
            weight);
    if (stableIds) {
      int ordinal = nextOrdinal(block, place);
      builder.objectID(
          digest.addEncoded(encoded.key()).add(TALLIES.get(tallyOf(block))).add(ordinal).take());
      builder.fingerprint(hash);
    } else {
      builder.objectID(hash);
    }

    return callback == null ? builder.build() : revise(builder.build(), block, callback);
  }

  private @Nullable Record revise(Record record, Block block, RecordCallback callback) {
    Record revised = callback.apply(record, block.element());
    if (revised == null || revised.equals(record)) {
      return revised;
    }
    String hash =
        hash(
            encodePlace(revised.url(), revised.anchor(), revised.hierarchy()),
            revised.type(),
            revised.tag(),
            revised.text(),
            revised.html(),
            revised.markdown(),
            digest.add(revised.fields()).takeEncoded(),
            revised.weight());
    Record.Builder builder = revised.toBuilder();
    if (stableIds) {
      builder.fingerprint(hash);
    }
    if (revised.objectID().isEmpty() || revised.objectID().equals(record.objectID())) {
      builder.objectID(stableIds ? record.objectID() : hash);
    }
    return builder.build();
  }

  private byte[] encodePlace(String url, @Nullable String anchor, Hierarchy hierarchy) {
    digest.add(url).add(anchor);
    for (int level = 0; level < Hierarchy.LEVELS; level++) {
      digest.add(hierarchy.level(level));
    }
    return digest.takeEncoded();
  }

  /** The default objectID or, without the position, the fingerprint. */
  private String hash(
      byte[] place,
      String type,
      String tag,
      String text,
      @Nullable String html,
      @Nullable String markdown,
      byte[] customFields,
      Weight weight) {
    digest.addEncoded(place).add(type).add(tag).add(text).add(html);
    if (markdown != null) {
      digest.add(markdown);
    }
    digest.addEncoded(customFields).add(weight.heading());
    return (stableIds ? digest : digest.add(weight.position())).take();
  }
}
