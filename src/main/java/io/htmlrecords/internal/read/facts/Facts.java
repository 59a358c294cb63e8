package io.htmlrecords.internal.read.facts;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Suppliers;
import io.htmlrecords.internal.meta.JsonLd;
import io.htmlrecords.internal.meta.PageMeta;
import io.htmlrecords.internal.text.VisibleText;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/**
 * What is measured once on a page.
 *
 * @param boxes one for each element, in the page's order, beginning with the document's
 * @param marked the boxes that have an attribute for Pagefind
 * @param jsonLd parsed when it is first needed, which on most manuals is never
 */
public record Facts(
    Document document,
    PageMeta meta,
    Address address,
    List<Box> boxes,
    List<Element> scripts,
    List<Box> marked,
    Supplier<JsonLd> jsonLd) {
  public static Facts of(Document document, PageMeta meta, Address address) {
    Survey survey = new Survey(document, address);
    return new Facts(
        document,
        meta,
        address,
        Collections.unmodifiableList(survey.boxes),
        Collections.unmodifiableList(survey.scripts),
        Collections.unmodifiableList(survey.marked),
        Suppliers.memoize(() -> new JsonLd(survey.scripts, warning -> {})));
  }

  public Box top() {
    return boxes.get(0);
  }

  /** A document that was built by hand, or parsed as XML, may have no body: then its root. */
  public Box body() {
    Box body = top().find(box -> box.is("body") || box.is("frameset"));
    return body != null ? body : requireNonNullElse(top().first(), top());
  }

  /** A box's text, less the boxes in it that pass the test. */
  public String textOf(Box box, Predicate<Box> isLeftOut) {
    BoxFinder finder = new BoxFinder(this);
    return new VisibleText()
        .read(box.element(), at -> isLeftOut.test(requireNonNull(finder.of(at))));
  }
}
