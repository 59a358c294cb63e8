// What only a passage's own text can tell. It mirrors Rereading.java.
import {terms, tokenize} from './words.js';

/** @typedef {import('./contents.js').Passage} Passage */

/** @param {Passage} passage */
const textsOf = ({headings, records}) => [...headings, ...records.map(({text}) => text)];

/** @param {string[][]} lines @param {string[]} run */
const has = (lines, run) => lines.some(line => ` ${line.join(' ')} `.includes(` ${run.join(' ')} `));

export class Rereading {
  /** @param {import('./query.js').Query} query @param {import('./lookup.js').Found[]} found */
  constructor(query, found) {
    this.query = query;
    /** For each term that was found, the words that it stands for, as bits. @type {Map<string, number>} */
    this.wordsByTerm = new Map();
    /** @type {Map<string, number>} */
    this.shares = new Map();
    let known = 0;
    for (const {from, to, terms, way, trust} of found) {
      const share = trust * (way === 'same' || way === 'written' ? 1 : way === 'form' || way === 'variant' ? 0.95 : 0.3);
      for (const term of terms) this.shares.set(term, Math.max(share, this.shares.get(term) ?? 0));
      const bits = 2 ** to - 2 ** from;
      for (const term of terms) this.wordsByTerm.set(term, (this.wordsByTerm.get(term) ?? 0) | bits);
      known |= bits;
    }
    this.full = query.words.map((_, i) => i).filter(i => query.traits[i].role === 'full' && known & 1 << i);
  }

  /** @param {string} term @param {number} word */
  standsFor(term, word) {
    return Boolean((this.wordsByTerm.get(term) ?? 0) & 1 << word);
  }

  /** The match's score, now that its text is known. @param {import('./rank.js').Match} match @param {Passage} passage */
  judge({base, phrase, lacksIdentifier}, passage) {
    const lines = textsOf(passage).flatMap(text => text.split(/[,.;!?] /)).map(terms);
    const {words} = this.query;
    const fit = 0.5 * this.fit(passage.headings[passage.headings.length - 1] ?? '') + 2 * this.fit(passage.headings[1] ?? '');
    return (base + this.together(lines) * phrase) * (lacksIdentifier ? 1 : 1 + fit + (words.length > 1 && has(lines, words) ? 0.35 : 0));
  }

  /** The share of the query's neighbours that are neighbours here too, but for small words. @param {string[][]} lines */
  together(lines) {
    const pairs = this.full.slice(1).filter((word, i) => lines.some(line => line.some((term, at) => {
      if (!this.standsFor(term, this.full[i])) return false;
      const next = line.slice(at + 1, at + 4).find(other => this.standsFor(other, word) || !(this.query.small.has(other) || other.length < 3));
      return this.standsFor(term, word) || (next !== undefined && this.standsFor(next, word));
    })));
    return pairs.length && pairs.length / (this.full.length - 1);
  }

  /** How much of the heading the query is, times how much of the query the heading is. @param {string} text */
  fit(text) {
    const heading = terms(text).filter(term => this.wordsByTerm.has(term) || !(this.query.small.has(term) || /^\d+$/.test(term)));
    const found = this.full.filter(word => heading.some(term => this.standsFor(term, word)));
    return found.length && heading.reduce((sum, term) => sum + (this.shares.get(term) ?? 0), 0) / heading.length * found.length / this.full.length;
  }

  /** @param {Passage} passage */
  hasQuotes(passage) {
    const lines = textsOf(passage).map(terms);
    return this.query.quotes.every(quote => has(lines, quote));
  }

  /** The record to show: the first with most of the query. @param {Passage} passage */
  bestRecord({headings, records}) {
    const ratings = records.map(record => this.rate(record.text || (headings[headings.length - 1] ?? '')));
    return !records[0].text && ratings[0] >= 2 * this.full.length ? 0 : ratings.indexOf(Math.max(...ratings));
  }

  /** @param {string} text */
  rate(text) {
    let [found, isCompound, opens] = [0, false, false];
    for (const {term, start, kind} of tokenize(text, false)) {
      const bits = this.wordsByTerm.get(term);
      if (bits === undefined) continue;
      found |= bits;
      isCompound ||= (bits & bits - 1) !== 0 || kind === 'signed';
      opens ||= start === 0;
    }
    const count = this.full.filter(word => found & 1 << word).length;
    const isPhrase = this.query.words.length > 1 && has([terms(text)], this.query.words);
    return 2 * count + (count < this.full.length ? 0 : 2 * Number(isCompound) + 2 * Number(isPhrase) + Number(opens));
  }
}
