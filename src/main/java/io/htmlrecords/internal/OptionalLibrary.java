package io.htmlrecords.internal;

import static com.google.common.base.Preconditions.checkState;

/** The dependencies that a user adds only for the feature that needs them. */
public enum OptionalLibrary {
  CRAWLER_COMMONS(
      "Crawling",
      "crawlercommons.CrawlerCommons",
      "com.github.crawler-commons:crawler-commons:1.6"),
  SELENIUM(
      "Rendering JavaScript",
      "org.openqa.selenium.chrome.ChromeOptions",
      "org.seleniumhq.selenium:selenium-chrome-driver:4.53.0"),
  LUCENE("A local index", "org.apache.lucene.util.Version", "org.apache.lucene:lucene-core:9.12.3"),
  STEMMERS(
      "Stemming",
      "org.tartarus.snowball.SnowballStemmer",
      "org.apache.lucene:lucene-analysis-common:9.12.3"),
  ALGOLIA("An Algolia index", "com.algolia.api.SearchClient", "com.algolia:algoliasearch:4.36.2"),
  CHARSET_DETECTOR(
      "Detecting a charset",
      "org.mozilla.universalchardet.UniversalDetector",
      "com.github.albfernandez:juniversalchardet:2.5.2"),

  ASSERTJ("An assertion", "org.assertj.core.api.Assertions", "org.assertj:assertj-core:3.27.7");

  private final String feature;
  private final String marker;
  private final String coordinates;

  OptionalLibrary(String feature, String marker, String coordinates) {
    this.feature = feature;
    this.marker = marker;
    this.coordinates = coordinates;
  }

  public String coordinates() {
    return coordinates;
  }

  public boolean isPresent() {
    try {
      Class<?> found = Class.forName(marker, false, OptionalLibrary.class.getClassLoader());
      // A library on the class path is not read by a named module unless it asks.
      OptionalLibrary.class.getModule().addReads(found.getModule());
      return true;
    } catch (ClassNotFoundException | NoClassDefFoundError e) {
      return false;
    }
  }

  /** Call this before any class that uses the library is loaded. */
  public void require() {
    checkState(
        isPresent(),
        "%s needs the optional dependency %s; add it to your build%s",
        feature,
        coordinates,
        OptionalLibrary.class.getModule().isNamed() ? ", and have your module require it" : "");
  }
}
