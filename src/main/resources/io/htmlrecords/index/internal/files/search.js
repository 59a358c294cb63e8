// Searches a static index. It mirrors Ranking.java.
import {Contents} from './contents.js';
import {highlight} from './highlight.js';
import {readQuery} from './query.js';
import {bestFirst, match} from './rank.js';
import {terms, tokenize} from './words.js';

/**
 * @typedef {{url: string, title: string, text: string, headings: string[], titleHtml: string, snippetHtml: string}} Hit
 * @typedef {{limit?: number, filters?: Record<string, string | string[]>}} Options
 * @typedef {import('./rank.js').Match & import('./contents.js').Passage} Candidate
 */

const REREAD = 8;
const TOGETHER = 1.8;

/** @param {string | URL} [folder] the index's folder; by default, the one that holds this module */
export async function open(folder = new URL('.', import.meta.url)) {
  if (!globalThis.location && !/^https?:/.test(String(folder))) throw new Error(`Outside a browser, open needs an http URL, not ${folder}`);
  const base = new URL(String(folder).replace(/\/?$/, '/'), globalThis.location?.href);
  let contents = await Contents.load(base);
  return {
    languages: contents.entry.languages,
    /** @param {string} text @param {Options} [options] @returns {Promise<{hits: Hit[]}>} */
    async search(text, options = {}) {
      try {
        return {hits: await answer(contents, text, options)};
      } catch {
        // The site may have been published again, without the pieces of this version.
        contents = await Contents.load(base);
        return {hits: await answer(contents, text, options)};
      }
    },
  };
}

/** @param {Contents} contents @param {string} text @param {Options} options */
async function answer(contents, text, {limit = 10, filters = {}}) {
  const query = readQuery(text, contents.entry.synonyms);
  if (!query.words.length) return [];
  const [{matches, found}, allows] = await Promise.all([match(contents, query), filter(contents, filters)]);
  const allowed = matches.filter(({number}) => allows(number));
  const complete = allowed.filter(({words}) => words === query.words.length);
  const ranked = (complete.length ? complete : allowed).sort((a, b) => bestFirst(a, b) || a.number - b.number);
  const sections = await distinct(contents, ranked, Math.max(limit, REREAD));

  const best = sections.splice(0, REREAD);
  const phrase = ` ${query.words.join(' ')}`;
  for (const section of query.words.length > 1 ? best : []) {
    const texts = [...section.headings, ...section.records.map(record => record.text)];
    if (texts.some(part => ` ${terms(part).join(' ')}`.includes(phrase))) section.score *= TOGETHER;
  }
  best.sort((a, b) => bestFirst(a, b) || a.position - b.position);

  const marked = new Set(found.flatMap(reading => reading.terms));
  const prefix = query.endsOpen ? query.words[query.words.length - 1] : '';
  return [...best, ...sections].slice(0, limit).map(({headings, records}) => {
    const title = headings[headings.length - 1] ?? '';
    const ratings = records.map(record => rate(record.text || title, found, query.words.length));
    const at = !records[0].text && ratings[0] >= 2 * query.words.length ? 0 : ratings.indexOf(Math.max(...ratings));
    const shown = records[at].text || (records[at + 1]?.text ?? '');
    return {
      url: link(contents, records[at].url), title, text: shown, headings: [...headings],
      titleHtml: highlight(title, marked, prefix, false), snippetHtml: highlight(shown, marked, prefix, true),
    };
  });
}

/** Whether a passage has, for each field, one of its values. @param {Contents} contents @param {NonNullable<Options['filters']>} filters */
async function filter(contents, filters) {
  const fields = await Promise.all(Object.entries(filters).map(async ([field, values]) => {
    const spellings = await Promise.all([values].flat().map(value => contents.startingWith(` :${field}\n${String(value).toLowerCase()}\n`)));
    return Promise.all(spellings.flat().map(({term}) => contents.postings(term)));
  }));
  return (/** @type {number} */ number) => fields.every(anyOf => anyOf.some(({weights}) => weights.has(number)));
}

/** The best passage of each section and URL. @param {Contents} contents @param {import('./rank.js').Match[]} ranked @param {number} most */
async function distinct(contents, ranked, most) {
  /** @type {Candidate[]} */
  const sections = [];
  const seen = new Set();
  while (ranked.length && sections.length < most) {
    const next = ranked.splice(0, most - sections.length).map(async found => ({...found, ...await contents.passage(found.number)}));
    for (const section of await Promise.all(next)) {
      const url = section.records[0].url || String(section.number);
      const place = JSON.stringify([url.replace(/#(?![/!]).*/, ''), section.headings]);
      if (!seen.has(url) && !seen.has(place)) sections.push(section);
      seen.add(url).add(place);
    }
  }
  return sections;
}

/** @param {string} text @param {import('./query.js').Reading[]} found @param {number} count the query's words */
function rate(text, found, count) {
  const words = new Set();
  let isCompound = false;
  let opens = false;
  for (const {term, start, kind} of tokenize(text, false)) {
    for (const {from, to} of found.filter(reading => reading.terms.includes(term))) {
      for (let word = from; word < to; word++) words.add(word);
      isCompound ||= to - from > 1 || kind === 'signed';
      opens ||= start === 0;
    }
  }
  return 2 * words.size + (words.size < count ? 0 : 2 * Number(isCompound) + Number(opens));
}

/** A link that works under the site's path, and never runs a script. @param {Contents} contents @param {string} url */
function link({base, entry: {root}}, url) {
  if (root && /^\/(?!\/)/.test(url)) return new URL(root, base).pathname + url.slice(1);
  return /^(https?:\/\/|[^:/?#]*([/?#]|$))/i.test(url) ? url : '#';
}
