// Cuts text into the terms that the index holds. It mirrors Tokens.java and Folding.java.

/** @typedef {{term: string, start: number, end: number, kind: 'word' | 'part' | 'joined' | 'signed'}} Token */

const SCRIPTS = ['Han', 'Hiragana', 'Katakana', 'Hangul', 'Thai', 'Lao', 'Khmer', 'Myanmar'];
const DENSE = `[ー${SCRIPTS.map(script => `\\p{sc=${script}}`).join('')}]`;
const LETTER = `(?!${DENSE})[\\p{L}\\p{Nd}]`;
const DENSE_LETTER = `(?=${DENSE})[\\p{L}\\p{Nd}]`;
const MARK = '[\\p{Mn}\\p{Mc}]';
const WORD = `(?:(?![\\u{10000}-\\u{10FFFF}])${LETTER}(?:\\+\\+|#)(?!\\p{L})|${LETTER}(?:${LETTER}|${MARK})*)`;
const WORDS = new RegExp(WORD, 'gu');
const RUNS = new RegExp(
  `(${WORD}(?:(?:::|__|[-_.'’])${WORD})*)|(${DENSE_LETTER}(?:${DENSE_LETTER}|${MARK})*)|` +
    '(?<![^\\0- ])[-!#$%&*+./:<=>?@\\\\^|~]{1,4}(?![^\\0- ])', 'gu');
const HUMPS = /(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/u;
const PLAIN = 'ßss æae œoe þth łl øo đd ðd ħh ıi ςσ \u0649\u064A \u0629\u0647'.split(' ');
export const UNSPACED = new RegExp(`^${DENSE}`, 'u');

/** @param {string} word */
function fold(word) {
  if (/^[!-~]*$/.test(word)) return word.toLowerCase();
  const bare = word.normalize('NFKD').replace(/[\u0300-\u036F]|[\u0591-\u05C7]|\u0640|[\u064B-\u065F]|\u0670| /g, '');
  return PLAIN.reduce((text, pair) => text.replaceAll(pair[0], pair.slice(1)), bare.normalize('NFC').toLowerCase());
}

/** @param {string} text @param {number} length */
export function clip(text, length) {
  return text.length > length ? `${text.slice(0, length).replace(/[\uD800-\uDBFF]$/, '')}…` : text;
}

/**
 * @param {string} text
 * @param {boolean} isQuery whether to leave out the parts of words, and single characters of pairs
 */
export function tokenize(text, isQuery) {
  /** @type {Token[]} */
  const tokens = [];
  /** @type {(kind: Token['kind'], start: number, end: number, term?: string) => Token} */
  const add = (kind, start, end, term = fold(text.slice(start, end))) => {
    const token = {term: clip(term, 64), start, end, kind};
    if (term) tokens.push(token);
    return token;
  };
  /** @param {Token[]} words */
  const join = words => {
    const joined = words.reduce((sum, {term}) => sum + (/\d$/.test(sum) && /^\d/.test(term) ? '.' : '') + term, '');
    const term = joined.replace(/^v(?=\d)/, '');
    add('joined', words[0].start, words[words.length - 1].end, term);
    return term;
  };
  for (const {0: run, 1: compound, 2: dense, index: start} of text.matchAll(RUNS)) {
    const end = start + run.length;
    if (compound) {
      const words = [...run.matchAll(WORDS)].map(({0: word, index}) => {
        let at = start + index;
        const token = add('word', at, at + word.length);
        const parts = isQuery ? [] : word.split(HUMPS);
        for (const part of parts.length > 1 ? parts : []) at = add('part', at, at + part.length).end;
        return token;
      });
      const whole = words.length > 1 ? join(words) : words[0].term;
      for (let from = 0, to = 1; to <= words.length; to++) {
        if (to === words.length || '.:'.includes(text[words[to - 1].end])) {
          if (to - from > 1 && to - from < words.length) join(words.slice(from, to));
          from = to;
        }
      }
      const sign = /[-.$@#%\\_:]*$/.exec(text.slice(Math.max(0, start - 2), start))?.[0] ?? '';
      const before = text[start - sign.length - 1] ?? ' ';
      if (sign && (before <= ' ' || '([{"\'`“‘,|='.includes(before)) && /^\p{L}/u.test(run)) {
        add('signed', start - sign.length, end, sign + whole);
      }
    } else if (dense) {
      let at = start;
      [...run].forEach((character, i, all) => {
        const next = at + character.length;
        if (!isQuery || all.length === 1) add('word', at, next);
        if (next < end) add('word', at, next + all[i + 1].length);
        at = next;
      });
    } else {
      add('signed', start, end);
    }
  }
  return tokens;
}

/** @param {string} text */
export function terms(text) {
  return tokenize(text, true).filter(token => token.kind === 'word').map(token => token.term);
}
