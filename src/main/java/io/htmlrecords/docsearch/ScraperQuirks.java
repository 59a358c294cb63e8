package io.htmlrecords.docsearch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.hash.Hashing;
import io.htmlrecords.Record;
import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.TextCollector;
import io.htmlrecords.internal.walk.AnchorRule;
import io.htmlrecords.internal.walk.Counting;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** Everything that the DocSearch scraper does and this library otherwise does not. */
record ScraperQuirks(List<String> keptTags) implements Style {
  /** What Python's {@code str.strip()} removes. */
  private static final CharMatcher SPACE =
      CharMatcher.whitespace().or(CharMatcher.inRange('\u001C', '\u001F'));

  private static final CharMatcher JOINT = CharMatcher.is(Marked.JOINT);

  // Text: runs joined by spaces, nothing collapsed, nothing hidden, nothing given only once.

  @Override
  public TextCollector newCollector() {
    return new Runs(keptTags);
  }

  @Override
  public boolean hides(Element element) {
    return false;
  }

  @Override
  public Counting counting() {
    return Counting.REPEATED_MATCHES;
  }

  @Override
  public String strip(String text, String characters) {
    return Words.strip(text, characters);
  }

  @Override
  public String join(List<String> matches) {
    return String.join(" ", matches);
  }

  @Override
  public boolean keepsBlankRecords() {
    return true;
  }

  // Escaping: quotes are escaped and ampersands are not. Some values are not escaped at all.

  @Override
  public boolean marksText() {
    return true;
  }

  @Override
  public String escape(String collected) {
    String html = collected.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    html = html.replace("\"", "&quot;").replace("'", "&#x27;");
    for (String tag : keptTags) {
      html = html.replace("&lt;" + tag + "&gt;", "<" + tag + ">");
      html = html.replace("&lt;/" + tag + "&gt;", "</" + tag + ">");
    }
    return html.replace("&amp;", "&");
  }

  @Override
  public String plain(String collected) {
    String text = collected;
    for (String tag : keptTags) {
      text = text.replace("<" + tag + ">", "").replace("</" + tag + ">", "");
    }
    return text;
  }

  @Override
  public String defaultValue(String text) {
    return computed(text);
  }

  @Override
  public String computed(Object value) {
    return new Marked(value.toString(), value).write();
  }

  @Override
  public Object fieldValue(String collected) {
    return Marked.read(collected, this).shown();
  }

  // URLs and anchors.

  @Override
  public boolean matchesUrlsExactly() {
    return true;
  }

  @Override
  public AnchorRule anchors() {
    return new NearestAnchors();
  }

  // IDs: SHA-1 of JSON as Python writes it.

  @Override
  @SuppressWarnings("deprecation") // SHA-1 is the scraper's choice, and protects nothing.
  public String objectId(Record record, Map<String, Object> shownLevels) {
    Map<String, Object> hashed =
        Map.of(
            "hierarchy_to_hash", shownLevels,
            "position", record.weight().position(),
            "url", record.url());
    return Hashing.sha1().hashString(pythonJson(hashed), UTF_8).toString();
  }

  private static String pythonJson(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      return new TreeMap<Object, @Nullable Object>(map)
          .entrySet().stream()
              .map(entry -> pythonJson(entry.getKey()) + ": " + pythonJson(entry.getValue()))
              .collect(Collectors.joining(", ", "{", "}"));
    }
    if (!(value instanceof String text)) {
      return String.valueOf(value);
    }
    StringBuilder json = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int named = "\"\\\n\r\t\b\f".indexOf(c);
      if (named >= 0) {
        json.append('\\').append("\"\\nrtbf".charAt(named));
      } else if (c < ' ' || c > '~') {
        json.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        json.append(c);
      }
    }
    return json.append('"').toString();
  }

  private static final class Runs implements TextCollector {
    private final List<String> keptTags;
    private final StringBuilder text = new StringBuilder();
    private final StringBuilder run = new StringBuilder();

    /** The kept tag that the current run begins, or null. */
    private @Nullable String wrapper;

    Runs(List<String> keptTags) {
      this.keptTags = keptTags;
    }

    @Override
    public void enter(Element element) {
      endRun();
      wrapper = keptTags.contains(element.normalName()) ? element.normalName() : null;
    }

    @Override
    public void exit(Element element) {
      endRun();
    }

    @Override
    public void skip(Element element) {}

    @Override
    public void append(Node leaf) {
      if (leaf instanceof TextNode || leaf instanceof DataNode) {
        run.append(leaf.nodeValue());
      } else {
        endRun();
      }
    }

    private void endRun() {
      if (!run.isEmpty()) {
        text.append(' ');
        text.append(wrapper == null ? run : "<" + wrapper + ">" + run + "</" + wrapper + ">");
        run.setLength(0);
      }
      wrapper = null;
    }

    @Override
    public String take() {
      endRun();
      String taken = clean(text.toString());
      text.setLength(0);
      return taken;
    }

    @Override
    public String clean(String value) {
      return SPACE.trimFrom(JOINT.removeFrom(value));
    }
  }

  /** Takes any id at or before the heading, even one that belongs to another section. */
  private static final class NearestAnchors implements AnchorRule {
    /** Answers for elements passed on the way, which keeps a page without ids linear. */
    private final IdentityHashMap<Element, Optional<String>> known = new IdentityHashMap<>();

    @Override
    public @Nullable String anchorOf(Element heading) {
      String own = written(heading);
      Element last = null;
      for (Element at = heading; own == null && at != null; at = Dom.next(at, heading)) {
        last = at.hasAttr("name") || at.hasAttr("id") ? at : last;
      }
      String anchor = last == null ? own : written(last);
      return anchor != null ? anchor : before(heading);
    }

    @Override
    public @Nullable String anchorOfPart(Element owner) {
      return null;
    }

    private @Nullable String before(Element heading) {
      List<Element> passed = new ArrayList<>();
      Optional<String> found = Optional.empty();
      for (Element at = step(heading); at != null && found.isEmpty(); at = step(at)) {
        if (known.containsKey(at)) {
          found = known.get(at);
          break;
        }
        passed.add(at);
        found = Optional.ofNullable(written(at));
      }
      for (Element element : passed) {
        known.put(element, found);
      }
      return found.orElse(null);
    }

    private static @Nullable Element step(Element element) {
      Element previous = element.previousElementSibling();
      return previous != null ? previous : element.parent();
    }

    private static @Nullable String written(Element element) {
      String anchor = Tags.attribute(element, element.hasAttr("name") ? "name" : "id");
      return anchor.isEmpty() || anchor.startsWith("__") ? null : anchor;
    }

    @Override
    public String link(String pageUrl, @Nullable String anchor) {
      return anchor == null ? pageUrl : pageUrl + "#" + anchor;
    }
  }
}
