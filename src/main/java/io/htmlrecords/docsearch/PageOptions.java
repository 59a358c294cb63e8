package io.htmlrecords.docsearch;

import io.htmlrecords.docsearch.internal.ConfigNode;
import io.htmlrecords.docsearch.internal.CrawlKeys;
import io.htmlrecords.docsearch.internal.UrlRules;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * What a config says about all its pages, whichever selector set they use.
 *
 * @param linksToAnchors false for hash-routed sites, whose URLs have no room for an anchor
 */
record PageOptions(
    UrlRules urls,
    List<String> exclusions,
    List<String> stopContent,
    List<String> keptTags,
    boolean linksToAnchors)
    implements Serializable {

  static final PageOptions NONE =
      new PageOptions(UrlRules.NONE, List.of(), List.of(), List.of(), true);

  static PageOptions read(ConfigNode config, CrawlKeys crawl) {
    List<String> exclusions = config.get("selectors_exclude").cssSelectors();
    List<String> keptTags = new ArrayList<>();
    for (ConfigNode item : config.get("keep_tags").itemsOrOne()) {
      if (item.requiredText().matches("[a-z][a-z0-9-]*")) {
        keptTags.add(item.requiredText());
      } else {
        item.warn("is not a tag's name in lower case, and is ignored");
      }
    }
    return new PageOptions(
        crawl.urls(),
        exclusions,
        config.get("stop_content").texts(),
        List.copyOf(keptTags),
        !(crawl.rendersJavaScript() && crawl.usesAnchors()));
  }
}
