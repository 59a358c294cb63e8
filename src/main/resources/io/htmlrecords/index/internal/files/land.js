// Brings a hit's words into view on its page, and marks them. An anchor may be screens above them, or missing.

/** @typedef {{path: string, text: string, marks: string[], time: number}} Landing */

const KEY = 'site-search-landing';
const PATIENCE = 15000;

/** @param {string} html */
export const partsOf = html => html.split(/<\/?mark>/).map(part => part.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&'));

/** A host may redirect between these spellings. @param {string} path */
const plainPath = path => path.replace(/(\/index)?\.html?$/, '').replace(/\/$/, '');

/** A page has other spaces and signs than a record, so only letters are compared. @param {string} text */
const lettersOf = text => text.replace(/[^\p{L}\p{N}]/gu, '');

/**
 * Prepares a link that is being followed.
 * @param {HTMLAnchorElement} link @param {import('./search.js').Hit} hit @param {boolean} opensElsewhere
 */
export function aim(link, {url, titleHtml, snippetHtml}, opensElsewhere) {
  const [title, snippet] = [partsOf(titleHtml), partsOf(snippetHtml)];
  const marksOf = (/** @type {string[]} */ parts) => parts.filter((_, i) => i % 2);
  const countOf = (/** @type {string[]} */ parts) => new Set(marksOf(parts).map(mark => mark.slice(0, 4).toLowerCase())).size;
  const parts = countOf(title) >= countOf(snippet) ? title : snippet;
  link.href = url;
  if (parts.length < 2) return;
  const text = (parts[0].slice(-40) + parts.slice(1).join('')).slice(0, 200);
  /** @type {Landing} */
  const landing = {path: plainPath(link.pathname), text, marks: [...marksOf(parts), ...marksOf(title), ...marksOf(snippet)], time: Date.now()};
  // The browser's own way serves a page that lacks this script, and a new tab.
  if (parts === snippet && !/^#[/!]/.test(link.hash) && (opensElsewhere || landing.path !== plainPath(location.pathname))) {
    const before = /(\S+ +){0,2}\S*$/.exec(parts[0].replace(/^…/, ''))?.[0] ?? '';
    const after = /^\S*( +\S+){0,2}/.exec(parts.slice(2).join('').replace(/…$/, ''))?.[0] ?? '';
    link.href = `${url}${url.includes('#') ? '' : '#'}:~:text=${encodeURIComponent(before + parts[1] + after).replaceAll('-', '%2D')}`;
  }
  if (opensElsewhere) return;
  try {
    sessionStorage.setItem(KEY, JSON.stringify(landing));
  } catch {
    // Storage is switched off.
  }
  // If this document stays, the hit is on it or a router is fetching it.
  setTimeout(() => arrive(landing), 50);
}

/** Finishes what a click on the last page began. */
export function land() {
  try {
    const landing = JSON.parse(sessionStorage.getItem(KEY) ?? 'null');
    if (landing) arrive(landing);
  } catch {
    // Storage is switched off.
  }
}

/** Waits for the page, and for the browser to finish scrolling. @param {Landing} landing @param {number} [lastTop] */
function arrive(landing, lastTop) {
  if (Date.now() > landing.time + PATIENCE) return;
  const top = scrollY;
  const ranges = document.readyState === 'complete' && top === lastTop && plainPath(location.pathname) === landing.path ? rangesOf(landing) : [];
  if (!ranges.length) {
    setTimeout(() => arrive(landing, top), 60 + (Date.now() - landing.time) / 4);
    return;
  }
  const holder = ranges[0].startContainer.parentElement;
  for (let fold = holder?.closest('details'); fold; fold = fold.parentElement?.closest('details')) fold.open = true;
  const {Highlight, CSS} = /** @type {any} */ (globalThis);
  if (Highlight) CSS.highlights.set('site-search', new Highlight(...ranges));
  const box = ranges[0].getBoundingClientRect();
  // A theme's fixed header may cover the top.
  if (box.top < innerHeight / 8 || box.bottom > innerHeight * 0.8 || box.right > innerWidth) {
    holder?.scrollIntoView({block: 'center', behavior: 'instant'});
    scrollBy({top: ranges[0].getBoundingClientRect().top - innerHeight / 3, behavior: 'instant'});
  }
  sessionStorage.removeItem(KEY);
}

/** The marked words in the first place, from the anchor on, that has the text. @param {Landing} landing */
function rangesOf({text, marks}) {
  const anchor = document.querySelector(':target') ?? document.getElementById(location.hash.slice(1));
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  /** @type {{node: Text, start: number}[]} */
  const runs = [];
  let [letters, from] = ['', -1];
  while (walker.nextNode()) {
    const node = /** @type {Text} */ (walker.currentNode);
    const own = lettersOf(node.data);
    if (!own || node.parentElement?.closest('script, style, noscript, nav, #site-search')) continue;
    if (from < 0 && anchor && anchor.compareDocumentPosition(node) & Node.DOCUMENT_POSITION_FOLLOWING) from = letters.length;
    runs.push({node, start: letters.length});
    letters += own;
  }
  const whole = lettersOf(text);
  const first = lettersOf(marks[0]);
  const lead = Math.max(0, whole.indexOf(first));
  // A record may join what the page keeps apart, so ever less of it is sought.
  for (const wanted of [whole, whole.slice(lead, lead + 40), whole.slice(Math.max(0, lead - 12), lead + first.length), first]) {
    const at = wanted ? [from, 0].map(start => letters.indexOf(wanted, start)).find(index => index >= 0) : undefined;
    if (at === undefined) continue;
    const near = runs.filter(({start}, i) => start < at + Math.max(wanted.length, whole.length - lead) && (runs[i + 1]?.start ?? Infinity) > at);
    const ranges = near.flatMap(({node, start}) => marksIn(node, marks, at - start));
    if (ranges.length) return ranges;
    const range = new Range();
    range.selectNodeContents(near[0].node);
    return [range];
  }
  return [];
}

/** @param {Text} node @param {string[]} marks @param {number} skipped how many of its letters stand before the place */
function marksIn(node, marks, skipped) {
  const escaped = marks.map(mark => mark.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).sort((a, b) => b.length - a.length);
  return [...node.data.matchAll(new RegExp(escaped.join('|'), 'g'))]
    .filter(({index}) => skipped <= 0 || lettersOf(node.data.slice(0, index)).length >= skipped).slice(0, 20)
    .map(({0: mark, index}) => {
      const range = new Range();
      range.setStart(node, index);
      range.setEnd(node, index + mark.length);
      return range;
    });
}
