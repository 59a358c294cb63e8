package io.htmlrecords.helper;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import com.google.common.collect.Iterables;
import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.text.Lengths;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.Visibility;
import io.htmlrecords.internal.text.VisibleText;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * What a page shows of its one product: the title, and a price and item number that are beyond
 * doubt.
 */
final class ShopWindow {
  private static final Pattern BUY =
      Pattern.compile(
          "(?i)add.?to.?(cart|basket|bag)|buy.?now|(button|btn).?(cart|buy|basket)|warenkorb|au panier|al carr|winkelwagen|ko[sš][ií]k|košaric|koszyka|корзину|購物車|购物车|カートに");
  private static final Pattern NOT_THE_PRICE =
      Pattern.compile(
          "(?i)(^|[^a-z])(old|was|list|rrp|compare|strike|original|before|save|savings?|shipping|delivery|tax|unit|total)($|[^a-z])|(old|list|was|strike)price|priceold");
  private static final Pattern OTHER_PRODUCTS =
      Pattern.compile("(?i)related|upsell|cross-?sell|recommend|similar|carousel|mini-?cart");
  private static final Pattern ITEM_NUMBER =
      Pattern.compile(
          "(?iu)(?<!\\p{L})(?:sku|asin|(?:item|article|product|catalog(?:ue)?|part) ?(?:number|no\\.?|code|id|#)|art(?:ikel)?[-. ]*(?:nummer|nr\\.?)|bestellnummer|réf(?:érence|\\.)|código|codice|šifra|артикул|код товара|商品[编編][号號]|品番)[\\s:：#\\p{Cf}]+([\\w./-]*\\d[\\w./-]*(?<![./-]))");
  private static final Pattern CODE = Pattern.compile("(?<!\\w)(?=[A-Z]*\\d)[A-Z\\d]{5,}(?!\\w)");
  private static final int MOST_BUY_CONTROLS = 4;

  private final Document document;
  private final @Nullable Element title;

  ShopWindow(Document document) {
    this.document = document;
    this.title =
        Iterables.getLast(
            document.select("h1").stream().filter(Element::hasText).limit(2).toList(), null);
  }

  @Nullable String name() {
    return title == null ? null : Strings.emptyToNull(VisibleText.of(title));
  }

  /** Whether one thing can be bought here: a listing has a button for each of many. */
  boolean sellsOneThing() {
    long controls = shown(document).filter(ShopWindow::buys).count();
    return title != null && controls > 0 && controls <= MOST_BUY_CONTROLS && price() != null;
  }

  private static boolean buys(Element element) {
    boolean isControl =
        element.nameIs("button")
            || element.nameIs("input")
            || (element.nameIs("a") && element.hasAttr("class"));
    return isControl
        && !element.attr("type").equals("hidden")
        && Lengths.isShorterThan(element, 40)
        && BUY.matcher(
                element.id()
                    + " "
                    + element.className()
                    + " "
                    + element.attr("value")
                    + " "
                    + element.text())
            .find();
  }

  /**
   * The only current price in the smallest part of the page that has both the title and a price.
   */
  @Nullable String price() {
    Element inner = title;
    for (int depth = 0;
        inner != null && inner.parent() != null && depth < 10;
        depth++, inner = inner.parent()) {
      List<Element> tags =
          shown(requireNonNull(inner.parent()))
              .filter(
                  at ->
                      Ascii.toLowerCase(at.className() + at.id()).contains("price")
                          && priceIn(at) != null)
              .toList();
      Set<String> prices =
          Dom.outermost(tags).stream().map(ShopWindow::priceIn).collect(Collectors.toSet());
      if (!prices.isEmpty()) {
        return prices.size() == 1 ? prices.iterator().next() : null;
      }
    }
    return null;
  }

  private static @Nullable String priceIn(Element tag) {
    String price =
        Lengths.isShorterThan(tag, 80)
            ? Prices.plain(new VisibleText().read(tag, ShopWindow::isElsewhere))
            : null;
    return price == null || price.matches("[0.]+") ? null : price;
  }

  /** The only value after a label such as "Item number". */
  @Nullable String itemNumber() {
    Set<String> numbers =
        ITEM_NUMBER
            .matcher(new VisibleText().read(document, ShopWindow::isElsewhere))
            .results()
            .map(found -> found.group(1))
            .collect(Collectors.toSet());
    return numbers.size() == 1 ? numbers.iterator().next() : null;
  }

  /**
   * The only code in the page's own address that the page also gives as a value, as a shop's form
   * does.
   */
  @Nullable String numberInAddress(String url) {
    Element canonical = document.selectFirst("link[rel=canonical]");
    Set<String> codes =
        CODE.matcher(Urls.path(canonical == null ? url : canonical.attr("href")))
            .results()
            .map(MatchResult::group)
            .collect(Collectors.toSet());
    Set<String> confirmed = new HashSet<>();
    for (Element at = document; at != null && !codes.isEmpty(); at = Dom.next(at, document)) {
      Stream.concat(
              Stream.of(at.ownText()),
              at.attributesSize() == 0
                  ? Stream.empty()
                  : at.attributes().asList().stream().map(Attribute::getValue))
          .filter(codes::contains)
          .forEach(confirmed::add);
    }
    return confirmed.size() == 1 ? confirmed.iterator().next() : null;
  }

  private static Stream<Element> shown(Element root) {
    return Stream.iterate(
            root,
            Objects::nonNull,
            at ->
                !at.equals(root) && isElsewhere(at)
                    ? Dom.nextOutside(at, root)
                    : Dom.next(at, root))
        .filter(at -> !isElsewhere(at));
  }

  /** Hidden, struck out, quoted as code, or about something else. */
  private static boolean isElsewhere(Element element) {
    if (Visibility.hides(element)
        || element.normalName().matches("del|s|strike|pre|code|nav|footer")) {
      return true;
    }
    String names =
        (Tags.attribute(element, "class") + " " + Tags.attribute(element, "id"))
            .replaceAll("([a-z])([A-Z])", "$1 $2");
    return !element.nameIs("body")
        && (OTHER_PRODUCTS.matcher(names).find()
            || (NOT_THE_PRICE.matcher(names).find() && Lengths.isShorterThan(element, 40)));
  }
}
