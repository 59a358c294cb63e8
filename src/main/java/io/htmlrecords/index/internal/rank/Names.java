package io.htmlrecords.index.internal.rank;

import com.google.common.base.CharMatcher;
import io.htmlrecords.format.internal.StoredRecord;
import io.htmlrecords.index.internal.Facets;
import io.htmlrecords.index.internal.Tokens;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the name that a heading, or the opening of a record, defines. */
public final class Names {
  private static final int LONGEST = 120;
  private static final int MOST_OPENING_WORDS = 4;
  private static final Pattern NUMBERING =
      Pattern.compile("(\\p{L}+ )?(\\d+|[A-Z])(\\.\\d+)*[.:)] +|\\d+(\\.\\d+)+ +");

  private Names() {}

  /** A heading without its number, parameters and gloss: "join" of "4.2. join(a) — Paths". */
  static String ofHeading(String heading) {
    Matcher number = NUMBERING.matcher(heading);
    String rest = number.lookingAt() ? heading.substring(number.end()) : heading;
    return rest.substring(0, nameEnd(rest));
  }

  /** The name alone, of a signature such as "static int Math.abs", or of any qualified name. */
  static List<String> shortForms(String heading, String name) {
    List<String> forms = new ArrayList<>();
    String last = name.substring(name.lastIndexOf(' ') + 1);
    if (last.length() < name.length() && (heading.contains(last + "(") || isIdentifier(last))) {
      forms.add(last);
    }
    int qualifier = Math.max(last.lastIndexOf('.'), last.lastIndexOf(':'));
    if (qualifier > 0
        && qualifier + 1 < last.length()
        && Character.isJavaIdentifierStart(last.charAt(qualifier + 1))) {
      forms.add(last.substring(qualifier + 1));
    }
    return forms;
  }

  /** The term that a row or an entry of a list opens with, or "" for prose. */
  static String ofOpening(String text) {
    int end = nameEnd(text);
    String name = text.substring(0, end);
    if (end < Math.min(text.length(), LONGEST)
        && CharMatcher.is(' ').countIn(name) < MOST_OPENING_WORDS) {
      return name;
    }
    String first = name.substring(0, Math.max(0, name.indexOf(' ')));
    return isIdentifier(first) ? first : "";
  }

  /** What a record is about, each name as its joined words. */
  public static Set<String> of(StoredRecord record) {
    List<String> names = new ArrayList<>(List.of(ofOpening(record.text())));
    if (record.text().isEmpty()) {
      String name = ofHeading(record.title());
      names.add(name);
      names.addAll(shortForms(record.title(), name));
    }
    return names.stream()
        .map(Names::joined)
        .filter(name -> !name.isEmpty())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** The headings above a record's own, and its keywords, which count alike. */
  public static List<String> parentsOf(StoredRecord record) {
    List<String> path = record.path();
    List<String> parents = new ArrayList<>(path.subList(0, Math.max(0, path.size() - 1)));
    parents.addAll(Facets.values(record.fields().get("keywords")));
    return parents;
  }

  static String joined(String name) {
    return String.join("", Tokens.terms(name));
  }

  private static int nameEnd(String text) {
    int end = 0;
    for (; end < Math.min(text.length(), LONGEST); end++) {
      char c = text.charAt(end);
      boolean isGloss =
          "—–-=".indexOf(c) >= 0 && text.startsWith(" ", end - 1) && text.startsWith(" ", end + 1);
      if (end > 0 && ("([{\n→".indexOf(c) >= 0 || isGloss || text.startsWith(": ", end))) {
        break;
      }
    }
    while (end > 0 && text.charAt(end - 1) == ' ') {
      end--;
    }
    return end;
  }

  private static boolean isIdentifier(String word) {
    for (int i = 1; i < word.length() - 1; i++) {
      char c = word.charAt(i);
      if (c == '_'
          || c == '.'
          || (Character.isUpperCase(c) && Character.isLowerCase(word.charAt(i - 1)))) {
        return true;
      }
    }
    return word.length() > 3 && word.chars().allMatch(Character::isUpperCase);
  }

  /** The initials of each name in camel case, in lower case: "rwl" of "readWaterLevel". */
  static List<String> initialsIn(String text) {
    List<String> all = new ArrayList<>();
    StringBuilder initials = new StringBuilder();
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : ' ';
      if (!Character.isLetterOrDigit(c)) {
        if (initials.length() > 1
            && initials.length() < 12
            && !Character.isUpperCase(text.charAt(i - 1))) {
          all.add(initials.toString());
        }
        initials.setLength(0);
      } else if (initials.isEmpty() || Character.isUpperCase(c)) {
        initials.append(Character.toLowerCase(c));
      }
    }
    return all;
  }
}
