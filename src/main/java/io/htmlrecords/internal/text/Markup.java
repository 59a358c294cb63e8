package io.htmlrecords.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.hash.Hashing;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Base64;
import java.util.Deque;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/**
 * Writes elements as HTML. The result is hashed into objectIDs, so it must not depend on jsoup's
 * version or on a document's output settings.
 */
public final class Markup {

  private static final boolean[] IS_SPECIAL = new boolean[256];

  static {
    "&<>\"\r\0".chars().forEach(c -> IS_SPECIAL[c] = true);
  }

  /** A StringBuilder would be copied to and from wide characters after its first curly quote. */
  private char[] html;

  private int length;

  public Markup() {
    this(1024);
  }

  private Markup(int capacity) {
    html = new char[capacity];
  }

  /** Escapes the three characters that mean something in HTML text. */
  public static String escape(String text) {
    return new Markup(text.length()).writeEscaped(text, false).take();
  }

  /** Escapes text for a double-quoted attribute, or for any place in a page. */
  public static String escapeAttribute(String text) {
    return new Markup(text.length()).writeEscaped(text, true).take();
  }

  /** The hash by which a Content-Security-Policy allows one inline script. */
  public static String scriptHash(String script) {
    return Base64.getEncoder().encodeToString(Hashing.sha256().hashString(script, UTF_8).asBytes());
  }

  /**
   * The element's HTML, cut down to what lies between two of its descendants.
   *
   * @param after the descendant that the range follows, or null to begin at the element's start
   * @param before the descendant that ends the range, or null to go on to the element's end
   */
  public String of(Element root, @Nullable Node after, @Nullable Node before) {

    Node parent = after == null ? root : requireNonNull(after.parent());
    openDownTo(root, parent);
    Node node = after == null ? root.firstChild() : after.nextSibling();
    while (true) {
      if (node == null || node.equals(before)) {
        close((Element) parent);
        if (parent.equals(root)) {
          return take();
        }
        node = node == null ? parent.nextSibling() : node;
        parent = requireNonNull(parent.parent());
      } else if (node instanceof Element element) {
        open(element);
        parent = element;
        node = element.firstChild();
      } else {
        leaf(node);
        node = node.nextSibling();
      }
    }
  }

  private void openDownTo(Element root, Node innermost) {
    open(root);
    if (!innermost.equals(root)) {
      Deque<Element> between = new ArrayDeque<>();
      for (Node node = innermost; !node.equals(root); node = requireNonNull(node.parent())) {
        between.push((Element) node);
      }
      between.forEach(this::open);
    }
  }

  private void open(Element element) {
    write('<').write(element.tagName());
    if (element.attributesSize() > 0) {
      for (Attribute attribute : element.attributes()) {
        write(' ').write(attribute.getKey()).write('=').write('"');
        writeEscaped(attribute.getValue(), true).write('"');
      }
    }
    write('>');
  }

  private void close(Element element) {
    if (element.childNodeSize() > 0 || !Tags.isVoid(element)) {
      write('<').write('/').write(element.tagName()).write('>');
    }
  }

  private void leaf(Node node) {
    if (node instanceof TextNode text) {
      writeEscaped(text.getWholeText(), false);
    } else if (node instanceof DataNode data) {
      write(data.getWholeData().replace("\r\n", "\n"));
    }
  }

  /** Copies the text whole, and goes back only if something in it needs escaping. */
  private Markup writeEscaped(String text, boolean quotes) {
    int start = length;
    write(text);
    char[] chars = html;
    for (int at = start, end = length; at < end; at++) {
      if (IS_SPECIAL[chars[at] & 0xFF] && chars[at] <= '>') {
        length = at;
        escapeFrom(at - start, text, quotes);
        break;
      }
    }
    return this;
  }

  private void escapeFrom(int start, String text, boolean quotes) {
    for (int i = start; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> write("&amp;");
        case '<' -> write("&lt;");
        case '>' -> write("&gt;");
        case '"' -> write(quotes ? "&quot;" : "\"");
        case '\r' -> write(text.startsWith("\n", i + 1) ? "" : "\n");
        case '\0' -> {}
        default -> write(c);
      }
    }
  }

  private Markup write(String text) {
    reserve(text.length());
    text.getChars(0, text.length(), html, length);
    length += text.length();
    return this;
  }

  private Markup write(char c) {
    reserve(1);
    html[length++] = c;
    return this;
  }

  private void reserve(int more) {
    if (length + more > html.length) {
      html = Arrays.copyOf(html, Math.max(length + more, 2 * html.length));
    }
  }

  private String take() {
    String taken = new String(html, 0, length);
    length = 0;
    return taken;
  }
}
