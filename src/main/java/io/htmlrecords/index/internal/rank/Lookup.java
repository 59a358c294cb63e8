package io.htmlrecords.index.internal.rank;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import io.htmlrecords.index.internal.QueryWords;
import io.htmlrecords.index.internal.QueryWords.Reading;
import io.htmlrecords.index.internal.QueryWords.Way;
import io.htmlrecords.index.internal.Trait;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the terms that may stand for a query's words. lookup.js does the same in the browser. */
final class Lookup {
  /** A word that fewer passages hold may be a slip. */
  private static final int RARE = 5;

  private static final int SHORTEST_HALF = 3;
  private static final int SHORTEST_COMPOUND = 9;
  private static final double GUESSED = 0.9;

  /** A word in capitals is more often a name than a form of another word. */
  private static final double FORM_OF_CAPITALS = 0.6;

  private static final double LESSER_CORRECTION = 0.3;
  private static final double HALF_OF_COMPOUND = 0.4;

  /**
   * A reading that the index has.
   *
   * @param trust how likely it is what the reader meant, up to 1
   */
  record Found(Reading reading, Postings postings, double trust) {
    boolean covers(int word) {
      return reading.from() <= word && word < reading.to();
    }

    boolean is(Way way) {
      return reading.way() == way;
    }

    boolean isSure() {
      return trust > 0.5;
    }
  }

  private final Contents contents;
  private final QueryWords query;
  private final Forms forms;
  private final List<Found> found = new ArrayList<>();

  private Lookup(Contents contents, QueryWords query) {
    this.contents = contents;
    this.query = query;
    forms = new Forms(contents, contents.languages());
  }

  static List<Found> of(Contents contents, QueryWords query) throws IOException {
    Lookup lookup = new Lookup(contents, query);
    int count = query.words().size();
    for (Reading reading : query.readings()) {
      lookup.look(
          reading,
          reading.typos() > 0 ? LESSER_CORRECTION : 1,
          Lists.partition(reading.terms(), 1));
      boolean isLast = reading.from() < count && reading.to() == count && query.endsOpen();
      if (isLast
          && (reading.way() == Way.WRITTEN
              || reading.terms().equals(query.words().subList(count - 1, count)))) {
        List<String> longer = lookup.forms.commonestAfter(reading.terms().get(0), 1);
        lookup.look(
            new Reading(reading.from(), count, longer, Way.COMPLETED, 0), 1, List.of(longer));
      }
    }
    for (int word = 0; word < count; word++) {
      lookup.inflect(word);
      lookup.respell(word);
    }
    for (int word = 0; word < count && contents.languages().hasCompounds(); word++) {
      if (lookup.isPlain(word)) {
        lookup.part(word, query.words().get(word));
        lookup.join(word);
      }
    }
    return lookup.found;
  }

  /** A passage needs a term of each group. */
  private void look(Reading reading, double trust, List<List<String>> groups) throws IOException {
    Postings postings = anyOf(groups.get(0));
    for (List<String> group : groups.subList(1, groups.size())) {
      postings = postings.count == 0 ? postings : postings.and(anyOf(group));
    }
    if (postings.count > 0) {
      found.add(new Found(reading, postings, trust));
    }
  }

  private Postings anyOf(List<String> terms) throws IOException {
    Postings postings = Postings.NONE;
    for (String term : terms) {
      postings = postings.or(contents.postings(term));
    }
    return postings;
  }

  private void lookAtAny(int word, Way way, Collection<String> terms, double trust, int typos)
      throws IOException {
    List<String> list = List.copyOf(terms);
    look(new Reading(word, word + 1, list, way, typos), trust, List.of(list));
  }

  private boolean isPlain(int index) {
    return query.is(index, Trait.Role.FULL)
        && !query.traits().get(index).isExact()
        && QueryWords.isSpelled(query.words().get(index));
  }

  private void inflect(int index) throws IOException {
    String word = query.words().get(index);
    Trait trait = query.traits().get(index);
    if (trait.isCamel()) {
      lookAtAny(index, Way.VARIANT, List.of(Keys.initials(word)), 1, 0);
    }
    if (!isPlain(index)) {
      return;
    }
    Forms.Family family = forms.familyOf(word);
    Set<String> others =
        ImmutableSet.copyOf(
            Iterables.concat(
                family.isGuess() ? List.of() : family.forms(), QueryWords.otherNumbers(word)));
    boolean isSought =
        query.traits().stream().filter(other -> other.role() == Trait.Role.FULL).count() == 1
            || anyOf(ImmutableList.<String>builder().add(word).addAll(family.forms()).build()).count
                < RARE;
    Set<String> distant =
        ImmutableSet.copyOf(
            Iterables.concat(family.near(), forms.compoundsOf(word, family.stem(), isSought)));
    lookAtAny(
        index,
        Way.FORM,
        Sets.difference(others, Set.of(word)),
        trait.isCamel() ? FORM_OF_CAPITALS : 1,
        0);
    lookAtAny(
        index,
        Way.FORM,
        family.isGuess() ? family.forms() : List.of(),
        trait.isCamel() ? FORM_OF_CAPITALS : GUESSED,
        0);
    lookAtAny(
        index,
        Way.PART,
        Sets.filter(
            distant,
            term -> !term.equals(word) && !others.contains(term) && !family.forms().contains(term)),
        GUESSED,
        0);
  }

  private void respell(int index) throws IOException {
    String word = query.words().get(index);
    int allowed = QueryWords.typosAllowed(word);
    List<Found> earlier = found.stream().filter(some -> some.covers(index)).toList();
    int count =
        earlier.stream()
            .filter(some -> some.trust() == 1)
            .mapToInt(some -> some.postings().count)
            .max()
            .orElse(0);
    if (allowed == 0
        || count >= RARE
        || !query.is(index, Trait.Role.FULL)
        || query.traits().get(index).quote() > 0) {
      return;
    }
    // A word that the site has, if only in another form or as a part, is seldom a slip.
    double slip =
        count > 0
            ? 0.1
            : earlier.stream().anyMatch(some -> some.is(Way.PART))
                ? 0.3
                : earlier.isEmpty() ? 1 : 0.7;
    List<String> nearest = nearest(word, count == 0 && allowed > 1);
    for (String term : nearest) {
      int typos = QueryWords.typos(word, term);
      double trust =
          slip * (typos > QueryWords.typos(word, nearest.get(0)) ? LESSER_CORRECTION : 1);
      lookAtAny(index, Way.SAME, List.of(term), trust, typos);
      if (trust > 0.5) {
        lookAtAny(
            index,
            Way.FORM,
            forms.familyOf(term).forms().stream().filter(form -> !form.equals(term)).toList(),
            trust,
            typos);
      }
    }

    for (int cut = SHORTEST_HALF; count == 0 && cut <= word.length() - SHORTEST_HALF; cut++) {
      List<String> halves = List.of(word.substring(0, cut), word.substring(cut));
      look(new Reading(index, index + 1, halves, Way.VARIANT, 0), 1, Lists.partition(halves, 1));
    }
    if (count == 0) {
      lookAtAny(index, Way.VARIANT, List.of(Keys.initials(word)), 1, 0);
    }
  }

  private List<String> nearest(String word, boolean anyStart) throws IOException {
    List<String> similar = new ArrayList<>(contents.similar(word, anyStart));
    if (anyStart) {
      similar.add(word.substring(1));
      similar.add("" + word.charAt(1) + word.charAt(0) + word.substring(2));
    }
    return similar.stream()
        .filter(
            term ->
                QueryWords.typosAllowed(term) > 0
                    && !term.equals(word)
                    && QueryWords.typos(word, term) <= QueryWords.typosAllowed(word))
        .distinct()
        .sorted()
        .sorted(Comparator.comparingInt(term -> QueryWords.typos(word, term)))
        .limit(Forms.MOST_EXPANSIONS)
        .toList();
  }

  /** Makes a compound of the word and the one before it. */
  private void join(int index) throws IOException {
    for (String joint :
        index > 0 && isPlain(index - 1) ? List.of("", "s", "n") : List.<String>of()) {
      List<String> joined =
          forms.familyOf(query.words().get(index - 1) + joint + query.words().get(index)).forms();
      look(new Reading(index - 1, index + 1, joined, Way.FORM, 0), GUESSED, List.of(joined));
    }
  }

  /** Takes a compound apart, after its longest known beginning. */
  private void part(int index, String word) throws IOException {
    for (int cut = word.length() - Forms.SHORTEST_PART;
        word.length() >= SHORTEST_COMPOUND && cut >= Forms.SHORTEST_PART;
        cut--) {
      Forms.Family head = forms.familyOf(word.substring(0, cut));
      if (head.isGuess()
          && !head.forms().contains(word.substring(0, cut).replaceFirst("[sn]$", ""))) {
        continue;
      }
      Forms.Family last = forms.familyOf(word.substring(cut));
      List<String> tail =
          Stream.concat(last.forms().stream(), last.near().stream()).distinct().toList();
      if (!tail.isEmpty()) {
        look(
            new Reading(
                index,
                index + 1,
                ImmutableList.copyOf(Iterables.concat(head.forms(), tail)),
                Way.FORM,
                0),
            GUESSED,
            List.of(head.forms(), tail));
        lookAtAny(index, Way.PART, head.forms(), HALF_OF_COMPOUND, 0);
        lookAtAny(index, Way.PART, tail, HALF_OF_COMPOUND, 0);
        return;
      }
    }
  }
}
