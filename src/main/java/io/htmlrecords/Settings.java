package io.htmlrecords;

import io.htmlrecords.internal.walk.Strategy;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link HierarchyExtractor} was built from, and its serialized form.
 *
 * @param levels lvl0 to lvl6, then content
 * @param chosen the levels whose selectors the user set, which are the ones worth auditing
 * @param sections null for one record a block
 */
record Settings(
    List<Selector> levels,
    Set<Integer> chosen,
    List<Selector> exclusions,
    Map<String, Selector> pageFields,
    Map<String, @Nullable Object> fields,
    boolean headingRecords,
    boolean keepHtml,
    boolean stableIds,
    boolean markdown,
    @Nullable Sections sections,
    @Nullable RecordCallback callback,
    Strategy strategy)
    implements Serializable {}
