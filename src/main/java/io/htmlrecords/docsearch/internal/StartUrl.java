package io.htmlrecords.docsearch.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import io.htmlrecords.internal.DocSearchFields;
import io.htmlrecords.internal.JsonValues;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.Words;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One entry of {@code start_urls}, with its listed variables filled in.
 *
 * @param values the variables that have been filled in
 * @param scripted the variables whose values a browser must fetch; they match any text until then
 */
public record StartUrl(
    UrlPattern pattern,
    Map<String, String> values,
    Map<String, Script> scripted,
    String selectorsKey,
    Map<String, @Nullable Object> fields)
    implements Serializable {

  /** JavaScript that returns a variable's values when it is run on a page. */
  public record Script(String url, String js) implements Serializable {}

  private static final ImmutableSet<String> KEYS =
      Words.setOf("url variables selectors_key tags page_rank extra_attributes");
  private static final Pattern VARIABLE = Pattern.compile("\\(\\?P<(\\w+)>");
  private static final int MOST_EXPANSIONS = 10_000;

  /** The entry, once for each combination of its variables' values. */
  static List<StartUrl> read(ConfigNode entry) {
    if (!entry.json().isObject() && !entry.json().isTextual()) {
      entry.expected("a URL, or an object with \"url\"");
      return List.of();
    }
    entry.allowKeys(KEYS);
    ConfigNode url = entry.json().isObject() ? entry.get("url") : entry;
    // A password belongs to requests, and must not reach records or messages.
    String source = Urls.withoutUserInfo(url.requiredText());
    UrlPattern pattern = url.attempt(() -> UrlPattern.compile(source));
    Map<String, List<String>> listed = new LinkedHashMap<>();
    Map<String, Script> scripted = new LinkedHashMap<>();
    for (String name : VARIABLE.matcher(source).results().map(m -> m.group(1)).toList()) {
      ConfigNode variable = entry.get("variables").get(name);
      if (variable.json().isObject()) {
        scripted.put(
            name,
            new Script(variable.get("url").requiredText(), variable.get("js").requiredText()));
      } else if (variable.json().isArray()) {
        listed.put(name, variable.texts());
      } else {
        variable.expected("a list of values, or an object with \"url\" and \"js\"");
      }
    }
    String key = requireNonNullElse(entry.get("selectors_key").text(), "default");
    Map<String, @Nullable Object> fields = fields(entry);
    if (pattern == null) {
      return List.of();
    }
    StartUrl start = new StartUrl(pattern, Map.of(), ImmutableMap.copyOf(scripted), key, fields);
    return requireNonNullElse(url.attempt(() -> start.expand(listed)), List.of());
  }

  private static Map<String, @Nullable Object> fields(ConfigNode entry) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    ConfigNode tags = entry.get("tags");
    if (tags.isSet() && !tags.texts().isEmpty()) {
      fields.put(DocSearchFields.TAGS, tags.fieldValue());
    }
    Number rank = entry.get("page_rank").number();
    if (rank.doubleValue() != 0) {
      fields.put(DocSearchFields.PAGE_RANK, rank);
    }
    entry.get("extra_attributes").members().forEach((name, v) -> fields.put(name, v.fieldValue()));
    return JsonValues.copyOf(fields);
  }

  /** This entry once for each combination of the values. */
  public List<StartUrl> expand(Map<String, List<String>> valuesByName) {
    double count =
        valuesByName.values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
    checkArgument(
        count <= MOST_EXPANSIONS, "its variables give more than %s URLs", MOST_EXPANSIONS);
    List<StartUrl> expanded = List.of(this);
    for (Map.Entry<String, List<String>> variable : valuesByName.entrySet()) {
      expanded =
          expanded.stream()
              .flatMap(url -> variable.getValue().stream().map(v -> url.fill(variable.getKey(), v)))
              .toList();
    }
    return expanded;
  }

  private StartUrl fill(String name, String value) {
    String source =
        pattern
            .source()
            .replaceFirst(
                "\\(\\?P<" + name + ">(?:[^()]|\\([^()]*+\\))*+\\)",
                Matcher.quoteReplacement(PythonRegex.quote(value)));
    return new StartUrl(
        UrlPattern.compile(source),
        ImmutableMap.<String, String>builder().putAll(values).put(name, value).buildKeepingLast(),
        ImmutableMap.copyOf(Maps.filterKeys(scripted, other -> !other.equals(name))),
        selectorsKey,
        fields);
  }

  /** The match in a page's URL, or in its other spelling if the page is a folder's index. */
  @Nullable Matcher find(String url, boolean exact) {
    Matcher match = pattern.find(url, exact);
    return match == null && !exact && url.endsWith("/")
        ? pattern.find(url + "index.html", false)
        : match;
  }

  /** The variables of a URL that matched. */
  Map<String, String> valuesIn(Matcher match, String url) {
    Map<String, String> all = new LinkedHashMap<>(values);
    for (String name : scripted.keySet()) {
      // What looked like a group may have been escaped, or filled in with the one around it.
      String group = PythonRegex.groupName(name);
      String value =
          match.pattern().pattern().contains("(?<" + group + ">") ? match.group(group) : null;
      if (value != null && value.isEmpty() && match.end() < url.length()) {
        // A lazy group at the pattern's end matches nothing; its value is the next path segment.
        value = url.substring(match.end()).replaceFirst("(?s)[/?#].*", "");
      }
      all.put(name, Strings.nullToEmpty(value));
    }
    return all;
  }
}
