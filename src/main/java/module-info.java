/** Turns HTML into search records. Start at {@link io.htmlrecords.HierarchyExtractor}. */
module io.htmlrecords {
  requires transitive com.fasterxml.jackson.databind;
  requires transitive org.jsoup;
  requires com.google.common;
  requires org.jaxen;
  requires java.net.http;
  requires static org.jspecify;
  requires static crawler.commons;
  requires static org.seleniumhq.selenium.chrome_driver;
  requires static info.picocli;

  exports io.htmlrecords;
  exports io.htmlrecords.crawl;
  exports io.htmlrecords.docsearch;
  exports io.htmlrecords.format;
  exports io.htmlrecords.helper;
  exports io.htmlrecords.preset;
  exports io.htmlrecords.site;

  opens io.htmlrecords to
      com.fasterxml.jackson.databind;
  opens io.htmlrecords.helper to
      com.fasterxml.jackson.databind;
  opens io.htmlrecords.cli to
      info.picocli;
}
