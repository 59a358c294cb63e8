package io.htmlrecords.search;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.google.common.collect.ImmutableMap;
import io.htmlrecords.index.Hit;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.text.Markup;
import java.util.List;
import java.util.Map;

/**
 * A hit that is ready to show: its texts are escaped HTML. Immutable. Jackson writes it under
 * Sentry's names: id, site, title, text, url and context.
 */
@JsonPropertyOrder({"id", "site", "title", "text", "url", "context"})
public final class SiteHit {
  private final String site;
  private final Hit hit;

  SiteHit(String site, Hit hit) {
    this.site = site;
    this.hit = hit;
  }

  /** The record's objectID. */
  @JsonProperty("id")
  public String objectID() {
    return hit.objectID();
  }

  /** The site's slug. */
  @JsonProperty
  public String site() {
    return site;
  }

  /** The section's heading, with {@code <mark>} around the matches. */
  @JsonProperty("title")
  public String titleHtml() {
    return hit.titleHtml();
  }

  /** A snippet, with {@code <mark>} around the matches. */
  @JsonProperty("text")
  public String snippetHtml() {
    return hit.snippetHtml();
  }

  /** The link to the section: a URL, not HTML. It is "#" if it is neither http(s) nor relative. */
  @JsonProperty
  public String url() {
    return Urls.isWebLink(hit.url()) ? hit.url() : "#";
  }

  /** The two widest headings above the section, where it has them: context1 and context2. */
  @JsonProperty("context")
  public Map<String, String> contextHtml() {
    ImmutableMap.Builder<String, String> context = ImmutableMap.builder();
    List<String> headings = hit.headings();
    for (int i = 0; i < Math.min(2, headings.size() - 1); i++) {
      context.put("context" + (i + 1), Markup.escape(headings.get(i)));
    }
    return context.buildOrThrow();
  }

  /** The hit behind this one, with its plain text and its record. */
  public Hit hit() {
    return hit;
  }
}
