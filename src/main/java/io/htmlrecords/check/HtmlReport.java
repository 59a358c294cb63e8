package io.htmlrecords.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.htmlrecords.internal.AtomicFile;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.Markup;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;

/**
 * A check's report as one file. Past the first megabyte, a page's details are compressed until it
 * is opened, so that a browser holds one row for each page and no more.
 */
final class HtmlReport implements Closeable {
  private static final int PLAIN_CHARS = 1 << 20;
  private static final int PROBLEMS_LISTED = 200;

  private static final String SCRIPT =
      """
      const rows = [...document.querySelectorAll('#pages > details')];
      const names = rows.map(row => row.querySelector('b').textContent.toLowerCase());
      const [text, troubled, more] = ['text', 'troubled', 'more'].map(id => document.getElementById(id));
      let limit = 200;
      function show() {
        const wanted = text.value.toLowerCase();
        let count = 0;
        rows.forEach((row, i) => {
          const fits = names[i].includes(wanted) && (!troubled.checked || row.className !== '');
          row.hidden = !fits || ++count > limit;
        });
        more.hidden = count <= limit;
        more.textContent = `Show more of the ${count.toLocaleString('en')} pages`;
      }
      text.oninput = troubled.onchange = () => { limit = 200; show(); };
      more.onclick = () => { limit += 1000; show(); };
      document.addEventListener('toggle', async ({target}) => {
        const packed = target.dataset.gzip;
        if (!packed) return;
        delete target.dataset.gzip;
        const bytes = new Blob([Uint8Array.from(atob(packed), c => c.charCodeAt(0))]).stream();
        const html = await new Response(bytes.pipeThrough(new DecompressionStream('gzip'))).text();
        target.querySelector('.page').innerHTML = html;
      }, true);
      show();""";

  private static final String HEAD =
      """
      <!doctype html><html lang="en"><meta charset="utf-8"><title>Extraction check</title>
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-HASH'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <style>
      :root { color-scheme: light dark; font: 15px/1.45 system-ui, sans-serif }
      body { max-width: 75rem; margin: 1.5rem auto; padding: 0 1rem; overflow-wrap: anywhere }
      ul { max-height: 16rem; overflow: auto } td { padding-right: 1rem } code, small { opacity: .7 }
      input, button { font: inherit; margin: .5rem .3rem .5rem 0 } summary { cursor: pointer; padding: .25rem 0 }
      #pages > details { border-top: 1px solid #8884 } details p { margin: .2rem 0 }
      li.error, p.error, .error > summary { color: #d33 } li.warning, p.warning, .warning > summary { color: #b70 }
      .page { display: grid; grid-template-columns: 2fr 1fr; gap: 1rem; margin-bottom: 1rem }
      .out { background: #8881; padding: .5rem; font-size: .9em; align-self: start } .h { font-weight: 600 }
      .d1 { padding-left: 1em } .d2 { padding-left: 2em } .d3 { padding-left: 3em } .d4 { padding-left: 4em }
      .d5 { padding-left: 5em } .d6 { padding-left: 6em } .d7 { padding-left: 7em }
      </style>
      <h1>Extraction check</h1>
      """
          .replace("HASH", Markup.scriptHash(SCRIPT));

  private final AtomicFile file;

  /** The pages come after the summary, which is known last. */
  private final AtomicFile pages;

  private long written;
  private int rows;

  HtmlReport(Path path) throws IOException {
    file = new AtomicFile(path);
    pages = new AtomicFile(path);
  }

  void add(PageAudit page, List<Problem> problems) throws IOException {
    StringBuilder row = new StringBuilder("<details");
    if (!problems.isEmpty()) {
      row.append(problems.stream().anyMatch(Problem::isError) ? " class=error" : " class=warning");
    }
    boolean isPlain = written + page.details().length() <= PLAIN_CHARS;
    if (isPlain) {
      written += page.details().length();
    } else {
      row.append(" data-gzip=\"").append(pack(page.details())).append('"');
    }
    row.append(++rows > 200 ? " hidden" : "")
        .append("><summary><b>")
        .append(Markup.escape(page.url()))
        .append("</b> <small>");
    row.append(
        page.skipReason() == null
            ? Words.count(page.count(), "record")
            : "skipped: " + Markup.escape(page.skipReason()));
    row.append("</small></summary>");
    problems.forEach(problem -> row.append(item("p", problem, problem.message())));
    row.append("<div class=page>")
        .append(isPlain ? page.details() : "")
        .append("</div></details>\n");
    pages.out().write(row.toString().getBytes(UTF_8));
  }

  private static String pack(String html) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(html.getBytes(UTF_8));
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  private static String item(String tag, Problem problem, String text) {
    String level = problem.isError() ? "error" : "warning";
    return "<%s class=%s>%s: %s</%s>".formatted(tag, level, level, Markup.escape(text), tag);
  }

  void finish(CheckResult result, Map<String, Long> selectorMatches) throws IOException {
    StringBuilder top = new StringBuilder(HEAD).append("<p>").append(result).append(".</p><ul>");
    List<Problem> problems = result.problems();
    problems.stream().limit(PROBLEMS_LISTED).forEach(p -> top.append(item("li", p, p.toString())));
    if (problems.size() > PROBLEMS_LISTED) {
      top.append("<li>The others are on their pages below.</li>");
    }
    top.append("</ul>");
    if (!selectorMatches.isEmpty()) {
      top.append("<h2>Selectors</h2><table>");
      selectorMatches.forEach(
          (label, count) ->
              top.append(
                  "<tr><td>"
                      + Markup.escape(label)
                      + "<td>"
                      + (count == 0 ? "no matches" : "matches")));
      top.append("</table>");
    }
    top.append(
        """
        <h2>Pages</h2><input id=text type=search placeholder="Filter by URL" aria-label="Filter by URL">
        <label><input id=troubled type=checkbox>Only pages with problems</label><div id=pages>""");
    file.out().write(top.toString().getBytes(UTF_8));
    pages.out().flush();
    Files.copy(pages.scratch(), file.out());
    file.out()
        .write(
            ("</div><button id=more hidden></button><script>" + SCRIPT + "</script></html>\n")
                .getBytes(UTF_8));
    file.commit();
  }

  @Override
  public void close() throws IOException {
    try (file) {
      pages.close();
    }
  }
}
