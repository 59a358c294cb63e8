package io.htmlrecords.index.internal.rank;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.CharMatcher;
import com.google.common.primitives.Doubles;
import io.htmlrecords.format.internal.StoredRecord;
import io.htmlrecords.index.internal.Facets;
import io.htmlrecords.index.internal.Tokens;
import io.htmlrecords.index.internal.Tokens.Token;
import io.htmlrecords.internal.Urls;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** How much a passage is about each of its terms. Indexes store this, so a query only adds up. */
final class Weights {
  private static final double OWN_HEADING = 1.6;

  /** Shared among the words of the heading's name, so that a short heading counts for more. */
  private static final double SHORT_HEADING = 0.8;

  private static final double PARENT = 1.0;
  private static final double FILE_NAME = 0.4;
  private static final double DEFINITION = 0.5;
  private static final double HEADING_NAME = 1.8;
  private static final double SHORT_NAME = 1.6;
  private static final double OPENING_NAME = 1.2;
  private static final double CAMEL_PART = 0.6;
  private static final double LATER_PASSAGE = 0.7;
  private static final double PER_LEVEL = 0.04;

  /** BM25's saturation and usual length, for the text, whose weight stays below 1. */
  private static final double SATURATION = 1.5;

  private static final double USUAL_LENGTH = 1000;

  /** Weights are stored as whole numbers. */
  static final int SCALE = 20;

  private static final double CHANGELOG = 0.55;
  private static final double HYPHENATED = 0.8;
  private static final int LONGEST_WORD = 32;

  private final Map<String, Term> tallies = new HashMap<>(256);

  private Weights() {}

  /**
   * Weighs a passage's terms.
   *
   * @param place its place on its page, as {@link Numbers} counts
   * @param hasOwnKeywords whether its keywords are not just those of the passage before it
   * @param isChangelog whether its page only tells of changes
   */
  static List<Term> of(Passage passage, int place, boolean isChangelog, boolean hasOwnKeywords) {
    Weights weights = new Weights();
    StoredRecord first = passage.first();
    weights.addHeadings(first, place % Numbers.PER_SECTION == 0 ? 1 : LATER_PASSAGE);
    int length = 0;
    for (StoredRecord record : passage.records()) {
      weights.addText(record.text());
      length += record.text().length();
    }
    if (hasOwnKeywords) {
      Facets.values(first.fields().get("keywords"))
          .forEach(word -> weights.addHeading(word, PARENT));
    }
    if (place == 0) {
      Facets.values(first.fields().get("description")).forEach(weights::addText);
      Facets.values(first.fields().get("tags")).forEach(tag -> weights.addHeading(tag, PARENT));
    }
    weights.addFileName(first.url());
    JsonNode boost = first.fields().get("boost");
    double author =
        boost != null && boost.isNumber()
            ? Math.sqrt(Doubles.constrainToRange(boost.asDouble(), 0, 10))
            : 1;
    double rank = Math.signum(first.pageRank()) * Math.log1p(Math.abs(first.pageRank()));
    double scale =
        SCALE
            * author
            * (isChangelog ? CHANGELOG : 1)
            * Math.exp(Math.min(rank, 10) / 3)
            * (1 - PER_LEVEL * Math.max(0, first.ownLevel() - 1));
    double half = SATURATION * (0.5 + 0.5 * length / USUAL_LENGTH);
    List<Term> terms = new ArrayList<>(weights.tallies.size() + 16);
    for (Term term : weights.tallies.values()) {
      double weight = term.heading + term.definition + term.mentions / (term.mentions + half);
      term.setWeight((int) Math.max(1, Math.round(scale * weight)));
      terms.add(term);
    }
    return terms;
  }

  private void addHeadings(StoredRecord record, double share) {
    List<String> path = record.path();
    path.subList(0, Math.max(0, path.size() - 1)).forEach(parent -> addHeading(parent, PARENT));
    String title = record.title();
    String name = Names.ofHeading(title);
    List<String> words = Tokens.terms(name);
    if (!title.equals(name)) {
      addHeading(title, Math.max(PARENT, share * (PARENT + OWN_HEADING) / 2));
    }
    addHeading(name, share * (OWN_HEADING + SHORT_HEADING / Math.max(1, words.size())));
    for (String initials : Names.initialsIn(name)) {
      raise(tally(Keys.initials(initials)), share * OWN_HEADING);
    }
    addName(name, share * HEADING_NAME);
    for (String form : Names.shortForms(title, name)) {
      addName(form, share * SHORT_NAME);
    }
  }

  private void addHeading(String heading, double weight) {
    read(heading, (token, term) -> raise(term, weight * share(token, heading)));
  }

  private static void raise(Term term, double weight) {
    term.heading = Math.max(term.heading, (float) weight);
  }

  /** Passes on each token with its term, and notes its spelling and the word that follows it. */
  private void read(String text, BiConsumer<Token, Term> sink) {
    List<Token> tokens = Tokens.toIndex(text);
    Term last = null;
    int end = 0;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      Term term = tally(token.term());
      sink.accept(token, term);
      if (token.kind() == Tokens.Kind.WORD) {
        boolean isCamel = i + 1 < tokens.size() && tokens.get(i + 1).kind() == Tokens.Kind.PART;
        if (term.spelling == null && !isCamel) {
          term.spelling = spellingOf(token, text);
        }
        last = token.start() - end > 1 ? null : last;
        if (!Term.isSlight(term.text)) {
          if (last != null) {
            last.followers |= Term.markOf(term.text);
          }
          last = term;
        }
        end = token.end();
      }
    }
  }

  /** Null for what no stemmer can read. */
  private static @Nullable String spellingOf(Token word, String text) {
    int bits = 0;
    for (int i = word.start(); i < word.end(); i++) {
      bits |= text.charAt(i);
      if (text.charAt(i) < 'A'
          || Character.isSurrogate(text.charAt(i))
          || Tokens.isUnspaced(text.charAt(i))) {
        return null;
      }
    }
    return word.term().length() > LONGEST_WORD
        ? null
        : bits < 0x80
            ? word.term()
            : Normalizer.normalize(text.substring(word.start(), word.end()), Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT);
  }

  private void addName(String name, double weight) {
    String joined = name.isEmpty() ? name : Names.joined(name);
    if (!joined.isEmpty()) {
      raise(tally(Keys.name(joined)), weight);
    }
  }

  private void addText(String text) {
    String opening = Names.ofOpening(text);
    addName(opening, OPENING_NAME);
    read(
        text,
        (token, term) -> {
          double share = share(token, text);
          term.mentions += (float) share;
          if (token.end() <= opening.length()) {
            term.definition = (float) (DEFINITION * share);
          }
        });
  }

  /** A word of the page's file name counts for more, though it makes no match on its own. */
  private void addFileName(String url) {
    String path = CharMatcher.is('/').trimTrailingFrom(Urls.path(url));
    String name = Urls.decode(path.substring(path.lastIndexOf('/') + 1));
    for (String word :
        Set.copyOf(
            Tokens.terms(name.endsWith(".html") ? name.substring(0, name.length() - 5) : name))) {
      Term tally = tallies.get(word);
      if (tally != null) {
        tally.heading += (float) FILE_NAME;
      }
    }
  }

  /** "Re-sign" is not quite "resign". */
  private static double share(Token token, String text) {
    return token.kind() == Tokens.Kind.PART
        ? CAMEL_PART
        : token.kind() == Tokens.Kind.JOINED
                && text.substring(token.start(), token.end()).contains("-")
            ? HYPHENATED
            : 1;
  }

  private Term tally(String term) {
    return tallies.computeIfAbsent(term, text -> new Term(text, 0));
  }
}
