package io.htmlrecords.helper;

import static io.htmlrecords.Fixtures.asJson;
import static io.htmlrecords.Fixtures.json;
import static io.htmlrecords.Fixtures.reserialized;
import static org.assertj.core.api.Assertions.assertThat;

import io.htmlrecords.Page;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonLdHelpersTest {
  private static String script(String singleQuoted) {
    return "<script type='application/ld+json'>" + singleQuoted.replace('\'', '"') + "</script>";
  }

  private static Page page(String html) {
    return Page.of("https://shop.example/a/b?ref=1#top", html);
  }

  private static Product product(String properties) {
    String html = script("{'@type': 'Product', " + properties + "}");
    return ProductHelper.create().extract(page(html)).orElseThrow();
  }

  private static Article article(String html) {
    return ArticleHelper.create()
        .extract(page("<meta property=og:type content=article>" + html))
        .orElseThrow();
  }

  @Test
  void productHasEveryField() throws Exception {
    String html =
        "<html lang=en>"
            + script(
                """
                {'@graph': [
                  {'@type': ['Thing', 'https://schema.org/Vehicle'], 'name': 'Tom &amp; Co', 'sku': 42,
                   'description': 'Two
                   lines', 'image': [{'@id': '#img'}], 'category': {'name': 'Vans'},
                   'offers': {'@id': '#offer'}},
                  {'@id': '#img', 'url': '/van.png?a=1&copy=2'},
                  {'@id': '#offer', 'price': 19.90, 'priceCurrency': 'EUR',}]}""");
    Product product = ProductHelper.create().extract(page(html)).orElseThrow();
    assertThat(asJson(product))
        .isEqualTo(
            json(
                """
                {'objectID': 'https://shop.example/a/b', 'url': 'https://shop.example/a/b',
                 'lang': 'en', 'name': 'Tom & Co', 'sku': '42', 'description': 'Two lines',
                 'image': 'https://shop.example/van.png?a=1&copy=2', 'price': '19.90',
                 'currency': 'EUR', 'category': 'Vans'}"""));
    assertThat(product)
        .extracting(
            Product::name, Product::sku, Product::price, Product::currency, Product::category)
        .containsExactly("Tom & Co", "42", "19.90", "EUR", "Vans");
    assertThat(reserialized(product, Product.class)).isEqualTo(product);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'offers': {'price': 0, 'highPrice': 9}                                    | 0 |
          'offers': {'highPrice': '9', 'lowPrice': 1, 'priceCurrency': 'USD'}       | 9 | USD
          'offers': {'lowPrice': 1}                                                 | 1 |
          'offers': [{'priceCurrency': 'USD'}, {'price': 5, 'priceCurrency': 'GBP'}] | 5 | GBP
          'offers': {'priceSpecification': {'price': 7, 'priceCurrency': 'CHF'}}    | 7 | CHF
          'hasVariant': [{'offers': {'price': 8}}]                                  | 8 |
          'offers': null                                                            |   |
          """)
  void priceFallsBack(String offers, String price, String currency) {
    assertThat(product(offers))
        .extracting(Product::price, Product::currency)
        .containsExactly(price, currency);
  }

  @ParameterizedTest
  @ValueSource(strings = {"'/i.png'", "['/i.png', '/j.png']", "{'contentUrl': '/i.png'}"})
  void anImageIsAStringAListOrAnObject(String image) {
    assertThat(product("'image': " + image).image()).isEqualTo("https://shop.example/i.png");
  }

  @Test
  void aBrokenScriptIsAWarningAndTheOthersCount() {
    List<String> warnings = new ArrayList<>();
    String html = script("{'@type': ") + script("<!-- [{'@type': 'Drug', 'sku': 'd'}] -->");
    assertThat(ProductHelper.create().extract(page(html), warnings::add))
        .map(Product::sku)
        .contains("d");
    assertThat(warnings).singleElement().asString().startsWith("JSON-LD script 1 is not valid");
  }

  @Test
  void otherKindsOfPageGiveNothing() {
    Page list = page(script("{'@type': 'ItemList', 'itemListElement': [{'@type': 'Product'}]}"));
    assertThat(ProductHelper.create().extract(list)).isEmpty();
    assertThat(ArticleHelper.create().extract(list)).isEmpty();
  }

  @Test
  void articleHasEveryField() {
    String html =
        """
        <html lang=en><title>Tab</title><meta property=article:tag content=t1>
        <meta property=article:tag content=t2><meta name=description content=About>
        <meta property=og:image content=i.png><nav>Menu</nav><article>Teaser</article>
        <article><p>First</p><aside>Ad</aside><p>second</p></article>"""
            + script(
                """
                [{'@type': 'Person', '@id': '#desk', 'name': 'News desk'},
                 {'@type': 'BlogPosting', 'keywords': 'a, b,,c', 'category': 'Tech',
                  'author': ['Docs team', {'@id': '#desk'}, {'name': 'Editors'}],
                  'datePublished': '2024-01-02', 'dateModified': '2024-02-03'}]""");
    Article article = ArticleHelper.create().extract(page(html)).orElseThrow();
    assertThat(asJson(article))
        .isEqualTo(
            json(
                """
                {'objectID': 'https://shop.example/a/b', 'url': 'https://shop.example/a/b',
                 'lang': 'en', 'headline': 'Tab', 'description': 'About', 'tags': ['t1', 't2'],
                 'keywords': ['a', 'b', 'c'], 'image': 'https://shop.example/a/i.png',
                 'authors': ['Docs team', 'News desk', 'Editors'], 'category': 'Tech',
                 'datePublished': '2024-01-02', 'dateModified': '2024-02-03',
                 'content': 'First second'}"""));
    assertThat(article.authors()).hasSize(3);
    assertThat(article.content()).isEqualTo("First second");
  }

  @Test
  void articleFieldsFallBackInOrder() {
    assertFallbacks(
        "headline",
        "<meta property=og:title content=%s>",
        "<meta name=twitter:title content=%s>",
        "<title>%s</title>",
        "<h1>%s</h1>",
        script("{'@type': 'Report', 'headline': '%s'}"));
    assertFallbacks(
        "description",
        "<meta name=description content=%s>",
        "<meta property=og:description content=%s>",
        "<meta name=twitter:description content=%s>",
        script("{'@type': 'NewsArticle', 'description': '%s'}"));
    assertFallbacks(
        "image",
        "<meta property=og:image content=%s>",
        "<meta name=twitter:image content=%s>",
        script("{'@type': 'Article', 'image': '%s'}"));
    assertFallbacks(
        "datePublished",
        script("{'@type': 'Article', 'datePublished': '%s'}"),
        "<meta property=article:published_time content=%s>");
    assertFallbacks(
        "dateModified",
        script("{'@type': 'Article', 'dateModified': '%s'}"),
        "<meta property=article:modified_time content=%s>");
    assertFallbacks("category", script("{'@type': 'Article', 'articleSection': '%s'}"));
    assertFallbacks(
        "content",
        "<div itemprop=articleBody>%s</div>",
        "<article>%s</article>",
        "<main>%s</main>",
        "<p>%s</p>",
        script("{'@type': 'Article', 'articleBody': '%s'}"));
  }

  /** Each source wins while those before it are missing. */
  private static void assertFallbacks(String field, String... sources) {
    StringBuilder html = new StringBuilder();
    for (int i = sources.length - 1; i >= 0; i--) {
      html.insert(0, sources[i].replace("%s", "source" + i));
      assertThat(article(html.toString()).toMap().get(field)).asString().endsWith("source" + i);
    }
  }
}
