package io.htmlrecords.docsearch.internal;

import static com.google.common.base.Preconditions.checkArgument;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ImmutableSet;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.Words;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A site's change of address. Both ends are folders. */
public record Move(String from, String to) {
  private static final ImmutableSet<String> KEYS_WITH_URLS =
      Words.setOf("start_urls stop_urls sitemap_urls sitemap_urls_regexs");

  /** Moves a config's site so that its root, or the folder of its start URLs, is the base URL. */
  public static Move of(CrawlKeys keys, String baseUrl) {
    String home = keys.home();
    checkArgument(home != null, "The config has no start URL to replace");
    String base = Urls.asFolder(baseUrl);
    String path = Urls.path(home);
    return new Move(
        Urls.origin(home) + "/",
        Urls.path(base).endsWith(path)
            ? base.substring(0, base.length() - path.length() + 1)
            : base);
  }

  public Move reversed() {
    return new Move(to, from);
  }

  /** The URL at the new address, or as it is if it lies elsewhere. */
  public String apply(String url) {
    return covers(url) ? to + url.substring(from.length()) : url;
  }

  public boolean covers(String url) {
    return url.startsWith(from);
  }

  public ObjectNode applyTo(ObjectNode config) {
    // A pattern may escape its dots, or use the other scheme.
    String authority = from.substring(from.indexOf("//") + 2, from.length() - 1);
    Pattern old =
        Pattern.compile(
            "^(\\^?)https?\\??://"
                + PythonRegex.quote(authority).replace("\\.", "\\\\?\\.")
                + "(/|$)");
    ObjectNode moved = config.deepCopy();
    KEYS_WITH_URLS.stream().filter(moved::has).forEach(k -> moved.set(k, move(moved.get(k), old)));
    JsonNode domains = moved.path("allowed_domains");
    if (domains instanceof ArrayNode list && !list.isEmpty()) {
      list.add(Urls.host(to));
    } else if (domains.isTextual()) {
      moved.putArray("allowed_domains").add(domains).add(Urls.host(to));
    }
    return moved;
  }

  private JsonNode move(JsonNode value, Pattern old) {
    if (value.isTextual()) {
      String url =
          old.matcher(Urls.withoutUserInfo(value.asText()))
              .replaceFirst("$1" + Matcher.quoteReplacement(to));
      return JsonNodeFactory.instance.textNode(url);
    }
    if (value instanceof ArrayNode items) {
      IntStream.range(0, items.size()).forEach(i -> items.set(i, move(items.get(i), old)));
    } else if (value instanceof ObjectNode entry && entry.has("url")) {
      entry.set("url", move(entry.get("url"), old));
      Json.values(entry.path("variables")).filter(JsonNode::isObject).forEach(v -> move(v, old));
    }
    return value;
  }
}
