package io.htmlrecords.internal.parse;

import com.google.common.base.Ascii;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.text.Markup;
import io.htmlrecords.internal.text.Tags;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lets the HTML parser read XHTML, which need then not be well-formed. */
public final class Xhtml {
  private static final Pattern NAME = Pattern.compile("[A-Za-z][\\w:.-]*");
  private static final String CDATA = "<![CDATA[";

  private Xhtml() {}

  public static boolean isNamed(String urlOrFile) {
    String name = Ascii.toLowerCase(Urls.withoutQueryOrFragment(urlOrFile));
    return name.contains(".xht") && name.matches("(?s).*\\.xht(ml)?(\\.gz)?");
  }

  /** Whether the text opens with an XML declaration, and has the XHTML namespace. */
  public static boolean isDeclared(String text) {
    int start = text.indexOf('<');
    return start >= 0
        && text.startsWith("<?xml", start)
        && text.substring(0, Math.min(text.length(), 8192))
            .contains("http://www.w3.org/1999/xhtml");
  }

  /** Writes each empty element with an end tag, and each CDATA section as text. */
  public static String asHtml(String xml) {
    if (isHtmlAlready(xml)) {
      return xml;
    }
    StringBuilder html = new StringBuilder(xml.length() + 256);
    Matcher name = NAME.matcher(xml);
    int copied = 0;
    int at = xml.indexOf('<');
    while (at >= 0) {
      int end = at + 1;
      if (xml.startsWith("<!--", at)) {
        end = after(xml, "-->", at);
      } else if (xml.startsWith(CDATA, at)) {
        end = after(xml, "]]>", at);
        html.append(xml, copied, at)
            .append(
                Markup.escape(
                    xml.substring(
                        at + CDATA.length(), xml.startsWith("]]>", end - 3) ? end - 3 : end)));
        copied = end;
      } else if (!xml.startsWith("/", end) && name.region(end, xml.length()).lookingAt()) {
        end = endOfTag(xml, name.end());
        if (xml.startsWith("/>", end - 2) && !Tags.isVoid(name.group())) {
          html.append(xml, copied, end - 2).append("></").append(name.group()).append('>');
          copied = end;
        } else if (xml.startsWith("<script", at) || xml.startsWith("<style", at)) {
          end = after(xml, "</" + name.group(), end);
        }
      }
      at = xml.indexOf('<', end);
    }
    return html.append(xml, copied, xml.length()).toString();
  }

  /** Most XHTML is written to suit HTML parsers, and then need not be read tag by tag. */
  private static boolean isHtmlAlready(String xml) {
    Matcher name = NAME.matcher(xml);
    for (int at = xml.indexOf("/>"); at >= 0; at = xml.indexOf("/>", at + 2)) {
      int start = xml.lastIndexOf('<', at) + 1;
      boolean isOneTag = xml.indexOf('>', start) > at;
      if (!isOneTag || !name.region(start, at).lookingAt() || !Tags.isVoid(name.group())) {
        return false;
      }
    }
    return !xml.contains(CDATA);
  }

  private static int after(String text, String mark, int from) {
    int at = text.indexOf(mark, from);
    return at < 0 ? text.length() : at + mark.length();
  }

  private static int endOfTag(String xml, int from) {
    int at = from;
    while (at < xml.length() && xml.charAt(at) != '>') {
      char c = xml.charAt(at);
      at =
          (c == '"' || c == '\'') && xml.charAt(at - 1) == '='
              ? after(xml, String.valueOf(c), at + 1)
              : at + 1;
    }
    return Math.min(at + 1, xml.length());
  }
}
