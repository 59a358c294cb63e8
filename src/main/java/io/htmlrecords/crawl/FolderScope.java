package io.htmlrecords.crawl;

import io.htmlrecords.internal.Urls;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The folder of a bare URL. */
final class FolderScope implements Scope {
  private final String startUrl;
  private volatile String folder;

  FolderScope(String startUrl) {
    this.startUrl = startUrl;
    this.folder = afterScheme(Links.folder(startUrl));
  }

  private static String afterScheme(String url) {
    return url.substring(url.indexOf(':') + 1);
  }

  @Override
  public List<String> startUrls() {
    return List.of(startUrl);
  }

  @Override
  public boolean allowsHost(String url) {
    return afterScheme(Urls.origin(url)).equals(afterScheme(Urls.origin(startUrl)));
  }

  @Override
  public @Nullable String whyNotFollowed(String url) {
    if (!allowsHost(url)) {
      return "on another site";
    }
    String page = afterScheme(Urls.withoutQueryOrFragment(url));
    return (page + "/").startsWith(folder) ? null : "outside the start folder";
  }

  /** A server shows that {@code /docs} is a folder by redirecting to {@code /docs/}. */
  @Override
  public void started(String startUrl, String finalUrl) {
    String asFolder = afterScheme(Urls.withoutQueryOrFragment(startUrl)) + "/";
    if (afterScheme(finalUrl).startsWith(asFolder)) {
      folder = asFolder;
    }
  }

  @Override
  public String folder() {
    return Urls.path(folder);
  }
}
