package io.htmlrecords.internal.site;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSetMultimap;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.read.facts.Box;
import java.io.Serializable;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What was learned of a site. Immutable. A key is a page's path from the site's top, as {@link
 * Address#key} writes it.
 *
 * @param sampled from how many of its pages
 * @param names what the site calls itself
 * @param affixes what the tabs' titles share; each begins or ends with {@link #TITLE}, for the
 *     page's own part
 * @param common titles that many pages share, and sections that all do
 * @param places what stands at which {@link Place}
 * @param frame what is frame, by its {@link Place}
 * @param teasers the places of the links that open teasers, and whether those only repeat what they
 *     lead to
 * @param sections by a page's key
 * @param parts the names of folders by their keys, or "" where only the path names one
 * @param copies by a page's key
 * @param marksBodies whether pages without {@code data-pagefind-body} are unwanted
 */
public record SiteModel(
    int sampled,
    ImmutableList<String> names,
    ImmutableList<String> affixes,
    ImmutableSet<String> common,
    ImmutableSetMultimap<Stands, String> places,
    ImmutableMap<String, Slot> frame,
    ImmutableMap<String, Boolean> teasers,
    ImmutableMap<String, String> sections,
    ImmutableMap<String, String> parts,
    ImmutableMap<String, Copy> copies,
    boolean marksBodies)
    implements Serializable {
  public static final String TITLE = "{}";

  /** What is known of a page alone. */
  public static final SiteModel UNKNOWN =
      new SiteModel(
          0,
          ImmutableList.of(),
          ImmutableList.of(),
          ImmutableSet.of(),
          ImmutableSetMultimap.of(),
          ImmutableMap.of(),
          ImmutableMap.of(),
          ImmutableMap.of(),
          ImmutableMap.of(),
          ImmutableMap.of(),
          false);

  /** What a place is known for. */
  public enum Stands {
    /** The title of a page whose frame is known. */
    TEMPLATE,
    /** A heading that differs on each page. */
    TITLE,
    /** A list that leads down to the page. */
    TRAIL,
    /** The name or signature that opens an API's entry. */
    ENTRY
  }

  /**
   * A page that repeats others.
   *
   * @param of the key of one of those
   * @param passages the fingerprints of the {@link Passages} that it has from them
   */
  public record Copy(String of, ImmutableSet<String> passages) implements Serializable {}

  public boolean has(Stands what, Place page, Box box) {
    return places.containsKey(what) && places.containsEntry(what, page.of(box));
  }

  public boolean isKnown() {
    return sampled > 0;
  }

  /** The title without the longest affix on each side. */
  public String withoutAffixes(String title) {
    String own = title;
    for (String affix : affixes) {
      boolean isSuffix = affix.startsWith(TITLE);
      String text =
          isSuffix
              ? affix.substring(TITLE.length())
              : affix.substring(0, affix.length() - TITLE.length());
      if (own.length() > text.length() && (isSuffix ? own.endsWith(text) : own.startsWith(text))) {
        own =
            isSuffix
                ? own.substring(0, own.length() - text.length())
                : own.substring(text.length());
      }
    }
    return own;
  }

  public @Nullable String sectionOf(String key) {
    return lookUp(sections, key);
  }

  /**
   * The name of the widest known folder around the page. Its name in the path counts if asked, or
   * if it is written for people, as {@code Source_Control} is.
   */
  public @Nullable String partOf(String key, boolean mayBeFromPath) {
    for (int end = key.indexOf('/', 1); !parts.isEmpty(); end = key.indexOf('/', end + 1)) {
      String folder = end < 0 ? key : key.substring(0, end);
      String name = lookUp(parts, folder);
      if (name != null
          && name.isEmpty()
          && (mayBeFromPath || folder.matches(".*/\\p{Lu}\\p{Ll}[^/]*"))) {
        String words =
            folder.substring(folder.lastIndexOf('/') + 1).replaceAll("[-_]+", " ").strip();
        return words.matches("\\p{L}[\\p{L} ]+")
            ? words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1)
            : null;
      }
      if (name != null || end < 0) {
        return Strings.emptyToNull(name);
      }
    }
    return null;
  }

  public @Nullable Copy copyAt(String key) {
    Copy copy = lookUp(copies, key);
    // The original's key may end in the copy's, or the other way round.
    boolean isOriginal =
        copy != null
            && key.endsWith(copy.of())
            && copies.keySet().stream()
                .noneMatch(own -> key.endsWith(own) && own.length() > copy.of().length());
    return isOriginal ? null : copy;
  }

  /** A site may be served under any path, so the longest end of the key counts. */
  private static <T> @Nullable T lookUp(Map<String, T> byKey, String key) {
    for (int start = 0; start >= 0 && !byKey.isEmpty(); start = key.indexOf('/', start + 1)) {
      T value = byKey.get(key.substring(start));
      if (value != null) {
        return value;
      }
    }
    return null;
  }

  /** One line for people. */
  @Override
  public String toString() {
    return "from %s: %s%s of frame, %s of API entries, %s of teasers, sections for %s and %s, %s that repeat others"
        .formatted(
            Words.count(sampled, "page"),
            names.isEmpty() ? "" : "the name \"" + names.get(0) + "\", ",
            Words.count(frame.size(), "place"),
            places.get(Stands.ENTRY).size(),
            teasers.size(),
            Words.count(sections.size(), "page"),
            Words.count(parts.size(), "folder"),
            Words.count(copies.size(), "page"));
  }
}
