package io.htmlrecords.preset;

import io.htmlrecords.internal.PageMeta;
import io.htmlrecords.internal.walk.HeadingAnchors;
import io.htmlrecords.internal.walk.Outline;
import io.htmlrecords.internal.walk.PageRules;
import io.htmlrecords.internal.walk.Strategy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jsoup.nodes.Document;

/** Looks each page over, and gives the walk the outline that suits it. */
record DocsStrategy(
    List<Profile> profiles,
    boolean selectsContent,
    String defaultSection,
    boolean skipNoindex,
    boolean skipRedirects)
    implements Strategy {

  @Override
  public PageRules rulesFor(Document document, String url) {
    PageMeta meta = PageMeta.of(document);
    if (skipRedirects && meta.isRedirect()) {
      return PageRules.skipping("redirect");
    }
    if (skipNoindex && meta.isNoindex()) {
      return PageRules.skipping("noindex");
    }
    Map<String, Object> fields = new LinkedHashMap<>();
    Optional.ofNullable(meta.lang()).ifPresent(lang -> fields.put("lang", lang));
    fields.putAll(meta.docSearchFields());
    Profile profile = Profiles.detect(profiles, document, meta);
    Outline outline = new DocsOutline(document, url, meta, profile, this);
    return PageRules.of(outline, HeadingAnchors.preferringPermalinks(outline::hides), fields);
  }
}
