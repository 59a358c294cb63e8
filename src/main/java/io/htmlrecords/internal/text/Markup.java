package io.htmlrecords.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.google.common.hash.Hashing;
import java.util.ArrayDeque;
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
  private static final ImmutableSet<String> VOID =
      Words.setOf("area base br col embed hr img input link meta param source track wbr");

  private final StringBuilder html = new StringBuilder(512);

  /** Escapes the three characters that mean something in HTML text. */
  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder(text.length() + 16);
    escape(text, false, escaped);
    return escaped.toString();
  }

  /** Escapes text for a double-quoted attribute, or for any place in a page. */
  public static String escapeAttribute(String text) {
    StringBuilder escaped = new StringBuilder(text.length() + 16);
    escape(text, true, escaped);
    return escaped.toString();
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
    html.setLength(0);
    Node parent = after == null ? root : requireNonNull(after.parent());
    openDownTo(root, parent);
    Node node = after == null ? root.firstChild() : after.nextSibling();
    while (true) {
      if (node == null || node.equals(before)) {
        close((Element) parent);
        if (parent.equals(root)) {
          return html.toString();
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
    html.append('<').append(element.tagName());
    if (element.attributesSize() > 0) {
      for (Attribute attribute : element.attributes()) {
        html.append(' ').append(attribute.getKey()).append("=\"");
        escape(attribute.getValue(), true, html);
        html.append('"');
      }
    }
    html.append('>');
  }

  private void close(Element element) {
    if (element.childNodeSize() > 0 || !VOID.contains(element.normalName())) {
      html.append("</").append(element.tagName()).append('>');
    }
  }

  private void leaf(Node node) {
    if (node instanceof TextNode text) {
      escape(text.getWholeText(), false, html);
    } else if (node instanceof DataNode data) {
      html.append(data.getWholeData().replace("\r\n", "\n"));
    }
  }

  private static void escape(String text, boolean quotes, StringBuilder out) {
    int copied = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > '>' || (c != '&' && c != '<' && c != '>' && c != '"' && c != '\r' && c != 0)) {
        continue;
      }
      out.append(text, copied, i);
      copied = i + 1;
      switch (c) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append(quotes ? "&quot;" : "\"");
        case '\r' -> out.append(text.startsWith("\n", i + 1) ? "" : "\n");
        default -> {}
      }
    }
    if (copied == 0) {
      out.append(text);
    } else {
      out.append(text, copied, text.length());
    }
  }
}
