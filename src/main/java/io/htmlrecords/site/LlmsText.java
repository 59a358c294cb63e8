package io.htmlrecords.site;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import io.htmlrecords.Page;
import io.htmlrecords.Record;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.markdown.Markdown;
import io.htmlrecords.internal.meta.PageMeta;
import io.htmlrecords.internal.read.facts.Address;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** The list of a site's pages that llmstxt.org describes, in the order of the site's menus. */
final class LlmsText {
  private static final int MOST_LINKS = 1000;
  private static final Splitter PARTS =
      Splitter.on(Pattern.compile(" [-–—|·•»] ")).omitEmptyStrings();

  /**
   * One page.
   *
   * @param path its URL below the site's top
   * @param section null if the page has no content
   * @param menu the keys of the pages that its lists link to
   * @param next the key of the page that it says comes next, or null
   */
  record Entry(
      String url,
      String path,
      String key,
      String tab,
      @Nullable String section,
      String title,
      String description,
      List<String> menu,
      @Nullable String next) {
    static Entry of(Page page, String path, List<Record> records) {
      PageMeta meta = PageMeta.of(page.document());
      Address address = new Address(page.url(), meta);
      Element next = page.document().selectFirst("link[rel~=next], a[rel~=next], a[accesskey=n]");
      List<String> menu =
          page.document().select("nav a[href], li a[href], dt a[href]").stream()
              .map(link -> link.attr("href"))
              .map(Urls::withoutFragment)
              .distinct()
              .limit(MOST_LINKS)
              .map(address::keyOfLink)
              .filter(Objects::nonNull)
              .map(String::intern)
              .toList();
      Record first = Iterables.getFirst(records, null);
      return new Entry(
          page.url(),
          path.isEmpty() || path.endsWith("/") ? path + "index.html" : path,
          address.key(),
          Strings.nullToEmpty(meta.title()),
          first == null ? null : requireNonNullElse(first.hierarchy().level(0), "Pages"),
          first == null ? "" : requireNonNullElse(first.hierarchy().level(1), path),
          first == null ? "" : Objects.toString(first.fields().get("description"), ""),
          menu,
          next == null ? null : address.keyOfLink(next.attr("href")));
    }

    String file() {
      return Urls.decode(path) + ".md";
    }
  }

  private final String base;
  private final Map<String, Entry> pages = new LinkedHashMap<>();

  /** Most pages have one menu. */
  private final Interner<List<String>> menus = Interners.newStrongInterner();

  LlmsText(String base) {
    this.base = base;
  }

  void add(Entry page) {
    pages.put(
        pages.containsKey(page.key()) ? page.url() : page.key(),
        new Entry(
            page.url(),
            page.path(),
            page.key(),
            page.tab(),
            page.section(),
            page.title(),
            page.description(),
            menus.intern(page.menu()),
            page.next()));
  }

  private Entry front() {
    return Collections.min(pages.values(), Comparator.comparingInt(page -> page.key().length()));
  }

  /** The pages with content, grouped by section. */
  List<Entry> inOrder() {
    if (pages.isEmpty()) {
      return List.of();
    }
    Set<String> keys = new LinkedHashSet<>();
    Entry at = front();
    while (at != null && keys.add(at.key())) {
      at = at.next() == null ? null : pages.get(at.next());
    }
    if (2 * keys.size() <= pages.size()) {
      keys = byMenus();
    }
    keys.addAll(pages.keySet());
    return List.copyOf(
        Multimaps.index(
                keys.stream()
                    .map(pages::get)
                    .filter(page -> page != null && page.section() != null)
                    .iterator(),
                page -> requireNonNull(page.section()))
            .values());
  }

  /**
   * A menu may show only the group of its own page, so each new link goes behind the link before
   * it.
   */
  private Set<String> byMenus() {
    String first = front().key();
    // For each key, the one after it. The last has itself.
    Map<String, String> after = new HashMap<>(Map.of(first, first));
    Deque<String> unread = new ArrayDeque<>(List.of(first));
    while (!unread.isEmpty()) {
      String own = unread.remove();
      String last = own;
      for (String key : requireNonNull(pages.get(own)).menu()) {
        if (pages.containsKey(key) && !after.containsKey(key)) {
          String following = requireNonNull(after.put(last, key));
          after.put(key, following.equals(last) ? key : following);
          unread.add(key);
          last = key;
        } else if (key.equals(own)) {
          last = own;
        }
      }
    }
    Set<String> keys = new LinkedHashSet<>();
    for (String key = first; keys.add(key); ) {
      key = requireNonNull(after.get(key));
    }
    return keys;
  }

  String text(List<Entry> ordered) {
    Entry front = front();
    StringBuilder text = new StringBuilder(Markdown.ofHeading(name(), 1)).append('\n');
    if (!front.description().isEmpty()) {
      text.append("\n> ").append(Markdown.ofText(front.description())).append('\n');
    }
    Multiset<String> descriptions =
        ordered.stream().map(Entry::description).collect(ImmutableMultiset.toImmutableMultiset());
    String section = null;
    for (Entry page : ordered) {
      if (!Objects.equals(page.section(), section)) {
        section = requireNonNull(page.section());
        text.append('\n').append(Markdown.ofHeading(section, 2)).append("\n\n");
      }
      boolean isDescribed =
          !page.description().isEmpty() && descriptions.count(page.description()) == 1;
      text.append("- ")
          .append(Markdown.ofLink(page.title(), base + page.path() + ".md"))
          .append(isDescribed ? ": " + Markdown.ofText(page.description()) : "")
          .append('\n');
    }
    return text.toString();
  }

  /** What most tabs' titles share, else what the front page is called. */
  private String name() {
    Multiset<String> parts =
        pages.values().stream()
            .flatMap(page -> PARTS.splitToStream(page.tab()))
            .collect(ImmutableMultiset.toImmutableMultiset());
    return Stream.concat(
            Multisets.copyHighestCountFirst(parts).elementSet().stream()
                .filter(part -> 2 * parts.count(part) > Math.max(2, pages.size())),
            Stream.of(front().tab(), front().title(), "Documentation"))
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElseThrow();
  }
}
