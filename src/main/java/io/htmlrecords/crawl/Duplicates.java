package io.htmlrecords.crawl;

import com.google.common.base.Strings;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import io.htmlrecords.internal.Urls;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Remembers which pages are indexed, under any of their names. */
final class Duplicates {
  private final Set<String> keys = new HashSet<>();
  private final Set<String> texts = new HashSet<>();
  private final Multiset<String> pagesByText = HashMultiset.create();
  private final Map<String, String> titles = new HashMap<>();

  /** The titles of start pages, to tell a copy of one from a theme's fixed canonical link. */
  private final Map<String, String> startTitles = new HashMap<>();

  boolean has(String url) {
    return keys.contains(Addresses.key(url));
  }

  /** Notes that this URL leads to a page that is indexed. */
  void alias(String url) {
    keys.add(Addresses.key(url));
  }

  /** Whether the page is new. It is not if only its query or fragment is. */
  boolean add(String url, Visitor.Visit visit) {
    String text = Addresses.key(Urls.withoutQueryOrFragment(url)) + " " + visit.textHash();
    titles.putIfAbsent(Addresses.key(url), visit.title());
    return keys.add(Addresses.key(url)) && texts.add(text);
  }

  /** The third path with one text suggests a server that answers every URL alike. */
  boolean isSuspect(Visitor.Visit visit) {
    return pagesByText.add(visit.textHash(), 1) == 2;
  }

  /** Whether the page at this URL is indexed, and is not plainly another page. */
  boolean standsFor(String canonical, String title) {
    return has(canonical) && titles.getOrDefault(Addresses.key(canonical), title).equals(title);
  }

  void noteStartPage(Visitor.Visit visit) {
    startTitles.put(Addresses.key(visit.url()), Strings.nullToEmpty(visit.meta().title()));
  }

  /** Some themes name the home page as every page's canonical one, which would lose the site. */
  boolean believes(Visitor.Visit visit, String canonical) {
    String startTitle = startTitles.get(Addresses.key(canonical));
    return startTitle == null
        || startTitle.equals(Strings.nullToEmpty(visit.meta().title()))
        || Addresses.key(Urls.withoutQueryOrFragment(visit.url())).equals(Addresses.key(canonical));
  }
}
