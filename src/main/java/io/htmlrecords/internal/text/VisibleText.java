package io.htmlrecords.internal.text;

import com.google.common.base.Strings;
import io.htmlrecords.internal.Dom;
import java.util.Arrays;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** Collects text as a reader sees it: white space collapses except in {@code pre}. */
public class VisibleText implements TextCollector {
  /** What each ASCII character becomes outside {@code pre}: itself, a space, or 0 for nothing. */
  private static final char[] COLLAPSED = new char[0x7F];

  static {
    for (char c = 0; c < COLLAPSED.length; c++) {
      COLLAPSED[c] = isSpace(c) ? ' ' : isInvisible(c) ? 0 : c;
    }
  }

  private char[] chars = new char[256];
  private int length;
  private boolean spacePending;
  private int preformattedDepth;
  private boolean wrapsLines;

  /** Whether the pending space is only a line break in the source. */
  private boolean breakPending;

  private @Nullable Node lastText;

  /** The visible text of an element. */
  public static String of(Element element) {
    return new VisibleText().read(element, Visibility::hides);
  }

  /** The text of the first h1, or null if there is none or it is empty. */
  public static @Nullable String ofFirstH1(Element root) {
    Element heading = Dom.find(root, element -> element.nameIs("h1"));
    return heading == null ? null : Strings.emptyToNull(of(heading));
  }

  /** A value with its white space collapsed. */
  public static String of(String value) {
    return value.isEmpty() ? value : new VisibleText().clean(value);
  }

  @Override
  public void enter(Element element) {
    if (Tags.separatesWords(element)) {
      if (preformattedDepth > 0 && element.nameIs("br")) {
        reserve(1);
        chars[length++] = '\n';
      } else {
        separate();
      }
      if (Tags.isPreformatted(element)) {
        preformattedDepth++;
        wrapsLines = Joints.wrapsLines(element);
      }
    } else if ((wrapsLines && preformattedDepth > 0 && Joints.isLine(element))
        || Tags.isStyledAsBlock(element)) {
      separate();
    }
  }

  @Override
  public void exit(Element element) {
    if (Tags.separatesWords(element)) {
      if (Tags.isPreformatted(element)) {
        preformattedDepth--;
      }
      separate();
    } else if (Tags.isStyledAsBlock(element)) {
      separate();
    }
  }

  @Override
  public void skip(Element element) {
    if (Tags.isBlock(element) && !element.nameIs("title")) {
      separate();
    }
  }

  @Override
  public void append(Node leaf) {
    if (leaf instanceof Gap gap) {
      if (gap.separatesWords()) {
        separate();
      }
    } else if (leaf instanceof TextNode text) {
      String run = text.getWholeText();
      if (!spacePending
          && length > 0
          && preformattedDepth == 0
          && lastText != null
          && !run.isEmpty()
          && Joints.mayFuse(chars[length - 1], run.charAt(0))) {
        char joint = Joints.between(lastText, chars[length - 1], text);
        if (joint != 0) {
          reserve(1);
          chars[length++] = joint;
        }
      }
      lastText = text;
      write(run);
    } else if (leaf instanceof DataNode data && leaf.parentNameIs("xmp")) {
      write(data.getWholeData());
    }
  }

  @Override
  public String clean(String value) {
    write(value);
    return take();
  }

  @Override
  public String take() {
    int end = length;
    length = 0;
    spacePending = false;
    while (end > 0 && Character.isWhitespace(chars[end - 1])) {
      end--;
    }
    if (end == 0) {
      return "";
    }
    // Blank lines go, but code keeps the indentation of its first line.
    int start = 0;
    for (int i = 0; Character.isWhitespace(chars[i]); i++) {
      if (chars[i] == '\n') {
        start = i + 1;
      }
    }
    return new String(chars, start, end - start);
  }

  /** How much has been collected. */
  int length() {
    return length;
  }

  /** Adds characters as they are. A pending space goes before them only if asked. */
  protected final void writeVerbatim(String text, boolean afterSpace) {
    reserve(text.length() + 1);
    if (afterSpace) {
      flushSpace();
    }
    text.getChars(0, text.length(), chars, length);
    length += text.length();
  }

  private void separate() {
    if (preformattedDepth == 0) {
      spacePending = true;
      breakPending = false;
    } else if (length > 0 && chars[length - 1] != '\n') {
      reserve(1);
      chars[length++] = '\n';
    }
  }

  private void write(String text) {
    reserve(text.length() + 1);
    if (preformattedDepth > 0) {
      writePreformatted(text);
    } else {
      writeCollapsed(text);
    }
  }

  /** Works in place on a bulk copy. Single spaces take no branch, which prose would mispredict. */
  private void writeCollapsed(String text) {
    char[] out = chars;
    int end = length;
    int from = end + 1;
    text.getChars(0, text.length(), out, from);

    int afterSpace = end == 0 || out[end - 1] <= ' ' ? 1 : 0;
    if (spacePending && afterSpace == 0) {
      out[end++] = ' ';
      afterSpace = 1;
    }
    for (int at = from, stop = from + text.length(); at < stop; at++) {
      char c = out[at];
      if (c < 0x7F) {
        c = COLLAPSED[c];
      } else if (isSpace(c)) {
        c = ' ';
      } else if (isInvisible(c)) {
        c = 0;
      } else if (afterSpace == 1
          && end > 1
          && Joints.isUnspaced(c)
          && Joints.isUnspaced(out[end - 2])
          && followsBreak(text, at - from)) {
        end--;
      }
      if (c != 0) {
        int space = (c - '!') >>> 31;
        out[end] = c;
        end += 1 - (space & afterSpace);
        afterSpace = space;
      }
    }
    breakPending =
        afterSpace == 1
            && end > 1
            && Joints.isUnspaced(out[end - 2])
            && followsBreak(text, text.length());
    // A last space is written only when more text follows.
    spacePending = end > length && afterSpace == 1;
    length = spacePending ? end - 1 : end;
  }

  /** Whether the white space before this index is a line break in the source, and nothing more. */
  private boolean followsBreak(String text, int index) {
    boolean found = false;
    int at = index - 1;
    for (; at >= 0 && text.charAt(at) <= ' '; at--) {
      found |= text.charAt(at) == '\n';
    }
    return (at < 0 && spacePending) ? breakPending : found;
  }

  private void writePreformatted(String text) {
    flushSpace();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c >= ' ' && c < 0x7F) || c == '\n' || c == '\t') {
        chars[length++] = c;
      } else if (c == '\r') {
        if (!text.startsWith("\n", i + 1)) {
          chars[length++] = '\n';
        }
      } else if (isSpace(c)) {
        chars[length++] = ' ';
      } else if (!isInvisible(c)) {
        chars[length++] = c;
      }
    }
  }

  private void flushSpace() {
    if (spacePending && length > 0 && chars[length - 1] > ' ') {
      chars[length++] = ' ';
    }
    spacePending = false;
  }

  private void reserve(int more) {
    if (length + more > chars.length) {
      chars = Arrays.copyOf(chars, Math.max(length + more, chars.length * 2));
    }
  }

  private static boolean isSpace(char c) {
    if (c <= ' ') {
      return c == ' ' || (c >= '\t' && c <= '\r');
    }
    return c == 0xA0 || (c >= 0x2000 && c <= 0x205F && Character.isSpaceChar(c));
  }

  /** Controls, the soft hyphen, zero-width spaces and non-characters. */
  private static boolean isInvisible(char c) {
    return Character.isISOControl(c)
        || c == 0xAD
        || c == 0x200B
        || c == 0x2060
        || c == 0xFEFF
        || (c >= 0xFDD0 && c <= 0xFDEF);
  }
}
