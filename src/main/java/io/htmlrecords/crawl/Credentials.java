package io.htmlrecords.crawl;

import static com.google.common.base.Preconditions.checkArgument;

import io.htmlrecords.internal.Urls;
import java.net.http.HttpRequest;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Secret headers, and the origins that may see them. It has no {@code toString} on purpose. */
final class Credentials {
  private final Map<String, String> headers;
  private final Set<String> origins = new HashSet<>();

  Credentials(Map<String, String> headers, List<String> startUrls) {
    this.headers = Map.copyOf(headers);
    for (String url : startUrls) {
      String origin = Urls.origin(url);
      origins.add(origin);
      // The same host over TLS is no less private.
      if (origin.equals("http://" + Urls.host(url))) {
        origins.add("https://" + Urls.host(url));
      }
    }
  }

  /** Refuses a header that cannot be sent. The JDK's own refusal would quote the secret. */
  @SuppressWarnings("UnusedException")
  static void check(String name, String value) {
    checkArgument(name.matches("[\\w!#$%&'*+.^`|~-]+"), "A header's name is not valid");
    try {
      HttpRequest.newBuilder().header(name, value);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("The header " + name + " is reserved, or has a bad value");
    }
  }

  Map<String, String> headersFor(String url) {
    return origins.contains(Urls.origin(url)) ? headers : Map.of();
  }
}
