// Finds the terms that may stand for a query's words. It mirrors Lookup.java and Forms.java, which explain the numbers.
import {isSpelled, otherNumbers, typosAllowed, typosBetween} from './query.js';

/**
 * @typedef {import('./query.js').Reading} Reading
 * @typedef {import('./contents.js').Contents} Contents
 * @typedef {Reading & import('./contents.js').Postings & {trust: number}} Found
 */

const ENGLISH_ENDING = /^(.)\1?(e?[sd]?|y|i?e[sd]|ings?|ers?|(at)?ions?|ments?|ly|ive|able|ness|[ae]nce|ity|al)$/;
const MOST_EXPANSIONS = 8;
const RARE = 5;
const GUESSED = 0.9;

/** @param {Contents} contents @param {string} word @returns {Promise<{stem: string, isGuess: boolean, forms: string[], near: string[]}>} */
async function familyOf(contents, word) {
  const languages = Object.keys(contents.entry.small ?? {}).join();
  const family = {stem: '', isGuess: true, forms: /** @type {string[]} */ ([]), near: /** @type {string[]} */ ([])};
  const shortest = Math.max(Math.min(3, word.length), word.length - 5);
  for (let cut = word.length; languages && cut >= shortest; cut--) {
    const stem = word.slice(0, cut);
    const families = (await contents.startingWith(`${stem} =`)).map(({term}) => term.slice(cut + 2, -1).split(' '));
    const own = families.filter(forms => forms.includes(word));
    const mayEnd = languages === 'en' ? ENGLISH_ENDING.test(word.slice(cut - 1)) : word.length < 2 * cut;
    if (own.length && family.isGuess) Object.assign(family, {stem, isGuess: false, forms: own.flat()});
    else if (families.length && mayEnd && !family.stem) Object.assign(family, {stem, forms: families.flat()});
    if (languages !== 'en' && cut >= 4 && (cut >= 6 || word.length - cut <= 2)) family.near.push(...families.flat());
  }
  if (languages !== 'en' && family.stem.length >= 4) {
    family.near.push(...(await commonestAfter(contents, family.stem, 1)).filter(term => term.length <= family.stem.length + 6));
  }
  return family;
}

/** @param {Contents} contents @param {string} prefix @param {number} longer */
async function commonestAfter(contents, prefix, longer) {
  const terms = (await contents.startingWith(prefix, 400)).filter(({term}) => term.length >= prefix.length + longer && !term.endsWith(' '));
  return terms.sort((a, b) => b.count - a.count).slice(0, MOST_EXPANSIONS).map(({term}) => term);
}

/** The words that begin or end with this one. @param {Contents} contents @param {string} word @param {string} stem @param {boolean} anyEnd */
async function compoundsOf(contents, word, stem, anyEnd) {
  const heads = await commonestAfter(contents, stem || word, word.length + 3 - (stem || word).length);
  for (const end of stem ? [stem] : [word, word.slice(0, -1), word.slice(0, -2)]) {
    const keys = end.length < 4 || !anyEnd ? [] : await contents.startingWith(` <${[...end].reverse().join('')}`, 400);
    const tails = keys.map(({term}) => term.split(' ')).filter(key => key[1].length > end.length + 3).map(key => key[2]);
    if (tails.length) return [...heads, ...tails.sort((a, b) => a.length - b.length).slice(0, 3)];
  }
  return heads;
}

/** @param {Contents} contents @param {import('./query.js').Query} query @returns {Promise<Found[]>} */
export async function lookUp(contents, {words, traits, endsOpen, readings}) {
  /** @type {Found[]} */
  const found = [];
  /** @param {string[]} terms */
  const anyOf = async terms => {
    const all = await Promise.all(terms.map(term => contents.postings(term)));
    const values = new Map(all[0]?.values);
    for (const other of all.slice(1)) other.values.forEach((value, number) => void values.set(number, Math.max(value, values.get(number) ?? 0)));
    return {count: Math.max(values.size, ...all.map(({count}) => count)), values};
  };
  /** @param {Reading} reading @param {number} trust @param {string[][]} groups a passage needs a term of each */
  const look = async (reading, trust = 1, groups = reading.terms.map(term => [term])) => {
    let postings = await anyOf(groups[0]);
    for (const group of postings.count ? groups.slice(1) : []) {
      const other = (await anyOf(group)).values;
      const both = [...postings.values].filter(([number]) => other.has(number));
      postings = {count: both.length, values: new Map(both.map(([n, value]) => [n, Math.min(value, other.get(n) ?? 0)]))};
    }
    if (postings.count) found.push({...reading, ...postings, trust});
  };
  /** @param {number} from @param {Reading['way']} way @param {string[]} terms @param {number} trust */
  const lookAtAny = (from, way, terms, trust = 1, typos = 0) => look({from, to: from + 1, terms, way, typos}, trust, [terms]);
  /** @param {number} word */
  const covering = word => found.filter(({from, to}) => from <= word && word < to);

  /** @param {number} i */
  const isPlain = i => traits[i].role === 'full' && !traits[i].isExact && isSpelled(words[i]);

  /** @param {string} word @param {number} i */
  const inflect = async (word, i) => {
    const {isCamel} = traits[i];
    if (isCamel) await lookAtAny(i, 'variant', [`${word} ^ `]);
    if (!isPlain(i)) return;
    const {stem, isGuess, forms, near} = await familyOf(contents, word);
    const others = [...new Set([...isGuess ? [] : forms, ...otherNumbers(word)])].filter(form => form !== word);
    const isSought = traits.filter(({role}) => role === 'full').length === 1 || (await anyOf([word, ...forms])).count < RARE;
    const parts = contents.entry.compounds && word.length > 3 ? await compoundsOf(contents, word, stem, isSought) : [];
    await Promise.all([
      lookAtAny(i, 'form', others, isCamel ? 0.6 : 1),
      lookAtAny(i, 'form', isGuess ? forms : [], isCamel ? 0.6 : GUESSED),
      lookAtAny(i, 'part', [...new Set([...near, ...parts])].filter(term => term !== word && !others.includes(term) && !forms.includes(term)), GUESSED),
    ]);
  };

  /** @param {number} i */
  const join = async i => {
    for (const joint of i > 0 && isPlain(i - 1) ? ['', 's', 'n'] : []) {
      const {forms} = await familyOf(contents, words[i - 1] + joint + words[i]);
      await look({from: i - 1, to: i + 1, terms: forms, way: 'form', typos: 0}, GUESSED, [forms]);
    }
  };

  /** @param {string} word @param {number} from */
  const part = async (word, from) => {
    for (let cut = word.length - 4; word.length >= 9 && cut >= 4; cut--) {
      const first = await familyOf(contents, word.slice(0, cut));
      const head = first.forms;
      const isWhole = !first.isGuess || head.includes(word.slice(0, cut).replace(/[sn]$/, ''));
      const last = isWhole ? await familyOf(contents, word.slice(cut)) : null;
      const tail = [...new Set([...last?.forms ?? [], ...last?.near ?? []])];
      if (tail.length) {
        await look({from, to: from + 1, terms: [...head, ...tail], way: 'form', typos: 0}, GUESSED, [head, tail]);
        return Promise.all([head, tail].map(terms => lookAtAny(from, 'part', terms, 0.4)));
      }
    }
  };

  /** @param {string} word @param {number} from */
  const respell = async (word, from) => {
    const allowed = typosAllowed(word);
    const count = Math.max(0, ...covering(from).filter(({trust}) => trust === 1).map(reading => reading.count));
    const isPart = covering(from).some(({way}) => way === 'part');
    const doubt = count ? 0.1 : isPart ? 0.3 : covering(from).length ? 0.7 : 1;
    if (!allowed || count >= RARE || traits[from].role !== 'full' || traits[from].quote) return;
    const anyStart = !count && allowed > 1;
    const similar = await contents.similar(word, anyStart);
    if (anyStart) similar.push(word.slice(1), word[1] + word[0] + word.slice(2));
    const others = [...new Set(similar)].filter(typosAllowed).sort()
      .map(term => ({term, typos: typosBetween(word, term)}))
      .filter(({typos}) => typos > 0 && typos <= allowed)
      .sort((a, b) => a.typos - b.typos).slice(0, MOST_EXPANSIONS);
    await Promise.all(others.map(async ({term, typos}) => {
      const trust = doubt * (typos > others[0].typos ? 0.3 : 1);
      await lookAtAny(from, 'same', [term], trust, typos);
      if (trust > 0.5) await lookAtAny(from, 'form', (await familyOf(contents, term)).forms.filter(form => form !== term), trust, typos);
    }));
    for (let cut = 3; !count && cut <= word.length - 3; cut++) {
      await look({from, to: from + 1, terms: [word.slice(0, cut), word.slice(cut)], way: 'variant', typos: 0});
    }
    if (!count) await lookAtAny(from, 'variant', [`${word} ^ `]);
  };

  const open = readings.filter(({from, to, terms, way}) =>
    endsOpen && from < to && to === words.length && (way === 'written' || terms.join(' ') === words[to - 1]));
  await Promise.all([
    ...readings.map(reading => look(reading, reading.typos ? 0.3 : 1)),
    ...words.map(inflect),
    ...open.map(async ({from, to, terms: [prefix]}) => {
      const terms = await commonestAfter(contents, prefix, 1);
      await look({from, to, terms, way: 'completed', typos: 0}, 1, [terms]);
    }),
  ]);
  await Promise.all(words.map(respell));
  if (contents.entry.compounds) await Promise.all(words.flatMap((word, i) => (isPlain(i) ? [part(word, i), join(i)] : [])));
  return found;
}
