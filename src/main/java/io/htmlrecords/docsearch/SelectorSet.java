package io.htmlrecords.docsearch;

import io.htmlrecords.Hierarchy;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The selectors for one kind of page.
 *
 * @param levels lvl0 to lvl6
 * @param indexed the levels that make records; content is {@link #CONTENT}
 * @param isHelper whether it follows the crawler's helper, and not the scraper
 */
record SelectorSet(
    List<Spec> levels,
    Spec content,
    Map<String, Spec> fields,
    int levelsInUse,
    Set<Integer> indexed,
    boolean mergesSections,
    Number pageRank,
    boolean isHelper)
    implements Serializable {

  static final int CONTENT = Hierarchy.LEVELS;

  boolean hasAttributes() {
    return levels.stream().anyMatch(level -> !level.attributes().isEmpty());
  }
}
