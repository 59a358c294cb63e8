package io.htmlrecords.internal.meta;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import io.htmlrecords.internal.DocSearchFields;
import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.JsonValues;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.VisibleText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** A page's title, language and meta tags. */
public final class PageMeta {
  private static final String DOCSEARCH = "docsearch:";
  private static final Pattern REFRESH =
      Pattern.compile("\\s*(\\d{0,9})[\\d.]*\\s*[;,]\\s*(\\S.*)");
  private static final Pattern DOWNLOAD =
      Pattern.compile(
          "(?i)\\.(zip|gz|tgz|xz|bz2|7z|exe|msi|dmg|pkg|deb|rpm|jar|iso|apk|appimage)\\b['\"]?$");

  /** A page that stays for longer than this is meant to be read. */
  private static final int LONGEST_STUB_SECONDS = 30;

  private static final Pattern NOINDEX = Pattern.compile("(?i)(^|[\\s,])(noindex|none)($|[\\s,])");

  private final List<Element> metas = new ArrayList<>();
  private final List<Element> links = new ArrayList<>();
  private @Nullable Element title;
  private String lang = "";

  private PageMeta() {}

  /** Reads the head, and the top of the body, where a stray tag pushes the rest of the head. */
  public static PageMeta of(Document document) {
    PageMeta meta = new PageMeta();
    Element html = document.firstElementChild();
    if (html != null) {
      meta.lang = Tags.attribute(html, html.hasAttr("lang") ? "lang" : "xml:lang").strip();
      for (Element part = html.firstElementChild();
          part != null;
          part = part.nextElementSibling()) {
        for (Element at = part.firstElementChild(); at != null; at = at.nextElementSibling()) {
          meta.take(at);
        }
      }
    }
    return meta;
  }

  /** Reads meta tags wherever they stand. */
  public static PageMeta anywhere(Document document) {
    PageMeta meta = of(document);
    meta.metas.clear();
    for (Element at = document; at != null; at = Dom.next(at, document)) {
      if (at.nameIs("meta")) {
        meta.metas.add(at);
      }
    }
    return meta;
  }

  private void take(Element element) {
    if (element.nameIs("meta")) {
      metas.add(element);
    } else if (element.nameIs("link")) {
      links.add(element);
    } else if (title == null && element.nameIs("title")) {
      title = element;
    }
  }

  public @Nullable Element titleElement() {
    return title;
  }

  public @Nullable String title() {
    return title == null ? null : Strings.emptyToNull(VisibleText.of(title));
  }

  public @Nullable String lang() {
    return Strings.emptyToNull(lang);
  }

  /** An attribute of the first {@code link} element with this relation, or null. */
  public @Nullable String link(String relation, String attribute) {
    for (Element link : links) {
      if (Ascii.equalsIgnoreCase(Tags.attribute(link, "rel"), relation)) {
        return Strings.emptyToNull(VisibleText.of(Tags.attribute(link, attribute)));
      }
    }
    return null;
  }

  /** The non-empty contents of the tags with this {@code name} or {@code property}. */
  public List<String> all(String name) {
    List<String> contents = new ArrayList<>();
    for (Element meta : metas) {
      if (Ascii.equalsIgnoreCase(Tags.attribute(meta, "name"), name)
          || Ascii.equalsIgnoreCase(Tags.attribute(meta, "property"), name)) {
        String content = VisibleText.of(Tags.attribute(meta, "content"));
        if (!content.isEmpty()) {
          contents.add(content);
        }
      }
    }
    return contents;
  }

  /** The content of the first of these names that the page has. */
  public @Nullable String first(String... names) {
    for (String name : names) {
      List<String> contents = all(name);
      if (!contents.isEmpty()) {
        return contents.get(0);
      }
    }
    return null;
  }

  public boolean isNoindex() {
    return all("robots").stream().anyMatch(content -> NOINDEX.matcher(content).find());
  }

  public boolean isRedirect() {
    return refreshesWithin(LONGEST_STUB_SECONDS);
  }

  /** Whether it leads to another page before anyone could read it. */
  public boolean leavesAtOnce() {
    return refreshesWithin(0);
  }

  private boolean refreshesWithin(int seconds) {
    for (Element meta : metas) {
      if (Ascii.equalsIgnoreCase(Tags.attribute(meta, "http-equiv"), "refresh")) {
        Matcher refresh = REFRESH.matcher(Tags.attribute(meta, "content"));
        if (refresh.lookingAt()
            && Long.parseLong("0" + refresh.group(1)) <= seconds
            && !DOWNLOAD.matcher(refresh.group(2)).find()) {
          return true;
        }
      }
    }
    return false;
  }

  /** The fields that {@code <meta name="docsearch:NAME">} tags set, as DocSearch reads them. */
  public Map<String, Object> docSearchFields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    for (Element meta : metas) {
      String name = Tags.attribute(meta, "name");
      String content = Tags.attribute(meta, "content");
      if (name.startsWith(DOCSEARCH) && !content.isEmpty()) {
        String field = name.substring(DOCSEARCH.length());
        fields.put(
            field,
            field.equals("version")
                ? Splitter.on(',').trimResults().splitToList(content)
                : jsonOrText(content));
      }
    }
    // That field holds markup that formats trust, so a page must not set it.
    fields.remove(DocSearchFields.DETAILS);
    return fields;
  }

  private static Object jsonOrText(String content) {
    if ("[{\"t-0123456789".indexOf(content.stripLeading().concat("x").charAt(0)) < 0) {
      return content;
    }
    try {
      Object value =
          Json.MAPPER
              .readerFor(Object.class)
              .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
              .readValue(content);
      boolean isEmptyOrZero =
          value.equals("")
              || value.equals(List.of())
              || value.equals(Map.of())
              || (value instanceof Number number && number.doubleValue() == 0);
      return isEmptyOrZero ? content : requireNonNull(JsonValues.copyOf(DOCSEARCH, value));
    } catch (JsonProcessingException | IllegalArgumentException notJson) {
      return content;
    }
  }
}
