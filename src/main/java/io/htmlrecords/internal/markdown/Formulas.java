package io.htmlrecords.internal.markdown;

import static java.util.Objects.requireNonNull;

import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.VisibleText;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Finds a formula's TeX, which is written between dollar signs and not escaped. */
final class Formulas {
  private static final Pattern DELIMITED =
      Pattern.compile(
          "(?s)\\\\\\((.*)\\\\\\)|\\\\\\[(.*)\\\\]|\\$\\$(.*)\\$\\$|\\$(.*)\\$|(\\\\begin\\{.*})");

  private Formulas() {}

  /** Null if the element has no TeX. */
  static @Nullable String of(Element element, String text) {
    if (element.nameIs("script")) {
      return write(element.data(), Tags.attribute(element, "type").contains("display"));
    }
    if (element.nameIs("img")) {
      boolean isBlock =
          element.parentElement() != null
              && requireNonNull(element.parentElement()).hasClass("math");
      return isBlock || element.hasClass("math")
          ? write(Tags.attribute(element, "alt"), isBlock)
          : null;
    }
    if (element.nameIs("math")) {
      Element tex =
          Dom.find(element, at -> Tags.attribute(at, "encoding").equals("application/x-tex"));
      return write(
          tex != null ? tex.wholeText() : Tags.attribute(element, "alttext"),
          Tags.attribute(element, "display").equals("block"));
    }
    Matcher delimited = DELIMITED.matcher(text);
    for (int group = delimited.matches() ? 1 : 6; group <= 5; group++) {
      if (delimited.group(group) != null) {
        return write(delimited.group(group), group != 1 && group != 4);
      }
    }
    return null;
  }

  /** TeX ignores the spaces that keep its signs from being read as a tag, a link or code. */
  private static @Nullable String write(String source, boolean isBlock) {
    String tex =
        VisibleText.of(source)
            .replaceAll("<(?=\\S)", "< ")
            .replace("](", "] (")
            .replace("`", "{\\`}");
    String sign = isBlock ? "$$" : "$";
    return tex.isEmpty() ? null : sign + tex + (tex.endsWith("\\") ? " " : "") + sign;
  }
}
