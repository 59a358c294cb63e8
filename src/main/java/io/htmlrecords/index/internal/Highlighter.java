package io.htmlrecords.index.internal;

import io.htmlrecords.index.internal.Tokens.Token;
import io.htmlrecords.internal.text.Markup;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** Turns plain text into HTML, with {@code mark} around what a query matched. */
public record Highlighter(QueryWords query) {
  /** Counts an unspaced script's characters as half a word each. */
  private static final int CHARACTERS_PER_WORD = 2;

  private record Span(int start, int end) {}

  public String highlight(String text) {
    return write(text, spans(Tokens.toIndex(text)), 0, text.length());
  }

  /** About this many words, around the place where most matches are. */
  public String snippet(String text, int words) {
    List<Token> tokens = Tokens.toIndex(text);
    List<Span> spans = spans(tokens);
    List<Token> firsts = new ArrayList<>();
    for (Token token : tokens) {
      if (token.kind() == Tokens.Kind.WORD
          && (firsts.isEmpty() || token.start() > firsts.get(firsts.size() - 1).start())) {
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
      while (word + 1 < words.size() && words.get(word).end() <= spans.get(i).start()) {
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

  /** A word with typos is marked only where the text lacks a closer one. */
  private List<Span> spans(List<Token> tokens) {
    List<Span> spans = new ArrayList<>();
    BitSet found = new BitSet();
    for (QueryWords.Reading reading : query.readings()) {
      // Where the words of a compound are marked, its joints need not be.
      if (reading.to() - reading.from() > 1
          && found.nextClearBit(reading.from()) >= reading.to()
          && reading.way() == QueryWords.Way.WRITTEN) {
        continue;
      }
      for (Token token : tokens) {
        if (reading.terms().contains(token.term())) {
          spans.add(new Span(token.start(), token.end()));
          found.set(reading.from(), reading.to());
        }
      }
    }
    for (int i = 0; i < query.words().size(); i++) {
      List<Span> begun = query.isPrefix(i) ? beginnings(query.words().get(i), tokens) : List.of();
      boolean isExact = !query.is(i, Trait.Role.FULL) || query.traits().get(i).quote() > 0;
      spans.addAll(
          found.get(i) || isExact || !begun.isEmpty()
              ? begun
              : nearest(query.words().get(i), tokens));
    }
    spans.sort(Comparator.comparingInt(Span::start));
    return spans;
  }

  private static List<Span> beginnings(String prefix, List<Token> tokens) {
    List<Span> spans = new ArrayList<>();
    int wordStart = -1;
    for (Token token : tokens) {
      if (token.term().startsWith(prefix) && token.start() != wordStart) {
        boolean keptLength = token.term().length() == token.end() - token.start();
        spans.add(
            new Span(token.start(), keptLength ? token.start() + prefix.length() : token.end()));
        wordStart = token.start();
      }
    }
    return spans;
  }

  /** The word in two halves, or else with the fewest typos. */
  private static List<Span> nearest(String word, List<Token> tokens) {
    List<Span> spans = new ArrayList<>();
    int fewest = QueryWords.typosAllowed(word);
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      boolean isHalf =
          i + 1 < tokens.size()
              && word.startsWith(token.term())
              && word.equals(token.term() + tokens.get(i + 1).term());
      int typos = isHalf ? 0 : QueryWords.typos(word, token.term());
      if (typos < fewest) {
        spans.clear();
        fewest = typos;
      }
      if (typos == fewest) {
        spans.add(new Span(token.start(), tokens.get(isHalf ? i + 1 : i).end()));
      }
    }
    return spans;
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
