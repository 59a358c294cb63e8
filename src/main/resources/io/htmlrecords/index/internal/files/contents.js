// Fetches the pieces of one version of the index. It reads what Layout.java and TreeWriter.java write.
import {typosAllowed} from './query.js';

/**
 * @typedef {{keys: string[], pieces?: string[], values?: any[]}} Tree
 * @typedef {{format: string, revision?: number, size: number, root: string | null, languages: string[],
 *   small?: Record<string, string>, compounds?: boolean, versions?: string[], copies?: string, order?: string,
 *   synonyms: import('./query.js').Synonym[], terms: Tree, spellings: Tree, passages: Tree}} Entry
 * @typedef {{count: number, values: Map<number, number>}} Postings
 * @typedef {{headings: string[], position: number, date: string | null, tags: string[], records: {url: string, text: string}[]}} Passage
 */

export const PER_SECTION = 10;
export const PER_PAGE = 10000;

/** @param {URL} url @param {RequestCache} cache @returns {Promise<any>} */
async function fetchJson(url, cache) {
  const reply = await fetch(url, {cache});
  if (!reply.ok) throw new Error(`${url}: HTTP ${reply.status}`);
  const json = await reply.json().catch(() => null);
  if (!json?.keys && !json?.format) throw new Error(`${url}: is damaged, or the host sends another page in its place`);
  return json;
}

export class Contents {
  /** @param {URL} base */
  static async load(base) {
    const entry = await fetchJson(new URL('index.json', base), 'no-cache');
    if (entry.format !== '1') throw new Error(`${base}: the index has format ${entry.format}; reload the page`);
    return new Contents(base, entry);
  }

  /** @param {URL} base @param {Entry} entry */
  constructor(base, entry) {
    this.base = base;
    this.entry = entry;
    // In the first revision, passages are numbered one by one, and no value has marks.
    this.step = entry.revision ? 1 : PER_PAGE;
    /** @type {Map<string, Promise<any>>} */
    this.pieces = new Map();
  }

  /** A cache may hold a host's fallback page under a piece's name, for good. @param {string} name */
  piece(name) {
    const url = new URL(`pieces/${name}.json`, this.base);
    const piece = this.pieces.get(name) ?? fetchJson(url, 'default').catch(() => fetchJson(url, 'reload'));
    this.pieces.set(name, piece);
    return piece;
  }

  /** @param {'copies' | 'order'} name @returns {Promise<any[]>} */
  async table(name) {
    const piece = this.entry[name];
    return piece ? this.piece(piece) : [];
  }

  /**
   * A tree's first entries from one key up to another.
   * @param {Tree} node @param {string} from @param {string} to @param {number} most @param {[string, any][]} found
   */
  async range({keys, pieces = [], values}, from, to, most = Infinity, found = []) {
    for (let i = 0; i < keys.length && found.length < most && keys[i] < to; i++) {
      if (values) {
        if (keys[i] >= from) found.push([keys[i], values[i]]);
      } else if (i + 1 === keys.length || keys[i + 1] > from) {
        await this.range(await this.piece(pieces[i]), from, to, most, found);
      }
    }
    return found;
  }

  /** @param {string} term @returns {Promise<Postings>} */
  async postings(term) {
    const listed = (await this.range(this.entry.terms, term, `${term}\0`, 1))[0]?.[1] ?? [0];
    const list = typeof listed[1] === 'string' ? await this.piece(listed[1]) : listed;
    const values = new Map();
    for (let i = 1, passage = 0; i < list.length; i += 2) {
      passage += list[i] * this.step;
      values.set(passage, this.entry.revision ? list[i + 1] : list[i + 1] << 8 | 255);
    }
    return {count: list[0], values};
  }

  /** @param {string} prefix @param {number} [most] @returns {Promise<{term: string, count: number}[]>} */
  async startingWith(prefix, most) {
    return (await this.range(this.entry.terms, prefix, `${prefix}\uFFFF`, most)).map(([term, [count]]) => ({term, count}));
  }

  /** @param {string} word @param {boolean} anyStart whether the first letter may be wrong or missing */
  async similar(word, anyStart) {
    /** @param {number} more */
    const longer = more => word[0] + String.fromCharCode(48 + word.length + more);
    const ranges = [[longer(-typosAllowed(word)), longer(typosAllowed(word) + 1)]];
    if (anyStart) ranges.push(...[word, word.slice(1)].map(tail => [`~${tail} `, `~${tail}!`]));
    const found = await Promise.all(ranges.map(([from, to]) => this.range(this.entry.spellings, from, to)));
    return found.flat().map(([key]) => key.slice(key.indexOf(' ') + 1));
  }

  /** @param {number} number @returns {Promise<Passage>} */
  async passage(number) {
    const key = (number / this.step).toString(36).padStart(5, '0');
    const [[, [headings, details, ...rest]]] = await this.range(this.entry.passages, key, `${key}\0`, 1);
    const [position, date = null, ...tags] = [details].flat();
    const records = [];
    for (let i = 0, url = ''; i < rest.length; i += 2) {
      url = rest[i] || url;
      records.push({url, text: rest[i + 1]});
    }
    return {headings, position, date, tags, records};
  }
}
