package io.htmlrecords.site.internal;

import com.google.common.base.Splitter;
import io.htmlrecords.Page;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.site.PageSource;
import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Pages that are no files, such as those in a jar. They get the URLs that a folder would give them.
 */
public final class StreamedPages {
  /** Opens one page. */
  public interface Opener {
    InputStream open() throws IOException;
  }

  private record Streamed(String name, Opener opener) implements PageSource.Entry {
    @Override
    public Page read() throws IOException {
      try (InputStream in = opener.open()) {
        return Page.reader().read(name, in);
      }
    }
  }

  private StreamedPages() {}

  /** Takes the pages by their paths below the site's top. */
  public static PageSource of(Map<String, Opener> pages, String baseUrl) {
    Map<String, Opener> byUrl = new TreeMap<>();
    pages.forEach(
        (path, opener) ->
            byUrl.put(
                Urls.asFolder(baseUrl)
                    + Splitter.on('/')
                        .splitToStream(path)
                        .map(Urls::encodeComponent)
                        .collect(Collectors.joining("/"))
                        .replaceFirst("(^|/)index\\.html$", "$1"),
                opener));
    Iterator<Map.Entry<String, Opener>> left = byUrl.entrySet().iterator();
    return () -> {
      Map.Entry<String, Opener> page = left.hasNext() ? left.next() : null;
      return page == null ? null : new Streamed(page.getKey(), page.getValue());
    };
  }
}
