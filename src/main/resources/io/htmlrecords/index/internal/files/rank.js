// How well each passage matches a query. It mirrors Scores.java, which explains the numbers.
import {PER_PAGE} from './contents.js';
import {otherNumbers} from './query.js';
import {UNSPACED} from './words.js';

/**
 * @typedef {import('./lookup.js').Found} Found
 * @typedef {{number: number, covered: number, isComplete: boolean, mayQuote: boolean, lacksIdentifier: boolean, place: number, together: number, base: number, phrase: number, score: number}} Match
 */

const SHARE = {same: 1, written: 1, form: 1, variant: 0.7, part: 0.5, completed: 0.35};

/** @param {number} number */
export const pageOf = number => Math.floor(number / PER_PAGE);

/** @param {Found} reading @param {number} value */
function weightOf({way, trust}, value) {
  const text = Math.min(value >> 8, 20);
  const heading = 0.8 * ((value >> 8) - text);
  return trust * (way === 'form' ? 0.7 * text + 0.9 * heading : SHARE[way] * (text + heading));
}

/** @param {string} word */
function markOf(word) {
  const hash = word.slice(0, 3).split('').reduce((sum, letter) => sum * 37 + letter.charCodeAt(0), 0);
  return 1 << hash % 8 | 1 << (hash % 8 + 1 + Math.floor(hash / 8) % 7) % 8;
}

/** @param {string} word */
const isSlight = word => word.length < 3 || word === 'the';

/** @param {import('./contents.js').Contents} contents @param {Found[]} found @param {number} index */
function tally(contents, found, index) {
  const readings = found.filter(({from, to}) => from <= index && index < to);
  /** @type {Map<number, {weight: number, followers: number, isSure: boolean}>} */
  const best = new Map();
  for (const reading of readings) {
    reading.values.forEach((value, number) => {
      const old = best.get(number) ?? {weight: 0, followers: 0, isSure: false};
      best.set(number, {weight: Math.max(old.weight, weightOf(reading, value)), followers: old.followers | value & 255, isSure: old.isSure || reading.trust > 0.5});
    });
  }
  /** @type {Map<number, {most: number, sum: number}>} */
  const pages = new Map();
  best.forEach(({weight, isSure}, number) => {
    const {most, sum} = pages.get(pageOf(number)) ?? {most: 0, sum: 0};
    if (isSure) pages.set(pageOf(number), {most: Math.max(most, weight), sum: sum + weight});
  });
  const sure = readings.filter(({trust}) => trust > 0.5);
  const own = sure.filter(({way}) => way !== 'completed' && way !== 'part');
  const count = Math.max(0, ...(own.length ? own : sure.length ? sure : readings).map(reading => reading.count));
  return {
    index, best, pages, marks: sure.flatMap(({terms}) => terms.map(markOf)),
    rarity: count && Math.log(1 + (contents.entry.size - count + 0.5) / (count + 0.5)) ,
    isPartial: own.some(({count, values}) => count > values.size),
    likeliest: own.filter(({from, to, way}) => to === from + 1 && way === 'same').sort((a, b) => a.typos - b.typos || b.count - a.count || (a.terms[0] < b.terms[0] ? -1 : 1))[0]?.terms[0],
  };
}

/** @param {import('./contents.js').Contents} contents @param {import('./query.js').Query} query @param {Found[]} found */
export async function score(contents, {words, traits}, found) {
  const all = words.map((_, i) => tally(contents, found, i));
  const full = all.filter(({index, rarity}) => traits[index].role === 'full' && rarity);
  const optional = all.filter(({index}) => traits[index].role === 'optional');
  const rarities = full.reduce((sum, {rarity}) => sum + rarity, 0);

  /** @type {Map<string, number>} */
  const names = new Map();
  const corrected = full.map(({index, likeliest}) => likeliest ?? words[index]).join('');
  const forms = found.filter(({from, way}) => full.length === 1 && from === full[0].index && way === 'form').flatMap(({terms}) => terms);
  for (const name of [...forms, ...otherNumbers(corrected), corrected]) names.set(name, 0.8);
  if (traits.every(({role}) => role !== 'unread')) names.set(words.join(''), 1);
  const named = await Promise.all([...names].map(async ([name, share]) => ({share, ...await contents.postings(`${name} `)})));

  // Until an identifier has been typed to its end, those that begin so stand in for it.
  const isWritten = found.some(({way, to}) => way === 'written' && to === words.length);
  const wholes = found.filter(({way, from, to}) => way === 'written' || (way === 'completed' && to - from > 1 && !isWritten)).map(({from, to, values}) =>
    ({values, rarity: full.reduce((sum, {index, rarity}) => sum + (from === to || (from <= index && index < to) ? rarity : 0), 0)}));

  /** @type {Match[]} */
  const matches = [];
  for (const number of new Set(full.flatMap(({best}) => [...best.keys()]))) {
    let [sum, covered, onPage, pairs, together, isComplete, mayQuote] = [0, 0, 0, 0, 0, true, true];
    full.forEach(({index, best, pages, rarity, isPartial}, i) => {
      const own = best.get(number);
      const page = pages.get(pageOf(number));
      const elsewhere = Math.min(page?.most ?? 0, 30) * 0.4;
      sum += rarity * (Math.max(own?.weight ?? 0, own?.isSure ? 0 : elsewhere) + 5 * Math.log(1 + (page?.sum ?? 0) / 20));
      covered += rarity * (own?.isSure ? 1 : page || isPartial ? 0.6 : own ? 0.3 : 0);
      onPage += own || page || isPartial ? rarity : 0;
      isComplete &&= Boolean(own) || isPartial;
      mayQuote &&= Boolean(own) || isPartial || !traits[index].quote;
      const next = full[i + 1];
      if (!next) return;
      const isMarked = !isSlight(words[index]) && !isSlight(words[next.index]) && words.slice(index + 1, next.index).every(isSlight);
      const mayFollow = Boolean(own && next.best.has(number) &&
        (isMarked ? next.marks.some(mark => (own.followers & mark) === mark) : UNSPACED.test(words[index]) || next.index === index + 1));
      if (isMarked && own && traits[index].quote && traits[index].quote === traits[next.index].quote) mayQuote &&= mayFollow || next.isPartial;
      pairs++;
      together += Number(mayFollow);
    });
    for (const {best, rarity} of optional) sum += 0.5 * rarity * Math.max(0, (best.get(number)?.weight ?? 0) - 20);
    const lacksIdentifier = wholes.length > 0 && wholes.every(({values}) => !values.has(number));
    sum += lacksIdentifier ? 0 : rarities * Math.max(0, ...named.map(({share, values}) => share * ((values.get(number) ?? 0) >> 8)));
    for (const {values, rarity} of wholes) sum += values.has(number) ? rarity * (((values.get(number) ?? 0) >> 8) + 60) : 0;
    const share = covered / rarities * (onPage / rarities) ** (12 / words.length ** 2);
    const match = {
      number, place: number, covered: Math.fround(covered), lacksIdentifier,
      isComplete, mayQuote, together: pairs && together / pairs,
      base: share * sum, phrase: share * (0.7 * sum + 8 * rarities), score: 0,
    };
    matches.push({...match, score: match.base + match.together * match.phrase});
  }
  return matches;
}

/** @param {Match} a @param {Match} b */
export function bestFirst(a, b) {
  return Math.fround(b.score) - Math.fround(a.score) || a.place - b.place;
}
