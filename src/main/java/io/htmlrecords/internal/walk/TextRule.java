package io.htmlrecords.internal.walk;

import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.TextCollector;
import io.htmlrecords.internal.text.VisibleText;
import java.util.LinkedHashSet;
import java.util.List;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Says how nodes become text. */
public interface TextRule {
  TextRule VISIBLE = new TextRule() {};

  default TextCollector newCollector() {
    return new VisibleText();
  }

  /** A heading's text where it is not simply the element's, else null. */
  default @Nullable String headingText(Element heading, int level) {
    return null;
  }

  /** The text for a string or number that an XPath computed, or null to treat it as any other. */
  default @Nullable String computed(Object value) {
    return null;
  }

  /** Trims a selector's {@code stripChars} from clean text. */
  default String strip(String text, String characters) {
    // No-break and other spaces were normalized, so white space may sit between the characters.
    return Words.strip(text, characters + " ");
  }

  /** Joins the matches of a page-wide selector. Desktop and mobile menus often both match. */
  default String join(List<String> matches) {
    return String.join(" ", new LinkedHashSet<>(matches));
  }
}
