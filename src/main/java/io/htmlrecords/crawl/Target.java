package io.htmlrecords.crawl;

import static com.google.common.base.Preconditions.checkArgument;

import com.fasterxml.jackson.databind.JsonNode;
import io.htmlrecords.docsearch.DocSearchConfig;
import io.htmlrecords.docsearch.internal.CrawlKeys;
import io.htmlrecords.docsearch.internal.Move;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.Network;
import io.htmlrecords.internal.Urls;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The site to crawl. A crawl thinks in the URLs that records get, and moves each one only to
 * request it, so a preview's links to the production site stay on the preview.
 *
 * @param startUrl the bare URL, or null if a config's keys say where to start
 * @param toServer from a record's URL to the one that is requested
 * @param userInfo the user and password that the start URL held, or null
 */
record Target(@Nullable String startUrl, CrawlKeys keys, Move toServer, @Nullable String userInfo) {

  private static final Move IN_PLACE = new Move("", "");

  static Target of(String url, @Nullable String baseUrl) {
    String start = required(url, "The URL to crawl");
    String fragment = Urls.isHashRoute(url) ? url.substring(url.indexOf('#')) : "";
    CrawlKeys none = CrawlKeys.of(Json.object().put("nb_hits_max", Integer.MAX_VALUE));
    if (baseUrl == null) {
      return new Target(start + fragment, none, IN_PLACE, Urls.userInfo(url));
    }
    // With a base URL, a last name without an extension is a folder, as it is on disk.
    String page = start.matches("[^?]*/[^./?]+") ? start + "/" : start;
    Move toRecords = new Move(Links.folder(page), required(baseUrl, "The base URL"));
    return new Target(
        toRecords.apply(page) + fragment, none, toRecords.reversed(), Urls.userInfo(url));
  }

  static Target of(DocSearchConfig config, @Nullable String baseUrl) {
    CrawlKeys written = CrawlKeys.of(config.toJson());
    String home = written.home();
    checkArgument(home != null, "The config has no http or https URL to start from");
    required(home, "The first start URL");
    JsonNode first = config.toJson().path("start_urls").path(0);
    String userInfo = Urls.userInfo((first.isObject() ? first.path("url") : first).asText());
    if (baseUrl == null) {
      return new Target(null, written, IN_PLACE, userInfo);
    }
    String base = required(baseUrl, "The base URL");
    Move move = Move.of(written, base);
    Move toServer = new Move(move.to(), required(move.from(), "The first start URL"));
    return new Target(null, CrawlKeys.of(config.withBaseUrl(base).toJson()), toServer, userInfo);
  }

  private static String required(String url, String what) {
    String normal = Links.normalize(url);
    checkArgument(
        normal != null,
        "%s must be an http or https URL, not \"%s\"",
        what,
        Urls.withoutUserInfo(url));
    return normal;
  }

  boolean hasScriptedVariables() {
    return keys.urls().starts().stream().anyMatch(start -> !start.scripted().isEmpty());
  }

  Credentials credentials(Map<String, String> given) {
    Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    if (userInfo != null) {
      headers.put("Authorization", Network.basic(Urls.decode(userInfo)));
    }
    headers.putAll(given);
    List<String> starts =
        startUrl != null
            ? List.of(startUrl)
            : keys.urls().starts().stream().map(start -> start.pattern().firstUrl()).toList();
    return new Credentials(
        headers,
        (starts.isEmpty() ? keys.sitemaps() : starts)
            .stream().map(Links::normalize).filter(Objects::nonNull).map(toServer::apply).toList());
  }

  @Override
  public String toString() {
    return "Target";
  }
}
