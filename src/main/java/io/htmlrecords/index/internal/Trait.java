package io.htmlrecords.index.internal;

import com.google.common.collect.Iterables;
import io.htmlrecords.index.internal.Tokens.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * How one word of a query was typed. query.js does the same in the browser.
 *
 * @param isExact whether it is part of an identifier or a quotation, and so has no other forms
 * @param isCamel whether it has a capital after its first letter
 * @param quote which pair of quotes it stands in, from 1; else 0
 */
public record Trait(Role role, boolean isExact, boolean isCamel, int quote) {
  private static final Pattern QUOTE = Pattern.compile("[\"“„«][^\"“”„«»]+[\"”“»]");
  private static final Pattern SIGN = Pattern.compile("(?s).*[-.$@#%\\\\_:]");

  /** More small words than this make a question, in which none is a name. */
  private static final int MOST_OPTIONAL = 2;

  /** What a word does in the search. */
  public enum Role {
    FULL,
    /**
     * A small word that may be a name, as in "with clause". It counts in headings, and finds
     * nothing alone.
     */
    OPTIONAL,
    /** A small word of a question. It is not even looked up, which spares a download. */
    UNREAD
  }

  static List<Trait> of(String text, List<Token> words, Set<String> small) {
    List<MatchResult> quotes = QUOTE.matcher(text).results().toList();
    boolean shouts = words.size() > 3 && text.equals(text.toUpperCase(Locale.ROOT));
    List<Trait> traits = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      Token word = words.get(i);
      Token next = words.get(Math.min(i + 1, words.size() - 1));
      String typed = text.substring(word.start(), word.end());
      String before =
          text.substring(Math.min(word.start(), words.get(Math.max(0, i - 1)).end()), word.start());
      String after = text.substring(word.end(), Math.max(word.end(), next.start()));
      boolean isElided = before.matches("['’]") || after.matches("['’]");
      boolean isCode =
          after.matches("__?|\\.|::")
              || (!before.equals("-")
                  && SIGN.matcher(before.isEmpty() ? text.substring(0, word.start()) : before)
                      .matches());
      boolean isCamel =
          typed
              .codePoints()
              .skip(1)
              .anyMatch(c -> Character.getType(c) == Character.UPPERCASE_LETTER);
      int quote =
          1 + Iterables.indexOf(quotes, at -> at.start() < word.start() && word.end() < at.end());
      boolean isListed =
          small.contains(word.term())
              || (isElided
                  && (word.term().length() < 3
                      || (after.length() == 1 && small.contains(word.term() + next.term()))));
      boolean isSmall = isListed && !small.isEmpty() && !isCode && (shouts || !isCamel);
      boolean isExact =
          isCode
              || quote > 0
              || (isCamel
                  && typed
                      .codePoints()
                      .anyMatch(c -> Character.getType(c) == Character.LOWERCASE_LETTER));
      traits.add(
          new Trait(
              !isSmall ? Role.FULL : word.term().length() > 1 ? Role.OPTIONAL : Role.UNREAD,
              isExact,
              isCamel,
              quote));
    }
    long smalls = traits.stream().filter(trait -> trait.role != Role.FULL).count();
    return traits.stream()
        .map(
            trait ->
                smalls == words.size()
                    ? trait.as(Role.FULL)
                    : trait.role != Role.FULL && smalls > MOST_OPTIONAL
                        ? trait.as(Role.UNREAD)
                        : trait)
        .toList();
  }

  private Trait as(Role other) {
    return new Trait(other, isExact, isCamel, quote);
  }
}
