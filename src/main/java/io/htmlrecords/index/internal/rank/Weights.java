package io.htmlrecords.index.internal.rank;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Maps;
import io.htmlrecords.format.internal.StoredRecord;
import io.htmlrecords.index.internal.Tokens;
import io.htmlrecords.index.internal.Tokens.Token;
import io.htmlrecords.internal.Urls;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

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
  private static final int SCALE = 20;

  private static final class Tally {
    double heading;
    double definition;
    double mentions;
  }

  private final Map<String, Tally> tallies = new HashMap<>(256);

  private Weights() {}

  /**
   * Weighs a passage's terms.
   *
   * @param opensSection whether it is the first under its heading
   */
  static Map<String, Integer> of(Passage passage, boolean opensSection) {
    Weights weights = new Weights();
    StoredRecord first = passage.first();
    weights.addHeadings(first, opensSection ? 1 : LATER_PASSAGE);
    int length = 0;
    for (StoredRecord record : passage.records()) {
      weights.addText(record.text());
      length += record.text().length();
    }
    weights.addFileName(first.url());
    double rank = Math.signum(first.pageRank()) * Math.log1p(Math.abs(first.pageRank()));
    double scale =
        SCALE
            * Math.exp(Math.min(rank, 10) / 3)
            * (1 - PER_LEVEL * Math.max(0, first.ownLevel() - 1));
    double half = SATURATION * (0.5 + 0.5 * length / USUAL_LENGTH);
    Map<String, Integer> terms = Maps.newHashMapWithExpectedSize(weights.tallies.size() + 16);
    weights.tallies.forEach(
        (term, tally) -> {
          double weight =
              tally.heading + tally.definition + tally.mentions / (tally.mentions + half);
          terms.put(term, (int) Math.max(1, Math.round(scale * weight)));
        });
    return terms;
  }

  private void addHeadings(StoredRecord record, double share) {
    for (String parent : Names.parentsOf(record)) {
      addHeading(Tokens.toIndex(parent), PARENT);
    }
    String title = record.title();
    String name = Names.ofHeading(title);
    List<String> words = Tokens.terms(name);
    if (!title.equals(name)) {
      addHeading(Tokens.toIndex(title), Math.max(PARENT, share * (PARENT + OWN_HEADING) / 2));
    }
    addHeading(
        Tokens.toIndex(name), share * (OWN_HEADING + SHORT_HEADING / Math.max(1, words.size())));
    addName(name, share * HEADING_NAME);
    for (String form : Names.shortForms(title, name)) {
      addName(form, share * SHORT_NAME);
    }
  }

  private void addHeading(List<Token> tokens, double weight) {
    for (Token token : tokens) {
      Tally tally = tally(token.term());
      tally.heading = Math.max(tally.heading, weight * share(token));
    }
  }

  private void addName(String name, double weight) {
    String joined = name.isEmpty() ? name : Names.joined(name);
    if (!joined.isEmpty()) {
      Tally tally = tally(Keys.name(joined));
      tally.heading = Math.max(tally.heading, weight);
    }
  }

  private void addText(String text) {
    String opening = Names.ofOpening(text);
    addName(opening, OPENING_NAME);
    for (Token token : Tokens.toIndex(text)) {
      Tally tally = tally(token.term());
      tally.mentions += share(token);
      if (token.end() <= opening.length()) {
        tally.definition = DEFINITION * share(token);
      }
    }
  }

  /** A word of the page's file name counts for more, though it makes no match on its own. */
  private void addFileName(String url) {
    String path = CharMatcher.is('/').trimTrailingFrom(Urls.path(url));
    String name = Urls.decode(path.substring(path.lastIndexOf('/') + 1));
    for (String word :
        Set.copyOf(
            Tokens.terms(name.endsWith(".html") ? name.substring(0, name.length() - 5) : name))) {
      Tally tally = tallies.get(word);
      if (tally != null) {
        tally.heading += FILE_NAME;
      }
    }
  }

  private static double share(Token token) {
    return token.kind() == Tokens.Kind.PART ? CAMEL_PART : 1;
  }

  private Tally tally(String term) {
    return tallies.computeIfAbsent(term, unused -> new Tally());
  }
}
