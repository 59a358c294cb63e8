package io.htmlrecords.format;

import com.google.common.base.Strings;
import io.htmlrecords.Record;
import io.htmlrecords.internal.Digest;
import io.htmlrecords.internal.DocSearchFields;
import io.htmlrecords.internal.markdown.Markdown;
import io.htmlrecords.internal.text.Markup;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The records that stand in for one that is too large. */
final class RecordParts {
  private RecordParts() {}

  /** The first part keeps the record's ID, so a text that grows past the limit keeps its place. */
  static Record part(Record record, String piece, int number) {
    Record.Builder part = record.toBuilder().text(piece);
    // The part numbered highest is the one measured, so its ID must be no shorter than any.
    String id = record.objectID();
    if (number > 0) {
      String hash = new Digest().add(id).add(number).take();
      part.objectID(Strings.padEnd(hash, id.length(), '0'));
    }
    if (record.fingerprint() != null) {
      part.fingerprint(new Digest().add(record.fingerprint()).add(piece).take());
    }
    if (record.markdown() != null) {
      part.markdown(Markdown.ofText(piece));
    }
    if (record.html() != null) {
      // Markup cannot be cut at the same places as its text.
      String tag = record.tag().isEmpty() ? "p" : record.tag();
      part.html("<" + tag + ">" + Markup.escape(piece) + "</" + tag + ">");
    }
    if (record.fields().get(DocSearchFields.DETAILS) instanceof Map<?, ?> details
        && details.get(DocSearchFields.SHOWN) instanceof Map<?, ?> shown) {
      Map<Object, @Nullable Object> headingsOnly = new LinkedHashMap<>(shown);
      headingsOnly.remove("content");
      Map<Object, @Nullable Object> changed = new LinkedHashMap<>(details);
      changed.put(DocSearchFields.SHOWN, headingsOnly);
      part.field(DocSearchFields.DETAILS, changed);
    }
    return part.build();
  }
}
