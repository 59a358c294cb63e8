package io.htmlrecords.docsearch;

import io.htmlrecords.Hierarchy;
import io.htmlrecords.Record;
import io.htmlrecords.RecordCallback;
import io.htmlrecords.internal.DocSearchFields;
import io.htmlrecords.internal.text.Markup;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * Makes a record's text plain again, and notes for the formats what they should write instead.
 *
 * @param headingContent the default text, which the scraper writes as the content of headings
 */
record Finisher(Style style, Set<String> selectedFields, @Nullable Object headingContent)
    implements RecordCallback {
  @Override
  public @Nullable Record apply(Record record, Element element) {
    Marked text = Marked.read(record.text(), style);
    if (text.plain().isBlank() && !style.keepsBlankRecords()) {
      return null;
    }
    Map<String, Object> shown = new LinkedHashMap<>();
    Map<String, Object> shownLevels = new TreeMap<>();
    @Nullable String[] levels = new String[Hierarchy.LEVELS];
    for (int level = 0; level < levels.length; level++) {
      String written = record.hierarchy().level(level);
      if (written != null) {
        Marked heading = Marked.read(written, style);
        levels[level] = heading.plain();
        shownLevels.put("lvl" + level, heading.shown());
        noteIfUnusual("lvl" + level, heading, shown);
      }
    }
    if (record.type().equals("content")) {
      noteIfUnusual("content", text, shown);
    } else if (headingContent != null) {
      shown.put("content", headingContent);
    }
    return record.toBuilder()
        .objectID(style.objectId(record, shownLevels))
        .text(text.plain())
        .hierarchy(Hierarchy.of(levels))
        .fields(fields(record, shown))
        .build();
  }

  private static void noteIfUnusual(String key, Marked value, Map<String, Object> shown) {
    if (!value.shown().equals(Markup.escape(value.plain()))) {
      shown.put(key, value.shown());
    }
  }

  private Map<String, @Nullable Object> fields(Record record, Map<String, Object> shown) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>(record.fields());
    for (String name : selectedFields) {
      if (fields.get(name) instanceof String text) {
        fields.put(name, style.fieldValue(text));
      }
    }
    if (!shown.isEmpty()) {
      Map<Object, @Nullable Object> details = new LinkedHashMap<>();
      if (fields.get(DocSearchFields.DETAILS) instanceof Map<?, ?> earlier) {
        details.putAll(earlier);
      }
      details.put(DocSearchFields.SHOWN, shown);
      fields.put(DocSearchFields.DETAILS, details);
    }
    return fields;
  }
}
