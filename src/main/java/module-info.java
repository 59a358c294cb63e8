/** Turns HTML into search records. Start at {@link io.htmlrecords.HierarchyExtractor}. */
@SuppressWarnings("module") // Jackson 3 is not among our dependencies.
module io.htmlrecords {
  requires transitive com.fasterxml.jackson.databind;
  requires transitive org.jsoup;
  requires com.google.common;
  requires org.jaxen;
  requires java.net.http;
  requires jdk.httpserver;
  requires static java.management;
  requires static org.jspecify;
  requires static algoliasearch;
  requires static org.apache.lucene.core;
  requires static org.apache.lucene.analysis.common;
  requires static crawler.commons;
  requires static org.seleniumhq.selenium.chrome_driver;
  requires static info.picocli;
  requires static langchain4j.core;
  requires static spring.ai.commons;
  requires static spring.core;
  requires static com.github.albfernandez.juniversalchardet;

  exports io.htmlrecords;
  exports io.htmlrecords.check;
  exports io.htmlrecords.crawl;
  exports io.htmlrecords.docsearch;
  exports io.htmlrecords.format;
  exports io.htmlrecords.helper;
  exports io.htmlrecords.index;
  exports io.htmlrecords.index.spi;
  exports io.htmlrecords.langchain4j;
  exports io.htmlrecords.preset;
  exports io.htmlrecords.search;
  exports io.htmlrecords.site;
  exports io.htmlrecords.springai;

  opens io.htmlrecords to
      com.fasterxml.jackson.databind,
      tools.jackson.databind;
  opens io.htmlrecords.helper to
      com.fasterxml.jackson.databind,
      tools.jackson.databind;
  opens io.htmlrecords.cli.option to
      info.picocli;
  opens io.htmlrecords.cli to
      com.fasterxml.jackson.databind,
      info.picocli;
}
