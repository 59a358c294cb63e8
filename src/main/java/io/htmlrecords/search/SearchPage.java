package io.htmlrecords.search;

import io.htmlrecords.index.Hit;
import io.htmlrecords.index.SearchIndex;
import io.htmlrecords.index.SearchQuery;
import io.htmlrecords.index.SearchResult;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.Markup;
import java.io.IOException;
import java.util.List;

/** The server's own page. It works as a plain form; a script only makes it search as you type. */
final class SearchPage {
  private static final String SCRIPT =
      """
      const box = document.querySelector('input');
      box.addEventListener('input', async () => {
        const asked = box.value, url = '/?q=' + encodeURIComponent(asked);
        const page = new DOMParser().parseFromString(await (await fetch(url)).text(), 'text/html');
        if (asked === box.value && page.querySelector('main')) {
          document.querySelector('main').replaceChildren(...page.querySelector('main').childNodes);
          history.replaceState(null, '', url);
        }
      });""";

  private static final String HEAD =
      """
      <!doctype html><html lang="en"><meta charset="utf-8"><title>Search</title>
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <style>
      :root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif }
      body { max-width: 44rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
      input { box-sizing: border-box; width: 100%; padding: .6rem .8rem; font: inherit }
      ol { list-style: none; padding: 0 } li { margin: 1.2rem 0 } li p { margin: 0 }
      a { font-weight: 600 } small { display: block; opacity: .7 }
      </style>""";

  static final String POLICY =
      "default-src 'none'; style-src 'unsafe-inline'; connect-src 'self'; form-action 'self';"
          + " frame-ancestors 'none'; script-src 'sha256-"
          + Markup.scriptHash(SCRIPT)
          + "'";

  private SearchPage() {}

  static String html(SearchIndex index, String text) throws IOException {
    SearchResult result = index.search(SearchQuery.of(text).withLimit(20));
    StringBuilder html = new StringBuilder(HEAD);
    html.append("<form role=\"search\"><input type=\"search\" name=\"q\" aria-label=\"Search\"")
        .append(" placeholder=\"Search\" autofocus autocomplete=\"off\" value=\"")
        .append(Markup.escapeAttribute(text))
        .append("\"></form><main aria-live=\"polite\">");
    if (!text.isBlank()) {
      html.append("<p>").append(Words.count(result.total(), "result")).append("</p>");
    }
    html.append("<ol>");
    for (Hit hit : result.hits()) {
      List<String> above = hit.headings().subList(0, Math.max(0, hit.headings().size() - 1));
      html.append("<li><small>")
          .append(hit.highlight(String.join(" › ", above)))
          .append("</small>");
      html.append("<a href=\"")
          .append(Markup.escapeAttribute(new SiteHit("", hit).url()))
          .append("\">");
      html.append(hit.title().isEmpty() ? Markup.escape(hit.url()) : hit.titleHtml());
      html.append("</a><p>").append(hit.snippetHtml()).append("</p></li>");
    }
    return html.append("</ol></main><script>").append(SCRIPT).append("</script></html>").toString();
  }
}
