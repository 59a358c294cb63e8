package io.htmlrecords.preset;

import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.site.SiteJson;
import io.htmlrecords.internal.site.SiteModel;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What a site shows of itself: its frame, name, sections, API entries and copies. Immutable and
 * serializable. {@code SiteExtractor.learn} makes one, and {@link DocsExtractor#withSite} uses it
 * on one page at a time.
 */
public final class LearnedSite implements Serializable {
  private static final long serialVersionUID = 1L;

  final SiteModel site;

  private LearnedSite(SiteModel site) {
    this.site = site;
  }

  /**
   * Reads what {@link #toJson} wrote.
   *
   * @throws IllegalArgumentException naming the key that is wrong
   */
  public static LearnedSite parse(String json) {
    return new LearnedSite(SiteJson.read(Json.parseObject(json)));
  }

  /** Versioned JSON, which every later release reads. */
  public String toJson() {
    return SiteJson.write(site).toPrettyString().replace("\r\n", "\n") + "\n";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LearnedSite that && site.equals(that.site);
  }

  @Override
  public int hashCode() {
    return site.hashCode();
  }

  /** What was learned, and from how many pages, in one line. */
  @Override
  public String toString() {
    return site.toString();
  }
}
