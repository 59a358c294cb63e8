// What a query looks for. It mirrors QueryWords.java.
import {UNSPACED, clip, tokenize} from './words.js';

/**
 * Terms that together stand for the words from `from` up to `to`.
 * @typedef {{from: number, to: number, terms: string[], way: 'same' | 'written' | 'variant' | 'completed', typos: number}} Reading
 * @typedef {[string[], string[], number]} Synonym
 * @typedef {{words: string[], endsOpen: boolean, readings: Reading[]}} Query
 */

/** @param {string} query @param {Synonym[]} synonyms @returns {Query} */
export function readQuery(query, synonyms) {
  const text = clip(query, 512).replace(/[\uFF61-\uFF9F]+/g, kana => kana.normalize('NFKC'));
  const tokens = tokenize(text, true);
  const own = tokens.filter(token => token.kind === 'word');
  const found = (own.length ? own : tokens).slice(0, 32);
  const words = found.map(token => token.term);
  /** @type {Reading[]} */
  const readings = [];
  words.forEach((word, i) => {
    readings.push({from: i, to: i + 1, terms: [word], way: 'same', typos: 0});
    for (const other of otherNumbers(word)) readings.push({from: i, to: i + 1, terms: [other], way: 'variant', typos: 0});
    if (i > 0 && text[found[i].start - 1] === ' ') {
      readings.push({from: i - 1, to: i + 1, terms: [words[i - 1] + word], way: 'variant', typos: 0});
    }
  });
  /** @param {number} place */
  const wordsBefore = place => found.filter(word => word.start < place).length;
  for (const {term, start, end, kind} of own.length ? tokens.slice(0, 64) : []) {
    if (kind !== 'word') readings.push({from: wordsBefore(start), to: wordsBefore(end), terms: [term], way: 'written', typos: 0});
  }
  for (const [input, finds, typos] of synonyms) {
    const from = words.findIndex((_, at) => input.every((word, i) => words[at + i] === word));
    if (from >= 0) readings.push({from, to: from + input.length, terms: finds, way: 'same', typos});
  }
  return {words, endsOpen: own.length > 0 && !text.endsWith(' '), readings};
}

/** @param {string} word */
export function otherNumbers(word) {
  const stem = word.slice(0, -1);
  if (!/^[a-z]{3,}$/.test(word)) return [];
  if (/..ies$/.test(word)) return [`${word.slice(0, -3)}y`, stem];
  if (/.(s|x|z|ch|sh)es$/.test(word)) return [word.slice(0, -2), stem];
  if (/(ss|us|x|z|ch|sh)$/.test(word)) return [`${word}es`];
  return [word.endsWith('s') ? stem : /[^aeiou]y$/.test(word) ? `${stem}ies` : `${word}s`];
}

/** @param {string} word */
export function typosAllowed(word) {
  if (!/^\p{L}{3,}$/u.test(word) || UNSPACED.test(word) || [...word].length < word.length) return 0;
  return word.length < 7 ? 1 : 2;
}

/** Insertions, deletions, replacements and swaps. @param {string} a @param {string} b */
export function typosBetween(a, b) {
  const rows = [Array.from({length: b.length + 1}, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    rows.push(row);
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1), rows[i - 1][j] + 1, row[j - 1] + 1);
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
    }
  }
  return rows[a.length][b.length] + (a[0] === b[0] ? 0 : 1);
}
