package io.htmlrecords.helper;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import io.htmlrecords.Page;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.meta.JsonLd;
import io.htmlrecords.internal.meta.PageMeta;
import io.htmlrecords.internal.parse.Shown;
import io.htmlrecords.internal.read.facts.Declared;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;

/**
 * Reads a page's product from JSON-LD, microdata, RDFa or Open Graph, and else from what it shows.
 */
public final class ProductHelper implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final ImmutableList<String> PRICES =
      ImmutableList.of("price", "highPrice", "lowPrice");
  private static final ImmutableSet<String> AVAILABILITIES =
      Words.setOf(
          """
    BackOrder Discontinued InStock InStoreOnly LimitedAvailability MadeToOrder OnlineOnly OutOfStock
    PreOrder PreSale Reserved SoldOut""");

  private ProductHelper() {}

  /** The helper. */
  public static ProductHelper create() {
    return new ProductHelper();
  }

  /** The page's product, or nothing for a page of another kind. Broken scripts are passed over. */
  public Optional<Product> extract(Page page) {
    return extract(page, warning -> {});
  }

  /** As {@link #extract(Page)}, with a warning for each broken script. */
  public Optional<Product> extract(Page page, Consumer<String> warnings) {
    Document document = Shown.tree(page.document(), false);
    JsonLd data = new JsonLd(document, warnings);
    PageMeta meta = PageMeta.anywhere(document);
    ShopWindow window = new ShopWindow(document);
    List<JsonNode> products = descriptions(data, document, window.name());
    boolean isDeclared =
        !products.isEmpty()
            || Strings.nullToEmpty(meta.first("og:type")).matches("(?i)(og:)?product(\\.item)?")
            || meta.first("product:price:amount") != null;
    if (!isDeclared && !window.sellsOneThing()) {
      return Optional.empty();
    }
    String url = Urls.withoutQueryOrFragment(page.url());
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    values.put("objectID", url);
    values.put("url", url);
    values.put("lang", meta.lang());
    Words.split("name sku description image price currency category availability")
        .forEach(key -> values.put(key, null));
    products.forEach(product -> putDescribed(page, data, product, values));
    if (products.isEmpty()) {
      values.put("name", meta.first("og:title") != null ? meta.first("og:title") : window.name());
      values.put("description", meta.first("og:description", "description"));
      values.put("image", PageText.link(page, meta.first("og:image")));
    }
    values.putIfAbsent("sku", meta.first("product:retailer_item_id", "product:sku"));
    values.putIfAbsent(
        "price",
        Prices.ofData(
            meta.first("product:sale_price:amount", "product:price:amount", "og:price:amount")));
    values.putIfAbsent("currency", meta.first("product:price:currency", "og:price:currency"));
    values.putIfAbsent(
        "availability", availability(meta.first("product:availability", "og:availability")));
    values.computeIfAbsent("price", key -> window.price());
    values.computeIfAbsent("sku", key -> window.itemNumber());
    values.computeIfAbsent("sku", key -> window.numberInAddress(page.url()));
    return Optional.of(new Product(values));
  }

  /**
   * The product in JSON-LD, then inline. Of several inline ones, only that named in the title is
   * the page's.
   */
  private static List<JsonNode> descriptions(
      JsonLd data, Document document, @Nullable String title) {
    List<JsonNode> scripted = data.subjects(Declared.PRODUCTS);
    InlineData.items(document).forEach(data::add);
    List<JsonNode> all = data.subjects(Declared.PRODUCTS);
    List<JsonNode> inline = all.subList(scripted.size(), all.size());
    List<JsonNode> own =
        inline.stream()
            .filter(
                product ->
                    inline.size() == 1
                        || (title != null && title.equals(data.text(product, "name"))))
            .limit(1)
            .toList();
    own.forEach(product -> offers(data, product).forEach(offer -> normalizePrice(data, offer)));
    return Stream.concat(scripted.stream().limit(1), own.stream()).toList();
  }

  /** An inline price is often the text that people read, with its currency sign. */
  private static void normalizePrice(JsonLd data, JsonNode offer) {
    if (offer instanceof ObjectNode object) {
      for (String key : PRICES) {
        object.put(key, Prices.ofData(data.text(offer, key)));
      }
    }
  }

  private static void putDescribed(
      Page page, JsonLd data, JsonNode product, Map<String, @Nullable Object> values) {
    List<JsonNode> offers = offers(data, product);
    for (String name : List.of("name", "sku", "description", "category")) {
      values.putIfAbsent(name, data.text(product, name));
    }
    values.putIfAbsent("image", PageText.link(page, data.url(product, "image")));
    putPrice(data, offers, values);
    values.putIfAbsent("sku", offers.size() == 1 ? data.text(offers.get(0), "sku") : null);
    values.putIfAbsent("sku", data.text(product, "productID"));
    // One variant in stock is enough.
    List<String> states =
        offers.stream()
            .map(offer -> availability(data.text(offer, "availability")))
            .filter(Objects::nonNull)
            .toList();
    values.putIfAbsent(
        "availability", states.contains("InStock") ? "InStock" : Iterables.getFirst(states, null));
  }

  private static @Nullable String availability(@Nullable String written) {
    String letters = Words.letters(JsonLd.simpleName(Strings.nullToEmpty(written)));
    return letters.equals("oos")
        ? "OutOfStock"
        : AVAILABILITIES.stream().filter(letters::equalsIgnoreCase).findFirst().orElse(null);
  }

  /** The product's offers, then those that they sum up or specify, then its variants' offers. */
  private static List<JsonNode> offers(JsonLd data, JsonNode product) {
    List<JsonNode> offers = new ArrayList<>(data.all(product, "offers"));
    if (offers.isEmpty()) {
      data.all(product, "hasVariant").forEach(one -> offers.addAll(data.all(one, "offers")));
    }
    for (JsonNode offer : List.copyOf(offers)) {
      if (!offer.hasNonNull("highPrice") && !offer.hasNonNull("lowPrice")) {
        offers.addAll(data.all(offer, "offers"));
        offers.addAll(data.all(offer, "priceSpecification"));
      }
    }
    return offers;
  }

  private static void putPrice(
      JsonLd data, List<JsonNode> offers, Map<String, @Nullable Object> values) {
    for (String key : PRICES) {
      for (JsonNode offer : offers) {
        if (values.get("price") == null && data.text(offer, key) != null) {
          values.put("price", data.text(offer, key));
          values.put("currency", data.text(offer, "priceCurrency"));
        }
      }
    }
    offers.forEach(offer -> values.putIfAbsent("currency", data.text(offer, "priceCurrency")));
  }
}
