// What a query looks for. It mirrors QueryWords.java.
import {UNSPACED, clip, tokenize} from './words.js';

/**
 * Terms that together stand for the words from `from` up to `to`.
 * @typedef {{from: number, to: number, terms: string[], way: 'same' | 'written' | 'form' | 'variant' | 'part' | 'completed', typos: number}} Reading
 * @typedef {[string[], string[], number]} Synonym
 * @typedef {{role: 'full' | 'optional' | 'unread', isExact: boolean, isCamel: boolean, quote: number}} Trait
 * @typedef {{words: string[], traits: Trait[], quotes: string[][], small: Set<string>, endsOpen: boolean, readings: Reading[]}} Query
 */

/** @param {string} text @param {import('./words.js').Token[]} words @param {Set<string>} small @returns {Trait[]} */
function traitsOf(text, words, small) {
  const quotes = [...text.matchAll(/["“„«][^"“”„«»]+["”“»]/g)];
  const shouts = words.length > 3 && text === text.toUpperCase();
  const traits = words.map(({term, start, end}, i) => {
    const typed = text.slice(start, end);
    const joints = [text.slice(words[i - 1]?.end ?? start, start), text.slice(end, words[i + 1]?.start ?? end)];
    const isElided = joints.some(joint => /^['’]$/.test(joint));
    const isCode = joints.some(joint => /^(__?|\.|::)$/.test(joint)) || /[-.$@#%\\_:]$/.test(joints[0] || text.slice(0, start)) && joints[0] !== '-';
    const isCamel = /.\p{Lu}/u.test(typed);
    const quote = quotes.findIndex(({0: all, index}) => index < start && end < index + all.length) + 1;
    const isSmall = (small.has(term) || (isElided && (term.length < 3 || (joints[1].length === 1 && small.has(term + words[i + 1]?.term))))) &&
      small.size > 0 && !isCode && (shouts || !isCamel);
    return {isSmall, isExact: isCode || quote > 0 || (isCamel && /\p{Ll}/u.test(typed)), isCamel, quote};
  });
  const smalls = traits.filter(({isSmall}) => isSmall).length;
  return traits.map(({isSmall, ...trait}, i) => ({
    ...trait, role: !isSmall || smalls === words.length ? 'full' : smalls <= 2 && words[i].term.length > 1 ? 'optional' : 'unread'}));
}

/** The same sounds in the other syllabary. @param {string} word */
function otherKana(word) {
  return word.replace(/[ぁ-ゖァ-ヶ]/g, kana => String.fromCharCode(kana.charCodeAt(0) + (kana < 'ァ' ? 96 : -96)));
}

/** @param {string} query @param {Synonym[]} synonyms @param {Set<string>} small @returns {Query} */
export function readQuery(query, synonyms, small) {
  const text = clip(query, 512).replace(/[\uFF61-\uFF9F]+/g, kana => kana.normalize('NFKC'));
  const tokens = tokenize(text, true);
  const own = tokens.filter(token => token.kind === 'word');
  const found = (own.length ? own : tokens).slice(0, 32);
  const words = found.map(token => token.term);
  const traits = traitsOf(text, found, small);
  /** @type {Reading[]} */
  const readings = [];
  words.forEach((word, i) => {
    if (traits[i].role === 'unread') return;
    readings.push({from: i, to: i + 1, terms: [word], way: 'same', typos: 0});
    if (traits[i].quote) return;
    if (otherKana(word) !== word) readings.push({from: i, to: i + 1, terms: [otherKana(word)], way: 'form', typos: 0});
    if (i > 0 && text[found[i].start - 1] === ' ' && traits[i - 1].role !== 'unread') {
      readings.push({from: i - 1, to: i + 1, terms: [words[i - 1] + word], way: 'variant', typos: 0});
    }
  });
  /** @param {number} place */
  const wordsBefore = place => found.filter(word => word.start < place).length;
  for (const {term, start, end, kind} of own.length ? tokens.slice(0, 64) : []) {
    const way = /['’]/.test(text.slice(start, end)) ? 'variant' : 'written';
    if (kind !== 'word') readings.push({from: wordsBefore(start), to: wordsBefore(end), terms: [term], way, typos: 0});
  }
  for (const [input, finds, typos] of synonyms) {
    const from = words.findIndex((_, at) => input.every((word, i) => words[at + i] === word));
    if (from >= 0) readings.push({from, to: from + input.length, terms: finds, way: 'same', typos});
  }
  const quotes = [...new Set(traits.map(({quote}) => quote))].filter(Boolean).map(quote => words.filter((_, i) => traits[i].quote === quote));
  return {words, traits, quotes, small, endsOpen: own.length > 0 && !text.endsWith(' ') && !traits[words.length - 1].quote, readings};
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
export function isSpelled(word) {
  return /^[\p{L}\p{Mn}\p{Mc}]{2,}$/u.test(word) && !UNSPACED.test(word) && [...word].length === word.length;
}

/** @param {string} word */
export function typosAllowed(word) {
  if (word.length < 3 || !isSpelled(word)) return 0;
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
