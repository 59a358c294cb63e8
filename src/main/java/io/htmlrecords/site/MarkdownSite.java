package io.htmlrecords.site;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.htmlrecords.Hierarchy;
import io.htmlrecords.Page;
import io.htmlrecords.Record;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.markdown.Markdown;
import io.htmlrecords.preset.DocsExtractor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/**
 * Writes a site as Markdown for language models: {@code a/b.html.md} for {@code a/b.html}, a list
 * of the pages in {@code llms.txt}, and all of them in {@code llms-full.txt}.
 *
 * <pre>{@code
 * MarkdownSite.write(SiteExtractor.of(MarkdownSite.preset().build()), Folder.open(site, baseUrl), baseUrl, folder);
 * }</pre>
 */
public final class MarkdownSite {
  private MarkdownSite() {}

  /**
   * The docs preset with what {@link #write} needs: Markdown in uncut sections, and the pages'
   * details.
   */
  public static DocsExtractor.Builder preset() {
    return DocsExtractor.builder().markdown(true).sections(Integer.MAX_VALUE).pageDetails(true);
  }

  /**
   * Writes the files, and deletes those of its own whose pages are gone. A file that it did not
   * write, or that was edited since, is left alone, and its page fails. After any failure, the
   * lists stay as they were.
   *
   * @param site made from {@link #preset}
   * @param baseUrl with which the pages' URLs begin
   */
  public static RunSummary write(SiteExtractor site, PageSource pages, String baseUrl, Path folder)
      throws IOException {
    String base = Urls.asFolder(baseUrl);
    LlmsText list = new LlmsText(base.equals("/") ? "" : base);
    try (OwnFiles files = new OwnFiles(folder)) {
      RunSummary summary =
          site.run(
              pages,
              (extractor, read) -> {
                Page page = read.parsed();
                List<Record> records = extractor.extract(page);
                checkArgument(page.url().startsWith(base), "is not under %s", base);
                LlmsText.Entry entry =
                    LlmsText.Entry.of(page, page.url().substring(base.length()), records);
                try {
                  if (!records.isEmpty()) {
                    files.write(
                        entry.file(), out -> out.write(documentOf(records).getBytes(UTF_8)));
                  }
                } catch (IOException e) {
                  throw new UncheckedIOException(e);
                }
                return entry;
              },
              list::add);
      if (summary.isComplete()) {
        List<LlmsText.Entry> ordered = list.inOrder();
        if (ordered.isEmpty()) {
          throw new IOException(folder + " is unchanged, because no page has any content");
        }
        files.write("llms.txt", out -> out.write(list.text(ordered).getBytes(UTF_8)));
        files.write(
            "llms-full.txt",
            out -> {
              for (LlmsText.Entry entry : ordered) {
                out.write(
                    ("Source: " + Markdown.ofLink(entry.url(), entry.url()) + "\n\n")
                        .getBytes(UTF_8));
                Files.copy(folder.resolve(entry.file()), out);
                out.write("\n---\n\n".getBytes(UTF_8));
              }
            });
        files.deleteOthers();
      }
      return summary;
    }
  }

  /** A section's headings are only in its hierarchy. */
  private static String documentOf(List<Record> records) {
    StringJoiner document = new StringJoiner("\n\n", "", "\n");
    List<String> before = List.of();
    for (Record record : records) {
      checkArgument(
          record.markdown() != null, "The extractor must be made from MarkdownSite.preset()");
      List<String> path =
          IntStream.range(1, Hierarchy.LEVELS)
              .mapToObj(record.hierarchy()::level)
              .filter(Objects::nonNull)
              .toList();
      boolean isHeading = !record.type().equals("content");
      int same = 0;
      while (same < Math.min(path.size(), before.size())
          && path.get(same).equals(before.get(same))) {
        same++;
      }
      // Two sections in a row may have one name.
      for (int at = same == before.size() && same == path.size() ? Math.max(1, same - 1) : same;
          at < path.size();
          at++) {
        document.add(Markdown.ofHeading(path.get(at), at + 1));
      }
      String text = isHeading ? record.markdown().replaceFirst(".*\\n*", "") : record.markdown();
      if (!text.isEmpty()) {
        document.add(text);
      }
      before = path;
    }
    return document.toString();
  }
}
