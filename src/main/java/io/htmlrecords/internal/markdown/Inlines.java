package io.htmlrecords.internal.markdown;

import com.google.common.primitives.Ints;
import io.htmlrecords.internal.text.Passage;
import io.htmlrecords.internal.text.Passage.Kind;
import io.htmlrecords.internal.text.Passage.Span;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.VisibleText;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * Writes one excerpt's text with its links, code and emphasis, where Markdown can say them safely.
 */
final class Inlines {
  /** What the text stands in. */
  enum Place {
    PARAGRAPH,
    HEADING,
    CELL
  }

  private static final int DEEPEST_NESTING = 8;

  private final String text;
  private final List<Span> all;
  private final List<Integer> spans;
  private final int from;
  private final Place place;
  private final Targets targets;
  private final Escapes escapes;
  private final int to;

  /** The spaces that stand for line breaks, counted from the excerpt's start. */
  private final BitSet breaks = new BitSet();

  private final StringBuilder out = new StringBuilder();

  /** Pieces of code that touch must become one, or their backticks would. */
  private final StringBuilder code = new StringBuilder();

  private final Set<Kind> open = EnumSet.noneOf(Kind.class);
  private int next;
  private int depth;

  /** Where the last emphasis ended in the output. */
  private int closedAt = -1;

  private Inlines(Excerpt excerpt, List<Integer> spans, Place place, Targets targets) {
    text = excerpt.passage().text();
    all = excerpt.passage().spans();
    this.spans = spans;
    this.place = place;
    this.targets = targets;
    from = skipSpaces(excerpt.from(), excerpt.to());
    to = trim(from, excerpt.to());
    escapes = new Escapes(text, to, !spans.isEmpty());
    for (int index : spans) {
      if (all.get(index).kind() == Kind.LINE && place != Place.HEADING) {
        breakAt(all.get(index).start());
        breakAt(all.get(index).end());
      }
    }
  }

  /** Takes the indexes of the spans to write. */
  static String of(Excerpt excerpt, List<Integer> spans, Place place, Targets targets) {
    Inlines inlines = new Inlines(excerpt, spans, place, targets);
    inlines.write(inlines.from, inlines.to, -1);
    inlines.endCode();
    return inlines.out.toString().strip();
  }

  private void breakAt(int at) {
    if (at > from && at < to && text.charAt(at) == ' ') {
      breaks.set(at - from);
    }
  }

  private int skipSpaces(int start, int end) {
    int at = start;
    while (at < end && isSpace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private int trim(int start, int end) {
    int at = end;
    while (at > start && isSpace(text.charAt(at - 1))) {
      at--;
    }
    return at;
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || (c > 0x7F && Character.isSpaceChar(c));
  }

  /**
   * Whether the next span is inside the one with this index. Spans inside a span follow it at once.
   */
  private boolean hasNextIn(int outer) {
    return next < spans.size() && all.get(spans.get(next)).outer() >= outer;
  }

  private void write(int start, int end, int outer) {
    int at = start;
    while (hasNextIn(outer)) {
      int index = spans.get(next++);
      Span span = all.get(index);
      int last = Ints.constrainToRange(span.end(), at, end);
      int first = skipSpaces(Ints.constrainToRange(span.start(), at, end), last);
      if (depth < DEEPEST_NESTING && span.kind() != Kind.LINE && span.kind() != Kind.CELL) {
        writeText(at, first);
        at = trim(first, last);
        depth++;
        writeSpan(index, first, at);
        depth--;
      }
    }
    writeText(at, end);
  }

  private void writeSpan(int index, int start, int end) {
    Span span = all.get(index);
    boolean isWhole =
        skipSpaces(Math.min(span.start(), text.length()), text.length()) >= from
            && Math.min(span.end(), text.length()) <= to + 1;
    String whole =
        !isWhole
            ? null
            : switch (span.kind()) {
              case FORMULA -> Formulas.of(span.element(), text.substring(start, end));
              case IMAGE -> imageOf(span.element());
              case CHECKBOX ->
                  start > from || span.element().closest("li") == null
                      ? null
                      : span.element().hasAttr("checked") ? "[x] " : "[ ] ";
              default -> null;
            };
    if (whole != null) {
      begin(place == Place.CELL ? whole.replace("|", "\\|") : whole);
      while (hasNextIn(index)) {
        next++;
      }
    } else if (!open.add(span.kind())) {
      write(start, end, index);
    } else {
      String target =
          span.kind() == Kind.LINK && (start < end || showsImage(index))
              ? targets.of(Tags.attribute(span.element(), "href"))
              : "";
      String mark = start < end ? markOf(index, start, end) : "";
      begin(target.isEmpty() ? mark : "[");
      write(start, end, index);
      begin(!target.isEmpty() ? "](" + target + ")" : mark.equals("<del>") ? "</del>" : mark);
      closedAt = mark.isEmpty() ? closedAt : out.length();
      open.remove(span.kind());
    }
  }

  private boolean showsImage(int link) {
    return hasNextIn(link)
        && all.get(spans.get(next)).kind() == Kind.IMAGE
        && imageOf(all.get(spans.get(next)).element()) != null;
  }

  /** Null for an image that says nothing. */
  private @Nullable String imageOf(Element image) {
    String formula = Formulas.of(image, "");
    String alt = VisibleText.of(Tags.attribute(image, "alt"));
    String target = formula != null || alt.isEmpty() ? "" : targets.ofImage(image);
    return target.isEmpty() ? formula : "![" + label(alt) + "](" + target + ")";
  }

  /** Text for the place between a link's brackets. */
  static String label(String words) {
    Inlines inlines =
        new Inlines(
            Excerpt.of(Passage.bare(words, 0)),
            List.of(),
            Place.HEADING,
            new Targets(null, "", false));
    inlines.open.add(Kind.LINK);
    inlines.writeText(inlines.from, inlines.to);
    return inlines.out.toString();
  }

  /** The sign on both sides of an emphasis. It is "" where CommonMark would take that for text. */
  private String markOf(int index, int start, int end) {
    Kind kind = all.get(index).kind();
    if (kind != Kind.STRUCK
        && ((kind != Kind.STRONG && kind != Kind.EMPHASIS) || open.contains(Kind.CODE))) {
      return "";
    }
    boolean startsWithSign = Escapes.isPunctuation(text.charAt(start));
    boolean endsWithSign = Escapes.isPunctuation(text.charAt(end - 1));
    for (int i = next; i < spans.size() && all.get(spans.get(i)).outer() >= index; i++) {
      Span inner = all.get(spans.get(i));
      boolean hasSigns =
          inner.kind() != Kind.LINE
              && (kind == Kind.STRUCK
                  || (inner.kind() != Kind.STRONG && inner.kind() != Kind.EMPHASIS));
      startsWithSign |= hasSigns && inner.start() <= start;
      endsWithSign |= hasSigns && inner.end() >= end;
    }
    char before = start == from ? ' ' : text.charAt(start - 1);
    char after = end == to ? ' ' : text.charAt(end);
    boolean fails =
        (startsWithSign && !isEdge(before))
            || (endsWithSign && !isEdge(after))
            || (closedAt == out.length() && code.isEmpty())
            // Between two signs, an inner mark might close the outer one.
            || (startsWithSign
                && !isSpace(before)
                && open.containsAll(Set.of(Kind.STRONG, Kind.EMPHASIS)));
    return kind == Kind.STRUCK
        ? (fails ? "<del>" : "~~")
        : fails ? "" : kind == Kind.STRONG ? "**" : "*";
  }

  /** Parsers disagree on whether a symbol outside ASCII is punctuation. */
  private static boolean isEdge(char c) {
    return isSpace(c)
        || (c < 0x7F ? Escapes.isPunctuation(c) : "–—…“”‘’«»、。，：；！？（）「」".indexOf(c) >= 0);
  }

  private void begin(String markup) {
    if (!markup.isEmpty()) {
      endCode();
      if (markup.charAt(0) == '[' && !out.isEmpty() && out.charAt(out.length() - 1) == '!') {
        out.insert(out.length() - 1, '\\');
      }
      out.append(markup);
    }
  }

  private void writeText(int start, int end) {
    // A table cannot tell a backslash in code from one that escapes its bar.
    if (open.contains(Kind.CODE)
        && !(place == Place.CELL && text.substring(start, Math.min(to, end + 1)).contains("\\|"))) {
      code.append(text, start, end);
      return;
    }
    if (start < end) {
      endCode();
    }
    int opener = -1;
    int copied = start;
    for (int at = start; at < end; at++) {
      char c = text.charAt(at);
      if (place == Place.PARAGRAPH && (at == from || breaks.get(at - 1 - from))) {
        int lineEnd = breaks.nextSetBit(at - from);
        opener = escapes.inLine(at, lineEnd < 0 ? to : from + lineEnd);
      }
      if (c <= ' ' && (c != ' ' || breaks.get(at - from))) {
        boolean isBreak = c != '\t' && (place == Place.CELL || c == ' ');
        out.append(text, copied, at).append(!isBreak ? " " : place == Place.CELL ? "<br>" : "  \n");
        copied = at + 1;
      } else if (at == opener || (Escapes.mayBeMarkup(c) && isMarkup(at, start, end))) {
        out.append(text, copied, at).append('\\');
        copied = at;
      }
    }
    out.append(text, copied, end);
  }

  private boolean isMarkup(int at, int start, int end) {
    char c = text.charAt(at);
    return (c == '|' && place == Place.CELL)
        || ((c == '[' || c == ']') && open.contains(Kind.LINK))
        || (c == '\\' && at + 1 < to && (text.charAt(at + 1) < ' ' || breaks.get(at + 1 - from)))
        || escapes.isNeeded(at, start, end);
  }

  private void endCode() {
    if (code.isEmpty()) {
      return;
    }
    String[] lines =
        (place == Place.CELL
                ? code.toString().replace("|", "\\|")
                : code.toString().replace('\n', ' '))
            .split("\n", -1);
    code.setLength(0);
    for (int i = 0; i < lines.length; i++) {
      String words = lines[i].strip();
      String ticks = "`".repeat(Fences.longestTicks(words) + 1);
      String pad = words.startsWith("`") || words.endsWith("`") ? " " : "";
      out.append(i > 0 ? "<br>" : lines[i].startsWith(" ") ? " " : "");
      if (!words.isEmpty()) {
        out.append(ticks)
            .append(pad)
            .append(words)
            .append(pad)
            .append(ticks)
            .append(lines[i].endsWith(" ") ? " " : "");
      }
    }
  }
}
