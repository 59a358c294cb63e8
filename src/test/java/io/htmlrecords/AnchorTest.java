package io.htmlrecords;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnchorTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <h2 name=n>T</h2>                                                  | n
          <h2 id=i name=n>T</h2>                                             | i
          <a id=before></a><h2><a name=in></a>T</h2>                         | in
          <h2><svg id=icon></svg><input name=q>T</h2>                        |
          <section id=s><span id=before></span> <h2>T</h2>                   | before
          <p><a name=md></a></p><h2>T</h2>                                   | md
          <p>Unclosed <a name=late></a><h2>T</h2>                            | late
          <a id=far></a><div>Words</div><h2>T</h2>                           |
          <img id=logo><h2>T</h2>                                            |
          <section id=s><header><div><h2>T</h2></div></header>               | s
          <section id=s>Words<h2>T</h2>                                      |
          <div id=shell><main id=m><h1>T</h1>                                |
          <body id=b><h2>T</h2>                                              |
          <div id=content><h2>T</h2>                                         |
          <div id=content><h2>Content</h2>                                   | content
          <div id=whole-page><h1>T</h1>                                      |
          <section id=intro><h1>T</h1>                                       | intro
          <div id=one><h1>T</h1><p>here</p></div><div id=two><h1>U</h1>      | one
          <h1 id=top>A</h1><h2 id=done>B</h2><h2>T</h2>                      | top
          <section id=done><h2>A</h2><a id=end></a></section><h2>T</h2>      |
          <section id=done><h2>A</h2><h2>T</h2>                              |
          <h1 id=top>A</h1><h2 id=twice>B</h2><h2 id=twice>T</h2>            | top
          """)
  void isTheOneThatLands(String html, String anchor) {
    List<Record> records =
        HierarchyExtractor.create().extract(html.contains("here") ? html : html + "<p>here");

    assertThat(Fixtures.withText(records, "here").anchor()).isEqualTo(anchor);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /a       | größe     | /a#gr%C3%B6%C3%9Fe
          /a       | 50%25 off | /a#50%2525%20off
          /a       | f(int[])  | /a#f(int%5B%5D)
          /a?v=1#x | y         | /a?v=1#y
          /#/route | y         | /#/route
          """)
  void isEncodedOnceInTheUrl(String page, String id, String url) {
    Record record =
        HierarchyExtractor.create().extract(Page.of(page, "<h1 id='" + id + "'>T</h1><p>x")).get(0);

    assertThat(record.anchor()).isEqualTo(id);
    assertThat(record.url()).isEqualTo(url);
  }
}
