package io.htmlrecords.helper;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.ImmutableSet;
import io.htmlrecords.Page;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.read.JsonLd;
import io.htmlrecords.internal.read.PageMeta;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;

/** Reads the product that a page describes in JSON-LD. */
public final class ProductHelper implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final ImmutableSet<String> TYPES =
      Words.setOf(
          """
          Product DietarySupplement Drug IndividualProduct ProductCollection ProductGroup
          ProductModel SomeProducts Vehicle""");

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
    Document document = page.document();
    JsonLd data = new JsonLd(document, warnings);
    JsonNode product = data.subject(TYPES);
    if (product.isMissingNode()) {
      return Optional.empty();
    }
    String url = Urls.withoutQueryOrFragment(page.url());
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    values.put("objectID", url);
    values.put("url", url);
    values.put("lang", PageMeta.of(document).lang());
    for (String name : List.of("name", "sku", "description")) {
      values.put(name, data.text(product, name));
    }
    values.put("image", PageText.link(page, data.url(product, "image")));
    putPrice(data, offers(data, product), values);
    values.put("category", data.text(product, "category"));
    return Optional.of(new Product(values));
  }

  /** The product's offers, then those that they sum up or specify, then its variants' offers. */
  private static List<JsonNode> offers(JsonLd data, JsonNode product) {
    List<JsonNode> offers = new ArrayList<>(data.all(product, "offers"));
    if (offers.isEmpty()) {
      data.all(product, "hasVariant").forEach(one -> offers.addAll(data.all(one, "offers")));
    }
    for (JsonNode offer : List.copyOf(offers)) {
      if (!offer.has("highPrice") && !offer.has("lowPrice")) {
        offers.addAll(data.all(offer, "offers"));
        offers.addAll(data.all(offer, "priceSpecification"));
      }
    }
    return offers;
  }

  private static void putPrice(
      JsonLd data, List<JsonNode> offers, Map<String, @Nullable Object> values) {
    for (String key : List.of("price", "highPrice", "lowPrice")) {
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
