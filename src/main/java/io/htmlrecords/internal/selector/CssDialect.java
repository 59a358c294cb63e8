package io.htmlrecords.internal.selector;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.selector.CssScanner.Token;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.select.Selector;

/** Rewrites the standard CSS that jsoup lacks, or reads otherwise, into jsoup's dialect. */
final class CssDialect {
  private static final int DEEPEST_NESTING = 32;
  private static final String NEVER = ":not(*)";
  private static final String CONTROL =
      ":is(button,input,select,textarea,fieldset,option,optgroup)";
  private static final ImmutableMap<String, String> STATES =
      ImmutableMap.<String, String>builder()
          .put(":checked", ":is(input[checked],option[selected])")
          .put(":disabled", CONTROL + "[disabled]")
          .put(":enabled", CONTROL + ":not([disabled])")
          .put(":link", ":is(a,area,link)[href]")
          .put(":scope", ":root")
          // jsoup takes white space for nothing.
          .put(":empty", ":empty:matchesWholeText(\\A\\z)")
          .putAll(Maps.toMap(Words.split(":visited :hover :active :focus :target"), state -> NEVER))
          .buildOrThrow();
  private static final Pattern WORD_TEST =
      Pattern.compile("(?s)\\[\\s*([^\\s~|=]+)\\s*([~|])=(.*)]");

  private static final Pattern VALUE_TEST =
      Pattern.compile(
          "\\[\\s*([\\w-]+)\\s*[*^$]?=\\s*(\"[^\"\\\\]+\"|'[^'\\\\]+'|[^\\s\"'\\\\]+)\\s*]");
  private static final ImmutableSet<String> CASELESS_VALUES =
      Words.setOf("align charset dir hreflang http-equiv lang method rel target type valign");

  private CssDialect() {}

  static String translate(String css, List<Token> tokens, int depth) {
    StringBuilder translated = new StringBuilder();
    for (Token token : tokens) {
      translated.append(
          switch (token.kind()) {
            case COMBINATOR, COMMA -> token.text();
            // No HTML tag has such a name, and jsoup refuses to look for one.
            case TYPE ->
                CharMatcher.ascii().matchesAllOf(token.text())
                    ? checked(css, token, token.text())
                    : NEVER;
            case CLASS_OR_ID -> checked(css, token, token.text() + exactClass(token.text()));
            case ATTRIBUTE -> checked(css, token, attribute(token.text()));
            case PSEUDO -> checked(css, token, pseudo(css, token, depth));
          });
    }
    return translated.toString();
  }

  /** jsoup ignores the case of classes and values. A second test, on its matches only, does not. */
  private static String exactClass(String test) {
    return test.matches("\\.[\\w-]+") ? attribute("[class~=" + test.substring(1) + "]") : "";
  }

  private static String exactValue(String test) {
    Matcher value = VALUE_TEST.matcher(test);
    return value.matches() && !CASELESS_VALUES.contains(value.group(1))
        ? "[" + value.group(1) + "~=" + literal(unquote(value.group(2))) + "]"
        : "";
  }

  private static String attribute(String test) {
    Matcher word = WORD_TEST.matcher(test);
    if (!word.matches()) {
      return test + exactValue(test);
    }
    String value = literal(unquote(word.group(3)));
    String regex =
        word.group(2).equals("~") ? "(^|\\s)" + value + "(\\s|$)" : "^" + value + "(-|$)";
    return "[" + word.group(1) + "~=" + regex + "]";
  }

  private static String pseudo(String css, Token token, int depth) {
    String text = token.text();
    int open = text.indexOf('(');
    if (open < 0) {
      if (text.equals(":matchText")) {
        throw invalid(css, token, ":matchText would change the document");
      }
      return STATES.getOrDefault(text, text);
    }
    String name = text.substring(0, open);
    String argument = text.substring(open + 1, text.length() - 1);
    switch (name) {
      case ":not", ":is", ":where", ":has" -> {
        if (depth == DEEPEST_NESTING) {
          throw invalid(css, token, "it is nested too deeply");
        }
        int start = token.index() + open + 1;
        List<Token> inner = CssScanner.scan(css, start, start + argument.length());
        return name.replace(":where", ":is") + "(" + translate(css, inner, depth + 1) + ")";
      }
      case ":contains" -> {
        String wanted = unquote(argument);
        return wanted.equals(argument) ? text : ":matchesWholeText((?iu)" + literal(wanted) + ")";
      }
      case ":lang" -> {
        String test = attribute("[lang|=" + argument + "]");
        return ":is(" + test + "," + test + " *)";
      }
      default -> {
        return text;
      }
    }
  }

  /** Compiles one part alone, which tells where in the selector jsoup's complaint belongs. */
  private static String checked(String css, Token token, String translated) {
    try {
      Selector.evaluatorOf(translated);
      return translated;
    } catch (IllegalStateException | IllegalArgumentException e) {
      throw invalid(css, token, "'" + token.text() + "' is not supported or is malformed");
    }
  }

  private static String unquote(String value) {
    String text = value.strip();
    boolean quoted =
        text.length() >= 2
            && (text.charAt(0) == '"' || text.charAt(0) == '\'')
            && text.charAt(text.length() - 1) == text.charAt(0);
    return quoted ? text.substring(1, text.length() - 1) : text;
  }

  /** A regex for exactly this text, free of the quotes and brackets that jsoup would parse. */
  private static String literal(String text) {
    return text.codePoints()
        .mapToObj(
            c ->
                c < 0x80 && (Character.isLetterOrDigit(c) || c == '-')
                    ? Character.toString(c)
                    : "\\x{" + Integer.toHexString(c) + "}")
        .collect(Collectors.joining());
  }

  private static IllegalArgumentException invalid(String css, Token token, String why) {
    return Query.invalid("CSS selector", css, token.index(), why);
  }
}
