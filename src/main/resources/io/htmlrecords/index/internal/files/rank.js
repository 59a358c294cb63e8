// How well each passage matches a query. It mirrors Matches.java, which explains the numbers.
import {otherNumbers, typosAllowed, typosBetween} from './query.js';

/**
 * @typedef {import('./query.js').Reading} Reading
 * @typedef {import('./contents.js').Postings} Postings
 * @typedef {{number: number, words: number, typos: number, score: number}} Match
 */

const SHARE = {same: 1, written: 1, variant: 0.7, completed: 0.35};
const WRITTEN = 80;
const MOST_SCANNED = 400;
const MOST_EXPANSIONS = 8;
const RARE = 5;

/** @param {import('./contents.js').Contents} contents @param {import('./query.js').Query} query */
export async function match(contents, {words, endsOpen, readings}) {
  /** @type {(Reading & Postings)[]} */
  const found = [];
  /** @param {Reading} reading */
  const look = async reading => {
    let postings = await contents.postings(reading.terms[0]);
    for (const term of postings.count ? reading.terms.slice(1) : []) {
      const other = (await contents.postings(term)).weights;
      const both = [...postings.weights].filter(([number]) => other.has(number));
      postings = {count: both.length, weights: new Map(both.map(([n, weight]) => [n, Math.min(weight, other.get(n) ?? 0)]))};
    }
    if (postings.count) found.push({...reading, ...postings});
  };
  /** @param {number} word */
  const covering = word => found.filter(({from, to}) => from <= word && word < to);
  /** @param {number} word */
  const commonest = word => Math.max(0, ...covering(word).map(({count}) => count));

  /** @param {Reading} typed */
  const complete = async ({from, to, terms: [prefix]}) => {
    const longer = (await contents.startingWith(prefix, MOST_SCANNED)).filter(({term}) => term !== prefix && !term.endsWith(' '));
    const common = longer.sort((a, b) => b.count - a.count).slice(0, MOST_EXPANSIONS);
    await Promise.all(common.map(({term}) => look({from, to, terms: [term], way: 'completed', typos: 0})));
  };
  /** @param {string} word @param {number} from */
  const respell = async (word, from) => {
    const allowed = typosAllowed(word);
    if (!allowed || commonest(from) >= RARE) return;
    const isUnknown = commonest(from) === 0;
    const anyStart = isUnknown && allowed > 1;
    const similar = await contents.similar(word, anyStart);
    if (anyStart) similar.push(word.slice(1), word[1] + word[0] + word.slice(2));
    /** @type {Reading[]} */
    const others = [...new Set(similar)].filter(typosAllowed).sort()
      .map(term => ({from, to: from + 1, terms: [term], way: /** @type {const} */ ('same'), typos: typosBetween(word, term)}))
      .filter(({typos}) => typos > 0 && typos <= allowed)
      .sort((a, b) => a.typos - b.typos).slice(0, MOST_EXPANSIONS);
    for (let cut = 3; isUnknown && cut <= word.length - 3; cut++) {
      others.push({from, to: from + 1, terms: [word.slice(0, cut), word.slice(cut)], way: 'variant', typos: 0});
    }
    await Promise.all(others.map(look));
  };

  const name = words.join('');
  const open = readings.filter(({from, to, terms, way}) =>
    endsOpen && from < to && to === words.length && (way === 'written' || terms.join(' ') === words[to - 1]));
  const [names] = await Promise.all([
    Promise.all([name, ...otherNumbers(name)].map(spelling => contents.postings(`${spelling} `))),
    ...readings.map(look),
    ...open.map(complete),
  ]);
  await Promise.all(words.map(respell));

  /** @type {Map<number, Match>} */
  const matches = new Map();
  let rarities = 0;
  let assumed = 0;
  words.forEach((_, word) => {
    /** @type {Map<number, {weight: number, typos: number}>} */
    const best = new Map();
    for (const {weights, way, typos} of covering(word)) {
      weights.forEach((listed, number) => {
        const old = best.get(number);
        const weight = SHARE[way] * listed;
        if (!old || (typos - old.typos || old.weight - weight) < 0) best.set(number, {weight, typos});
      });
    }
    const isPartial = covering(word).some(({count, weights}) => count > weights.size);
    const rarity = Math.log(1 + (contents.entry.size - commonest(word) + 0.5) / (commonest(word) + 0.5));
    rarities += rarity;
    assumed += Number(isPartial);
    best.forEach(({weight, typos}, number) => {
      const sum = matches.get(number) ?? {number, words: 0, typos: 0, score: 0};
      matches.set(number, {number, words: sum.words + Number(!isPartial), typos: sum.typos + typos, score: sum.score + rarity * weight});
    });
  });
  for (const sum of matches.values()) sum.words += assumed;

  /** @param {Postings} whole @param {number} share */
  const add = (whole, share, extra = 0) => whole.weights.forEach((weight, number) => {
    const sum = matches.get(number);
    if (sum) sum.score += rarities * share * (weight + extra);
  });
  const isWritten = found.some(({way, to}) => way === 'written' && to === words.length);
  for (const reading of found) {
    const isBegun = reading.way === 'completed' && reading.to - reading.from > 1;
    if (reading.way === 'written' || (isBegun && !isWritten)) add(reading, 1, WRITTEN);
  }
  for (const [i, postings] of names.entries()) add(postings, i ? SHARE.variant : 1);
  return {matches: [...matches.values()], found};
}

/** @param {Match} a @param {Match} b */
export function bestFirst(a, b) {
  return b.words - a.words || a.typos - b.typos || Math.fround(b.score) - Math.fround(a.score);
}
