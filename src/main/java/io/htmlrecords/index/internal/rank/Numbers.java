package io.htmlrecords.index.internal.rank;

import com.google.common.hash.Hashing;
import com.google.common.primitives.ImmutableLongArray;
import io.htmlrecords.format.internal.Fingerprints;
import io.htmlrecords.format.internal.StoredRecord;
import io.htmlrecords.internal.Urls;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers passages, so that a number tells its page and section, and a change to one page leaves
 * the others' numbers alone. A number is {@code page * 10000 + section * 10 + part}, where the
 * page's is a hash of its URL.
 */
public final class Numbers {
  static final int PER_SECTION = 10;
  public static final int PER_PAGE = 10_000;

  private final List<Long> hashes = new ArrayList<>();

  /** For each passage: its page's place in the list above, as a number. */
  private final ImmutableLongArray.Builder places = ImmutableLongArray.builder();

  /** For each URL and each list of headings on this page, the last place in its section. */
  private final Map<Object, int[]> sections = new HashMap<>();

  private String page = "";
  private int nextSection;

  /** Takes the next passage, and returns its place on its page. */
  int add(StoredRecord first) {
    String url = Urls.page(first.url());
    if (url.isEmpty() || !url.equals(page) || nextSection == PER_PAGE) {
      page = url;
      hashes.add(Fingerprints.of(url.isEmpty() ? first.id() : url));
      sections.clear();
      nextSection = 0;
    }
    List<String> path = first.path();
    int[] last = sections.getOrDefault(path, sections.get(first.url()));
    if (last == null) {
      last = new int[] {-1};
    }
    if (++last[0] % PER_SECTION == 0) {
      last[0] = nextSection;
      nextSection += PER_SECTION;
    }
    sections.put(path, last);
    sections.putIfAbsent(first.url(), last);
    places.add((hashes.size() - 1L) * PER_PAGE + last[0]);
    return last[0];
  }

  /** Each page's own number. They are close together, which keeps the lists of them short. */
  int[] pages() {
    int[] pages = new int[hashes.size()];
    BitSet taken = new BitSet();
    Map<Long, Long> lastTried = new HashMap<>();
    for (int i = 0; i < pages.length; i++) {
      long hash = lastTried.getOrDefault(hashes.get(i), hashes.get(i));
      int tries = 0;
      do {
        tries++;
        hash = (hash + 1) * 0x9E3779B97F4A7C15L;
        pages[i] = Hashing.consistentHash(hash ^ (hash >>> 31), 3 * pages.length);
      } while (taken.get(pages[i]));
      taken.set(pages[i]);
      // One URL may come many times, since records need not come page by page.
      if (tries > 4) {
        lastTried.put(hashes.get(i), hash);
      }
    }
    return pages;
  }

  /** Each passage's number, in the order in which they came. */
  ImmutableLongArray passages(int[] pages) {
    return ImmutableLongArray.copyOf(
        places.build().stream()
            .map(place -> (long) pages[(int) (place / PER_PAGE)] * PER_PAGE + place % PER_PAGE));
  }
}
