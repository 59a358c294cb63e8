package io.htmlrecords.internal.markdown;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableSet;
import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.Words;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** Writes blocks of code. */
final class Fences {
  private static final Pattern LANGUAGE =
      Pattern.compile(
          "(?:^|[\\s;])(?:language-|lang-|highlight-(?:source-)?|brush: ?|sourceCode +|(?=rust\\b))([\\p{L}\\w+#][\\p{L}\\w+#.-]{0,29})");
  private static final ImmutableSet<String> NO_LANGUAGE =
      Words.setOf("default none plain plaintext wrap wrapper nohighlight undefined");
  private static final int FARTHEST_WRAPPER = 3;

  private Fences() {}

  static String of(String code, String language) {
    String fence = "`".repeat(Math.max(3, longestTicks(code) + 1));
    return fence + language + "\n" + code + "\n" + fence;
  }

  static int longestTicks(String code) {
    int longest = 0;
    for (int start = code.indexOf('`'), end = start;
        start >= 0;
        start = code.indexOf('`', end), end = start) {
      while (end < code.length() && code.charAt(end) == '`') {
        end++;
      }
      longest = Math.max(longest, end - start);
    }
    return longest;
  }

  /** What the block, the code in it or a wrapper names, or "". */
  static String languageOf(Element pre) {
    Element code = Dom.find(pre, inner -> inner.nameIs("code"));
    Element at = code != null ? code : pre;
    for (int left = FARTHEST_WRAPPER + (at.equals(pre) ? 1 : 2);
        at != null && left > 0;
        left--, at = at.parent()) {
      String names =
          at.attributesSize() == 0
              ? ""
              : Stream.of("data-lang", "data-language")
                      .map(at::attr)
                      .filter(name -> !name.isEmpty())
                      .map(name -> "lang-" + name + " ")
                      .collect(Collectors.joining())
                  + at.attr("class")
                  + ";"
                  + at.attr("data-syntaxhighlighter-params");
      for (Matcher named = LANGUAGE.matcher(names); named.find(); ) {
        if (!NO_LANGUAGE.contains(Ascii.toLowerCase(named.group(1)))) {
          return named.group(1);
        }
      }
    }
    return "";
  }
}
