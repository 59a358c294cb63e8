package io.htmlrecords.internal.read.facts;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.primitives.Doubles;
import io.htmlrecords.internal.DocSearchFields;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.VisibleText;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the attributes with which a site tells Pagefind about a page. */
public final class PagefindMarks {
  private static final Pattern FROM_ATTRIBUTE = Pattern.compile("(.+)\\[(.+)]");

  private PagefindMarks() {}

  /**
   * What {@code -meta}, {@code -sort} and {@code -filter} set. A filter that is given several times
   * has a list.
   */
  public static Map<String, Object> fields(Facts page) {
    Map<String, Object> fields = new LinkedHashMap<>();
    SetMultimap<String, String> filters = LinkedHashMultimap.create();
    for (Box box : page.marked()) {
      read(box, "data-pagefind-default-meta", fields::putIfAbsent);
      read(box, "data-pagefind-meta", fields::put);
      read(box, "data-pagefind-sort", fields::putIfAbsent);
      read(box, "data-pagefind-filter", filters::put);
    }
    filters
        .asMap()
        .forEach(
            (name, values) ->
                fields.put(
                    name, values.size() == 1 ? values.iterator().next() : List.copyOf(values)));
    fields.keySet().removeAll(Set.of("title", DocSearchFields.DETAILS));
    return fields;
  }

  /** The box that gives the title, and that title. Else null. */
  public static Map.@Nullable Entry<Box, String> title(Facts page) {
    for (Box box : page.marked()) {
      Map<String, String> meta = new HashMap<>();
      read(box, "data-pagefind-meta", meta::put);
      String title = meta.get("title");
      if (title != null) {
        return Map.entry(box, title);
      }
    }
    return null;
  }

  /**
   * A list of {@code name} and {@code name[attribute]}, whose last item may be {@code name:value}.
   */
  private static void read(Box box, String attribute, BiConsumer<String, String> found) {
    String list = box.attribute(attribute);
    int colon = list.indexOf(':');
    List<String> names = Words.splitOnCommas(colon < 0 ? list : list.substring(0, colon));
    for (int i = 0; i < names.size(); i++) {
      Matcher from = FROM_ATTRIBUTE.matcher(names.get(i));
      boolean isFrom = from.matches();
      String value =
          colon >= 0 && i == names.size() - 1
              ? VisibleText.of(list.substring(colon + 1))
              : isFrom ? VisibleText.of(box.attribute(from.group(2))) : box.text();
      if (!value.isEmpty()) {
        found.accept(isFrom ? from.group(1) : names.get(i), Words.clip(value, 500));
      }
    }
  }

  /**
   * The greatest weight in the block, else the nearest around it, from 0 to 10. Null if there is
   * none.
   */
  public static @Nullable Double weightOf(Box block) {
    Box outer = block.closest(at -> at.has("data-pagefind-weight"));
    return Stream.concat(Stream.ofNullable(outer), block.without(Box::isBlock).stream())
        .map(at -> Doubles.tryParse(at.attribute("data-pagefind-weight").strip()))
        .filter(weight -> weight != null && !weight.isNaN())
        .map(weight -> Doubles.constrainToRange(weight, 0, 10))
        .max(Comparator.naturalOrder())
        .orElse(null);
  }
}
