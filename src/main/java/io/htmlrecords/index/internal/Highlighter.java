package io.htmlrecords.index.internal;

import io.htmlrecords.index.internal.Tokens.Token;
import io.htmlrecords.internal.Spelling;
import io.htmlrecords.internal.text.Markup;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns plain text into HTML, with {@code mark} around what a query matched. */
public record Highlighter(QueryWords query) {
  /** Counts an unspaced script's characters as half a word each. */
  private static final int CHARACTERS_PER_WORD = 2;

  private record Span(int start, int end, int typos) {}

  public String highlight(String text) {
    return write(text, spans(Tokens.toIndex(text)), 0, text.length());
  }

  /** About this many words, around the place where most matches are. */
  public String snippet(String text, int words) {
    List<Token> tokens = Tokens.toIndex(text);
    List<Span> spans = spans(tokens);
    List<Token> firsts = new ArrayList<>();
    for (Token token : tokens) {
      if (token.position() == firsts.size()) {
        firsts.add(token);
      }
    }
    long unspaced =
        firsts.stream().filter(t -> Tokens.isUnspaced(text.codePointAt(t.start()))).count();
    int length = Math.max(1, words) * (2 * unspaced > firsts.size() ? CHARACTERS_PER_WORD : 1);
    if (firsts.size() <= length) {
      return write(text, spans, 0, text.length());
    }
    int first =
        Math.max(0, Math.min(densest(firsts, spans, length) - length / 4, firsts.size() - length));
    boolean reachesEnd = first + length == firsts.size();
    int start = first == 0 ? 0 : firsts.get(first).start();
    int end = reachesEnd ? text.length() : firsts.get(first + length - 1).end();
    return (first == 0 ? "" : "…") + write(text, spans, start, end) + (reachesEnd ? "" : "…");
  }

  /** The word at which the run with the most matches begins. */
  private static int densest(List<Token> words, List<Span> spans, int length) {
    int[] places = new int[spans.size()];
    for (int i = 0, word = 0; i < places.length; i++) {
      while (words.get(word).end() <= spans.get(i).start()) {
        word++;
      }
      places[i] = word;
    }
    int best = 0;
    int most = 0;
    for (int i = 0, last = 0; i < places.length; i++) {
      while (last < places.length && places[last] < places[i] + length - length / 4) {
        last++;
      }
      if (last - i > most) {
        most = last - i;
        best = places[i];
      }
    }
    return best;
  }

  /** For each word, its closest matches in this text, so that "cat" does not also mark "car". */
  private List<Span> spans(List<Token> tokens) {
    List<Span> spans = new ArrayList<>();
    for (int i = 0; i < query.words().size(); i++) {
      int index = i;
      List<Span> found =
          tokens.stream().map(t -> match(index, t)).filter(Objects::nonNull).toList();
      int fewest = found.stream().mapToInt(Span::typos).min().orElse(0);
      found.stream().filter(span -> span.typos() == fewest).forEach(spans::add);
    }
    spans.sort(Comparator.comparingInt(Span::start));
    return spans;
  }

  private @Nullable Span match(int index, Token token) {
    String wanted = query.words().get(index).term();
    String term = token.term();
    if (query.isPrefix(index) && term.startsWith(wanted)) {
      boolean keptLength = term.length() == token.end() - token.start();
      return new Span(token.start(), keptLength ? token.start() + wanted.length() : token.end(), 0);
    }
    for (QueryWords.Alternative other : query.alternatives()) {
      if (other.from() == index && other.words().stream().anyMatch(w -> w.term().equals(term))) {
        return new Span(token.start(), token.end(), other.typos());
      }
    }
    int allowed = QueryWords.typosAllowed(wanted);
    int typos = Spelling.distance(wanted, term, allowed + 1);
    typos += typos > 0 && !term.regionMatches(0, wanted, 0, 1) ? 1 : 0;
    return typos <= allowed ? new Span(token.start(), token.end(), typos) : null;
  }

  private String write(String text, List<Span> spans, int start, int end) {
    BitSet marked = new BitSet();
    spans.forEach(span -> marked.set(span.start(), span.end()));
    StringBuilder html = new StringBuilder();
    for (int at = start; at < end; ) {
      boolean isMarked = marked.get(at);
      int next = isMarked ? marked.nextClearBit(at) : marked.nextSetBit(at);
      next = next < 0 ? end : Math.min(next, end);
      String part = Markup.escape(text.substring(at, next));
      html.append(isMarked ? "<mark>" + part + "</mark>" : part);
      at = next;
    }
    return html.toString();
  }
}
