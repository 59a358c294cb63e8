package io.htmlrecords.search;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.util.List;

/** One site's part of a {@link GlobalSearch}. Immutable; Jackson writes it. */
@JsonPropertyOrder({"site", "name", "hits"})
public final class SiteHits {
  private final String site;
  private final String name;
  private final List<SiteHit> hits;

  SiteHits(String site, String name, List<SiteHit> hits) {
    this.site = site;
    this.name = name;
    this.hits = hits;
  }

  /** The site's slug. */
  @JsonProperty
  public String site() {
    return site;
  }

  /** The site's name. */
  @JsonProperty
  public String name() {
    return name;
  }

  /** The hits of the site's indexes, index by index and best first. */
  @JsonProperty
  public List<SiteHit> hits() {
    return hits;
  }
}
