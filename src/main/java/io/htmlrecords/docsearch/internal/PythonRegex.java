package io.htmlrecords.docsearch.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Compiles regular expressions that are spelt for Python. */
public final class PythonRegex {
  private static final Pattern REPEAT = Pattern.compile("\\{(\\d+|\\d*,\\d*)}");
  private static final Pattern NAMED = Pattern.compile("\\(\\?P(?:<(\\w+)>|=(\\w+)\\))");
  private static final Pattern COMMENT = Pattern.compile("\\(\\?#[^)]*\\)");
  private static final Pattern FLAGS = Pattern.compile("\\(\\?([aiLmsux]+)\\)");
  private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\(?:U(\\p{XDigit}{8})|.)");

  private final String source;
  private final StringBuilder java = new StringBuilder();
  private int at;
  private Matcher last;

  private PythonRegex(String source) {
    this.source = source;
    this.last = REPEAT.matcher(source);
  }

  /** Compiles it, or throws an {@link IllegalArgumentException} that quotes it. */
  public static Pattern compile(String source) {
    try {
      return Pattern.compile(new PythonRegex(source).translate(), Pattern.UNICODE_CHARACTER_CLASS);
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(
          "Invalid regular expression \"%s\": %s".formatted(source, e.getDescription()), e);
    }
  }

  /** Java's name for a group. It allows no underscores, so the name is spelt in hex. */
  static String groupName(String pythonName) {
    return "g" + HexFormat.of().formatHex(pythonName.getBytes(UTF_8));
  }

  /** A pattern that matches only this text. */
  static String quote(String text) {
    return text.replaceAll("[\\\\.^$*+?{}\\[\\]|()]", "\\\\$0");
  }

  private String translate() {
    while (at < source.length()) {
      if (take(ESCAPE)) {
        escape();
      } else if (take(REPEAT)) {
        java.append(last.group().replace("{,", "{0,"));
      } else if (take(NAMED)) {
        java.append(
            last.group(1) != null
                ? "(?<" + groupName(last.group(1)) + ">"
                : "\\k<" + groupName(last.group(2)) + ">");
      } else if (take(FLAGS)) {
        // Python applies these to the whole pattern, wherever they stand.
        java.insert(0, "(?" + last.group(1).replace("a", "").replace("L", "") + "u)");
      } else if (!take(COMMENT)) {
        char c = source.charAt(at++);
        java.append(c == '{' ? "\\{" : String.valueOf(c));
        if (c == '[') {
          characterClass();
        }
      }
    }
    return java.toString();
  }

  /** Python has no nested classes or intersections, and a leading bracket is a member. */
  private void characterClass() {
    if (source.startsWith("^", at)) {
      java.append(source.charAt(at++));
    }
    int first = at;
    while (at < source.length() && (source.charAt(at) != ']' || at == first)) {
      if (take(ESCAPE)) {
        escape();
      } else {
        char c = source.charAt(at++);
        java.append("[]&".indexOf(c) >= 0 ? "\\" : "").append(c);
      }
    }
  }

  private void escape() {
    java.append(
        switch (last.group()) {
          case "\\Z" -> "\\z";
          case "\\v" -> "\\x0B";
          default -> last.group(1) != null ? "\\x{" + last.group(1) + "}" : last.group();
        });
  }

  private boolean take(Pattern token) {
    last = last.usePattern(token).region(at, source.length());
    boolean found = last.lookingAt();
    at = found ? last.end() : at;
    return found;
  }
}
