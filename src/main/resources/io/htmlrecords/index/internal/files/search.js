// Searches a static index. It mirrors Ranking.java and Filters.java.
import {Contents, PER_PAGE, PER_SECTION} from './contents.js';
import {highlight} from './highlight.js';
import {lookUp} from './lookup.js';
import {readQuery} from './query.js';
import {bestFirst, pageOf, score} from './rank.js';
import {Rereading} from './reread.js';

/**
 * @typedef {{url: string, title: string, text: string, headings: string[], titleHtml: string, snippetHtml: string,
 *   date: string | null, tags: string[]}} Hit
 * @typedef {{limit?: number, filters?: Record<string, string | string[]>, sort?: Record<string, 'asc' | 'desc'>, version?: string}} Options
 * @typedef {import('./rank.js').Match} Match
 */

const REREAD = 8;
const MOST_ROUNDS = 3;
const MOST_QUOTES_READ = 200;
const LEAST_OF_BEST = 0.3;

/** @param {string | URL} [folder] the index's folder; by default, the one that holds this module */
export async function open(folder = new URL('.', import.meta.url)) {
  if (!globalThis.location && !/^https?:/.test(String(folder))) throw new Error(`Outside a browser, open needs an http URL, not ${folder}`);
  const base = new URL(String(folder).replace(/\/?$/, '/'), globalThis.location?.href);
  let contents = await Contents.load(base);
  return {
    languages: contents.entry.languages,
    versions: contents.entry.versions ?? [],
    /** @param {string} text @param {Options} [options] @returns {Promise<{hits: Hit[]}>} */
    async search(text, options = {}) {
      try {
        return {hits: await answer(contents, text ?? '', options)};
      } catch {
        // The site may have been published again, without the pieces of this version.
        contents = await Contents.load(base);
        return {hits: await answer(contents, text ?? '', options)};
      }
    },
  };
}

/** @param {Contents} contents @param {string} text @param {Options} options */
async function answer(contents, text, {limit = 10, filters = {}, sort = {}, version}) {
  const query = readQuery(text, contents.entry.synonyms, smallWords(contents, [filters.lang ?? []].flat()));
  const [order] = Object.entries(sort);
  const lists = !text.trim() && Boolean(order || Object.keys(filters).length);
  if (!query.words.length && !lists) return [];
  const [found, fields, copies, pages] = await Promise.all([
    lookUp(contents, query), filter(contents, filters), contents.table('copies'), contents.table('order')]);
  const rereading = new Rereading(query, found);

  let matches = lists ? await everything(contents, fields) : await score(contents, query, found);
  matches = matches.filter(({number, mayQuote}) => mayQuote && fields.every(passages => passages.has(number)));
  const places = new Map(pages.map((page, place) => [page, place]));
  for (const match of matches) match.place = (places.get(pageOf(match.number)) ?? pageOf(match.number)) * PER_PAGE + match.number % PER_PAGE;
  matches.sort(bestFirst);
  const least = LEAST_OF_BEST * (matches.find(({isComplete}) => isComplete)?.score ?? 0);
  matches = inOneVersion(matches.filter(({isComplete, score}) => isComplete || score >= least), copies, version);
  if (query.quotes.length) matches = await quoting(contents, matches, rereading, Math.max(limit, REREAD));
  matches = firstOfEach(matches, ({number}) => (lists ? pageOf(number) : Math.floor(number / PER_SECTION)));
  if (order) matches = await sorted(contents, matches, ...order);
  else if (!lists) await reread(contents, spread(matches), rereading);

  const marked = new Set(rereading.wordsByTerm.keys());
  const last = query.words.length - 1;
  const prefix = query.endsOpen && query.traits[last].role !== 'unread' ? query.words[last] : '';
  return (await distinct(contents, matches, limit)).map(passage => {
    const {headings, records, date, tags} = passage;
    const title = headings[headings.length - 1] ?? '';
    const at = rereading.bestRecord(passage);
    const shown = records[at].text || (records[at + 1]?.text ?? '');
    return {
      url: link(contents, records[at].url), title, text: shown, headings: [...headings], date, tags,
      titleHtml: highlight(title, marked, prefix, false), snippetHtml: highlight(shown, marked, prefix, true),
    };
  });
}

/** @param {Contents} contents @param {string[]} tags */
function smallWords({entry: {small = {}}}, tags) {
  const own = tags.map(tag => small[String(tag).toLowerCase().split(/[-_]/)[0]]).filter(words => words !== undefined);
  return new Set((own.length ? own : Object.values(small)).flatMap(words => words.split(' ')));
}

/** For each field, the passages that have one of its values. @param {Contents} contents @param {NonNullable<Options['filters']>} filters */
function filter(contents, filters) {
  return Promise.all(Object.entries(filters).map(async ([field, values]) => {
    const spellings = await Promise.all([values].flat().map(value => contents.startingWith(` :${field}\n${String(value).toLowerCase()}\n`)));
    const lists = await Promise.all(spellings.flat().map(({term}) => contents.postings(term)));
    return new Set(lists.flatMap(list => [...list.values.keys()]));
  }));
}

/** @param {Contents} contents @param {Set<number>[]} fields @returns {Promise<Match[]>} */
async function everything(contents, fields) {
  return [...fields[0] ?? (await contents.postings(' *')).values.keys()]
    .map(number => ({number, place: number, covered: 0, isComplete: true, mayQuote: true, lacksIdentifier: false, together: 0, base: 0, phrase: 0, score: 0}));
}

/** @param {Match[]} matches @param {(match: Match) => number} keyOf */
function firstOfEach(matches, keyOf) {
  const seen = new Set();
  return matches.filter(match => !seen.has(keyOf(match)) && seen.add(keyOf(match)));
}

/** Of a page's copies that have most of the query, keeps the reader's, else the most current. @param {Match[]} matches @param {any[][]} copies @param {string} [own] */
function inOneVersion(matches, copies, own) {
  /** @type {Map<number, {group: number, place: number}>} */
  const pages = new Map();
  copies.forEach(([name, ...pairs], place) => {
    for (let i = 0; i < pairs.length; i += 2) pages.set(pairs[i], {group: pairs[i + 1], place: name === own ? -1 : place});
  });
  /** @type {Map<number, {covered: number, place: number}>} */
  const chosen = new Map();
  for (const {number, covered} of matches) {
    const copy = pages.get(pageOf(number));
    const old = copy && chosen.get(copy.group);
    if (copy && (!old || (old.covered - covered || copy.place - old.place) < 0)) chosen.set(copy.group, {covered, place: copy.place});
  }
  return matches.filter(({number}) => {
    const copy = pages.get(pageOf(number));
    return !copy || chosen.get(copy.group)?.place === copy.place;
  });
}

/** @param {Contents} contents @param {Match[]} matches @param {Rereading} rereading @param {number} wanted */
async function quoting(contents, matches, rereading, wanted) {
  /** @type {Match[]} */
  const kept = [];
  for (let at = 0; at < Math.min(matches.length, Math.max(MOST_QUOTES_READ, 2 * wanted)) && kept.length < 2 * wanted; at += REREAD) {
    const next = matches.slice(at, at + REREAD);
    const passages = await Promise.all(next.map(({number}) => contents.passage(number)));
    kept.push(...next.filter((_, i) => rereading.hasQuotes(passages[i])));
  }
  return kept;
}

/** From its third hit on, a page's hits count half as much as the one before. @param {Match[]} matches */
function spread(matches) {
  const counts = new Map();
  for (const match of matches) {
    const earlier = counts.get(pageOf(match.number)) ?? 0;
    counts.set(pageOf(match.number), earlier + 1);
    const share = 0.5 ** Math.min(Math.max(0, earlier - 1), 20);
    Object.assign(match, {score: match.score * share, base: match.base * share, phrase: match.phrase * share});
  }
  return matches.sort(bestFirst);
}

/** @param {Contents} contents @param {Match[]} matches @param {Rereading} rereading */
async function reread(contents, matches, rereading) {
  /** @type {Map<Match, number>} */
  const positions = new Map();
  for (let round = 0; round < MOST_ROUNDS && matches.slice(0, 3).some(match => !positions.has(match)); round++) {
    await Promise.all(matches.slice(0, REREAD).filter(match => !positions.has(match)).map(async match => {
      const passage = await contents.passage(match.number);
      match.score = rereading.judge(match, passage);
      positions.set(match, passage.position);
    }));
    /** @param {Match} match */
    const position = match => positions.get(match) ?? 2 ** 31;
    matches.sort((a, b) => Math.fround(b.score) - Math.fround(a.score) || position(a) - position(b) || a.place - b.place);
  }
}

/** Those without the field come last. @param {Contents} contents @param {Match[]} matches @param {string} field @param {string} direction */
async function sorted(contents, matches, field, direction) {
  const values = (await contents.startingWith(` :${field}\n`)).map(({term}) => ({term, value: term.split('\n')[1]}));
  if (values.every(({value}) => /^-?\d+(\.\d+)?$/.test(value))) values.sort((a, b) => Number(a.value) - Number(b.value));
  if (direction === 'desc') values.reverse();
  const places = new Map();
  (await Promise.all(values.map(({term}) => contents.postings(term)))).forEach((list, place) => {
    for (const number of list.values.keys()) places.set(number, places.get(number) ?? place);
  });
  return matches.sort((a, b) => (places.get(a.number) ?? values.length) - (places.get(b.number) ?? values.length));
}

/** One passage for each section and URL. @param {Contents} contents @param {Match[]} ranked @param {number} most */
async function distinct(contents, ranked, most) {
  /** @type {import('./contents.js').Passage[]} */
  const sections = [];
  const seen = new Set();
  while (ranked.length && sections.length < most) {
    for (const section of await Promise.all(ranked.splice(0, Math.ceil(most - sections.length)).map(({number}) => contents.passage(number)))) {
      const {url} = section.records[0];
      const place = JSON.stringify([url.replace(/#(?![/!]).*/, ''), section.headings]);
      if (!url || !(seen.has(url) || seen.has(place))) sections.push(section);
      seen.add(url).add(place);
    }
  }
  return sections;
}

/** A link that works under the site's path, and never runs a script. @param {Contents} contents @param {string} url */
function link({base, entry: {root}}, url) {
  if (root && /^\/(?!\/)/.test(url)) return new URL(root, base).pathname + url.slice(1);
  return /^(https?:\/\/|[^:/?#]*([/?#]|$))/i.test(url) ? url : '#';
}
