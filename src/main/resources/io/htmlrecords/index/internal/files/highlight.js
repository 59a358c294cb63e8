// Turns plain text into HTML, with <mark> around what a query matched.
import {UNSPACED, tokenize} from './words.js';

const SNIPPET_WORDS = 30;

/**
 * @param {string} text
 * @param {Set<string>} found the terms that matched
 * @param {string} prefix the word that is still being typed, or ''
 * @param {boolean} isSnippet whether to keep only the words around the most matches
 */
export function highlight(text, found, prefix, isSnippet) {
  const tokens = tokenize(text, false);
  const marked = new Uint8Array(text.length);
  for (const {term, start, end, kind} of tokens) {
    const isBegun = prefix && term.startsWith(prefix) && kind !== 'joined' && term.length === end - start;
    // Where the words of a compound are marked, its joints need not be.
    if (isBegun || (found.has(term) && !(kind === 'joined' && marked[start]))) marked.fill(1, start, isBegun ? start + prefix.length : end);
  }
  let [from, to] = [0, text.length];
  const words = tokens.filter((token, i) => token.kind === 'word' && token.start !== tokens[i - 1]?.start);
  const length = SNIPPET_WORDS * (2 * words.filter(({term}) => UNSPACED.test(term)).length > words.length ? 2 : 1);
  if (isSnippet && words.length > length) {
    const places = words.flatMap(({start, end}, i) => (marked.subarray(start, end).includes(1) ? [i] : []));
    const counts = places.map((place, i) => places.slice(i, i + length).filter(other => other < place + length * 0.75).length);
    const densest = places[counts.indexOf(counts.reduce((a, b) => Math.max(a, b), 0))] ?? 0;
    const first = Math.max(0, Math.min(densest - (length >> 2), words.length - length));
    from = first ? words[first].start : 0;
    to = first + length < words.length ? words[first + length - 1].end : to;
  }
  let html = '';
  for (let at = from, next = from; at < to; at = next) {
    while (next < to && marked[next] === marked[at]) next++;
    const part = text.slice(at, next).replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
    html += marked[at] ? `<mark>${part}</mark>` : part;
  }
  return (from ? '…' : '') + html + (to < text.length ? '…' : '');
}
