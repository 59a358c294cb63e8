package io.htmlrecords.helper;

import static org.assertj.core.api.Assertions.assertThat;

import io.htmlrecords.Page;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProductSourcesTest {
  private static Optional<Product> product(String html) {
    return ProductHelper.create().extract(Page.of("/sieve-70412", html));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    <div itemscope itemtype=http://schema.org/Product><b itemprop=sku>S1</b><p itemprop=offers itemscope><b itemprop=price>1.204,50 €</b><link itemprop=availability href=http://schema.org/SoldOut></div> | 1204.50 | S1 | SoldOut
    <div typeof=schema:Product><b property=schema:sku>S2</b><p property=offers typeof=Offer><meta property=price content=7></div> | 7 | S2 |
    <meta property=product:price:amount content=8.10><meta property=product:availability content="in stock"> | 8.10 | | InStock
    <script type=application/ld+json>{"@type":"PRODUCT","offers":{"price":3,"sku":"S4"}}</script> | 3 | S4 |
    <h1>Sieve</h1><p>Art.-Nr.: S-5<p class=price><s>£9</s> £6.50<p><button>Add to bag</button> | 6.50 | S-5 |
    <h1>Sieve</h1><p class=price>£4<form><input type=hidden value=70412><button>Buy now</button></form> | 4 | 70412 |
    <meta property=og:type content=product><h1>Sieve</h1><p class=price>£4<p class=price>£5<p>SKU: A1<p>SKU: A2 | | |
    """)
  void readsEachSourceAndNothingThatIsInDoubt(
      String html, String price, String sku, String availability) {
    assertThat(product(html).orElseThrow())
        .extracting(Product::price, Product::sku, Product::availability)
        .containsExactly(price, sku, availability);
  }

  @Test
  void listingsAndManualsAreNoProducts() {
    assertThat(
            product(
                "<h1>Sieves</h1>"
                    + "<div itemscope itemtype=//schema.org/Product><p class=price>£4<button>Add to cart</button></div>"
                        .repeat(6)))
        .isEmpty();
    assertThat(product("<h1>Plans</h1><p class=price>£4<pre>SKU: A1</pre>")).isEmpty();
  }
}
