package io.htmlrecords.internal.selector;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Cuts a CSS selector into its parts, so that an error can say where it is. */
final class CssScanner {
  enum Kind {
    TYPE,
    CLASS_OR_ID,
    ATTRIBUTE,
    PSEUDO,
    COMBINATOR,
    COMMA
  }

  record Token(Kind kind, String text, int index) {}

  private final String css;
  private final int end;
  private final List<Token> tokens = new ArrayList<>();
  private int at;

  private CssScanner(String css, int start, int end) {
    this.css = css;
    this.at = start;
    this.end = end;
  }

  /** Scans part of a selector; errors quote the whole. */
  static List<Token> scan(String css, int start, int end) {
    return new CssScanner(css, start, end).scan();
  }

  private List<Token> scan() {
    while (true) {
      boolean spaced = skipSpace();
      if (at == end) {
        expectCompound();
        return tokens;
      }
      int start = at;
      char c = css.charAt(at);
      if (c == ',' || c == '>' || c == '+' || c == '~') {
        if (c == ',' || lastIs(Kind.COMBINATOR)) {
          expectCompound();
        }
        at++;
        tokens.add(new Token(c == ',' ? Kind.COMMA : Kind.COMBINATOR, String.valueOf(c), start));
      } else {
        if (spaced && isInCompound()) {
          tokens.add(new Token(Kind.COMBINATOR, " ", start));
        }
        Kind kind = simpleSelector(c);
        tokens.add(new Token(kind, css.substring(start, at), start));
      }
    }
  }

  private Kind simpleSelector(char first) {
    switch (first) {
      case '.', '#' -> {
        at++;
        name();
        return Kind.CLASS_OR_ID;
      }
      case '[' -> {
        bracketed('[', ']');
        return Kind.ATTRIBUTE;
      }
      case ':' -> {
        at++;
        name();
        if (at < end && css.charAt(at) == '(') {
          bracketed('(', ')');
        }
        return Kind.PSEUDO;
      }
      default -> {
        if (isInCompound()) {
          throw error(at, "unexpected '" + first + "'");
        }
        typeName();
        if (at < end && css.charAt(at) == '|') {
          at++;
          typeName();
        }
        return Kind.TYPE;
      }
    }
  }

  private void typeName() {
    if (at < end && css.charAt(at) == '*') {
      at++;
    } else {
      name();
    }
  }

  private void name() {
    int start = at;
    while (at < end) {
      char c = css.charAt(at);
      if (c == '\\' && at + 1 < end) {
        escape();
      } else if (Character.isLetterOrDigit(c) || c == '-' || c == '_' || c >= 0x80) {
        at++;
      } else {
        break;
      }
    }
    if (at == start) {
      throw error(at, at == end ? "a name is missing" : "unexpected '" + css.charAt(at) + "'");
    }
  }

  private void escape() {
    int digits = ++at;
    while (at < end && at < digits + 6 && HexFormat.isHexDigit(css.charAt(at))) {
      at++;
    }
    // One space ends a hex escape and belongs to it.
    if (at == digits || (at < end && css.charAt(at) == ' ')) {
      at++;
    }
  }

  private void bracketed(char open, char close) {
    int start = at;
    int depth = 0;
    while (at < end) {
      char c = css.charAt(at++);
      if (c == '\\') {
        at++;
      } else if (c == '"' || c == '\'') {
        int closing = css.indexOf(c, at);
        while (closing > 0 && css.charAt(closing - 1) == '\\') {
          closing = css.indexOf(c, closing + 1);
        }
        at = closing < 0 ? at : closing + 1;
      } else if (c == open) {
        depth++;
      } else if (c == close && --depth == 0) {
        return;
      }
    }
    throw error(start, "'" + open + "' is never closed");
  }

  private boolean skipSpace() {
    int start = at;
    while (at < end && css.charAt(at) <= ' ') {
      at++;
    }
    return at > start;
  }

  private void expectCompound() {
    if (!isInCompound()) {
      throw error(at, "a tag, class, id or attribute is missing");
    }
  }

  private boolean isInCompound() {
    return !tokens.isEmpty() && !lastIs(Kind.COMBINATOR) && !lastIs(Kind.COMMA);
  }

  private boolean lastIs(Kind kind) {
    return !tokens.isEmpty() && tokens.get(tokens.size() - 1).kind() == kind;
  }

  private IllegalArgumentException error(int index, String why) {
    return Query.invalid("CSS selector", css, index, why);
  }
}
