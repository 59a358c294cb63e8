package io.htmlrecords.internal;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** Which of a site's paths are wanted, by globs. Immutable. */
public record PathFilter(List<Pattern> included, List<Pattern> excluded) {
  public static final PathFilter ALL = new PathFilter(List.of(), List.of());
  public static final String REASON = "left out by path";

  public PathFilter including(String glob) {
    return new PathFilter(plus(included, glob), excluded);
  }

  public PathFilter excluding(String glob) {
    return new PathFilter(included, plus(excluded, glob));
  }

  private static List<Pattern> plus(List<Pattern> patterns, String glob) {
    return Stream.concat(patterns.stream(), Stream.of(compile(glob))).toList();
  }

  /** A glob that names a folder covers all that it holds. */
  private static Pattern compile(String glob) {
    String rest = glob.replaceFirst("^\\.?/", "").replaceFirst("/(\\*\\*)?$", "");
    checkArgument(!glob.isBlank(), "A path's glob is empty");
    StringBuilder regex = new StringBuilder();
    int braces = 0;
    for (MatchResult part :
        Pattern.compile("(?s)\\*{2,}/?|\\[!?[\\w-]+]|.").matcher(rest).results().toList()) {
      String text = part.group();
      braces += text.equals("{") ? 1 : text.equals("}") ? -1 : 0;
      regex.append(
          switch (text) {
            case "*" -> "[^/]*";
            case "?" -> "[^/]";
            case "{" -> "(?:";
            case "}" -> ")";
            case "," -> braces > 0 ? "|" : ",";
            default ->
                text.startsWith("**")
                    ? (text.endsWith("/") ? "(?:.*/)?" : ".*")
                    : text.endsWith("]") && text.length() > 1
                        ? text.replace('!', '^')
                        : Pattern.quote(text);
          });
    }
    try {
      return Pattern.compile(rest.isEmpty() ? ".*" : regex + "(?:/.*)?", Pattern.DOTALL);
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(
          "The glob \"" + glob + "\" has an unmatched brace or a bad range", e);
    }
  }

  /** Takes the percent-encoded paths that one page has, without a slash at the start. */
  public boolean accepts(String... paths) {
    if (included.isEmpty() && excluded.isEmpty()) {
      return true;
    }
    List<String> names =
        Stream.of(paths)
            .map(Urls::decode)
            .flatMap(
                path ->
                    Stream.of(
                        path,
                        path.isEmpty() || path.endsWith("/")
                            ? path + "index.html"
                            : path.replaceFirst("\\.html$", "")))
            .toList();
    Predicate<Pattern> matches = glob -> names.stream().anyMatch(glob.asMatchPredicate());
    return (included.isEmpty() || included.stream().anyMatch(matches))
        && excluded.stream().noneMatch(matches);
  }
}
