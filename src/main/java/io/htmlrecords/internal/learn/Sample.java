package io.htmlrecords.internal.learn;

import io.htmlrecords.internal.read.profile.Profiles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * Chooses the pages to learn from by their paths, so that an edit to one page changes no choice.
 */
final class Sample {
  /** A small site is read whole. Of a larger one, a page less is read for each page more. */
  private static final int READ_WHOLE = 170;

  private static final int ANYWHERE = 40;
  private static final int IN_A_FOLDER = 8;
  private static final int MOST_FOLDERS = 10;
  private static final int MOST_OVERVIEWS = 16;
  private static final long LARGEST = 1 << 20;
  private static final Pattern OVERVIEW =
      Pattern.compile(
          "(?i)/(toc|contents?|table_of_contents|sitemap|overview|summary|modules|classes|namespaces|navigation|menu|home|main|docs?)");

  private Sample() {}

  /** Whether the page is the site's front page or its table of contents. */
  static boolean isFront(String key) {
    return key.isEmpty() || OVERVIEW.matcher(key).matches();
  }

  static NavigableSet<Integer> of(Pages pages, Paths paths) {
    NavigableSet<Integer> chosen = new TreeSet<>();
    Map<String, List<Integer>> byFolder = new LinkedHashMap<>();
    NavigableMap<String, Integer> overviews = new TreeMap<>(Paths.TOP_DOWN);
    paths
        .shuffled()
        .filter(page -> pages.bytes(page) <= LARGEST)
        .forEach(
            page -> {
              String key = paths.keyOf(page);
              boolean isWanted = chosen.size() < Math.max(ANYWHERE, 2 * READ_WHOLE - pages.count());
              // A folder often has a template of its own.
              String folder = key.substring(0, Math.max(0, key.indexOf('/', 1)));
              List<Integer> beside =
                  byFolder.size() < 100 * MOST_FOLDERS
                      ? byFolder.computeIfAbsent(folder, any -> new ArrayList<>())
                      : byFolder.get(folder);
              boolean hasRoom = beside != null && beside.size() < IN_A_FOLDER;
              if ((isWanted || hasRoom) && !Profiles.mayBeGenerated(key)) {
                if (isWanted) {
                  chosen.add(page);
                }
                if (beside != null && hasRoom) {
                  beside.add(page);
                }
              }
              if (isFront(key)) {
                overviews.put(key, page);
              }
              for (String above = Paths.folderOf(key);
                  !above.isEmpty();
                  above = Paths.folderOf(above)) {
                boolean mayFit =
                    overviews.size() < MOST_OVERVIEWS
                        || Paths.TOP_DOWN.compare(above, overviews.lastKey()) < 0;
                int front = mayFit && !overviews.containsKey(above) ? paths.find(above) : -1;
                if (front >= 0 && pages.bytes(front) <= LARGEST) {
                  overviews.put(above, front);
                }
              }
              while (overviews.size() > MOST_OVERVIEWS) {
                overviews.pollLastEntry();
              }
            });
    new TreeMap<>(byFolder)
        .values().stream()
            .filter(beside -> beside.size() == IN_A_FOLDER)
            .limit(MOST_FOLDERS)
            .forEach(chosen::addAll);
    chosen.addAll(overviews.values());
    return chosen;
  }
}
