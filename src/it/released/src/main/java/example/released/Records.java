package example.released;

import io.htmlrecords.Record;
import io.htmlrecords.preset.DocsExtractor;
import java.util.List;
import org.jsoup.Jsoup;

/** Compiles only if the release brings the library and its dependencies. */
public final class Records {
  private Records() {}

  public static List<Record> of(String html) {
    return DocsExtractor.create().extract(Jsoup.parse(html));
  }
}
