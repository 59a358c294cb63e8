package io.htmlrecords.internal.parse;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import io.htmlrecords.internal.Words;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the charset that a page or a Content-Type value declares. */
public final class DeclaredCharset {
  /** Browsers scan this far whatever the markup, and then trust a declaration in the head. */
  private static final int ALWAYS_SCANNED = 1024;

  private static final int LONGEST_HEAD = 64 * 1024;
  private static final Pattern PARAMETER =
      Pattern.compile("charset\\s*=\\s*[\"']?\\s*([^\\s\"';]+)", Pattern.CASE_INSENSITIVE);
  private static final Pattern ATTRIBUTE =
      Pattern.compile("([^\\s/=>]++)\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+'|[^\\s>]++)");
  private static final Pattern XML_DECLARATION =
      Pattern.compile("<\\?xml[^>]{0,200}encoding\\s*=\\s*[\"']([^\"']+)");

  private DeclaredCharset() {}

  /** The charset parameter of a Content-Type value, or null. */
  public static @Nullable Charset inContentType(String contentType) {
    Matcher parameter = PARAMETER.matcher(contentType);
    return parameter.find() ? CharsetLabels.find(parameter.group(1)) : null;
  }

  static @Nullable Charset inPage(byte[] bytes) {
    String head = new String(bytes, 0, Math.min(bytes.length, LONGEST_HEAD), ISO_8859_1);
    Charset charset = inMetaTags(head);
    Matcher xml = XML_DECLARATION.matcher(head);
    if (charset == null && xml.lookingAt()) {
      charset = CharsetLabels.find(xml.group(1));
    }
    // The declaration was readable as ASCII, so a charset that says otherwise is a mistake.
    boolean readsAscii = charset == null || new String(new byte[] {'<', 'a'}, charset).equals("<a");
    return readsAscii ? charset : UTF_8;
  }

  private static @Nullable Charset inMetaTags(String head) {
    int at = head.indexOf('<');
    while (at >= 0 && !(at > ALWAYS_SCANNED && startsWith(head, at, "<body"))) {
      int end = at + 1;
      if (head.startsWith("<!--", at)) {
        end = head.indexOf("-->", at + 2);
      } else if (startsWith(head, at, "<script")) {
        end = Math.max(head.indexOf("</script", at), at + 1);
      } else if (startsWith(head, at, "<meta")) {
        end = head.indexOf('>', at);
        Charset charset = end < 0 ? null : inMetaTag(head.substring(at + "<meta".length(), end));
        if (charset != null) {
          return charset;
        }
      }
      at = end < 0 ? -1 : head.indexOf('<', end);
    }
    return null;
  }

  private static @Nullable Charset inMetaTag(String attributes) {
    if (attributes.length() > ALWAYS_SCANNED) {
      return null;
    }
    Map<String, String> values = new HashMap<>();
    Matcher attribute = ATTRIBUTE.matcher(attributes);
    while (attribute.find()) {
      values.putIfAbsent(
          Ascii.toLowerCase(attribute.group(1)), Words.strip(attribute.group(2), "\"'/"));
    }
    String label = values.get("charset");
    if (label != null) {
      return CharsetLabels.find(label);
    }
    return Ascii.equalsIgnoreCase(values.getOrDefault("http-equiv", ""), "content-type")
        ? inContentType(values.getOrDefault("content", ""))
        : null;
  }

  private static boolean startsWith(String text, int at, String tag) {
    return text.regionMatches(true, at, tag, 0, tag.length());
  }
}
