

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
const UNSPACED = new RegExp(`^${DENSE}`, 'u');

function fold(word) {
  if (/^[!-~]*$/.test(word)) return word.toLowerCase();
  const bare = word.normalize('NFKD').replace(/[\u0300-\u036F]|[\u0591-\u05C7]|\u0640|[\u064B-\u065F]|\u0670| /g, '');
  return PLAIN.reduce((text, pair) => text.replaceAll(pair[0], pair.slice(1)), bare.normalize('NFC').toLowerCase());
}

function clip(text, length) {
  return text.length > length ? `${text.slice(0, length).replace(/[\uD800-\uDBFF]$/, '')}…` : text;
}

function tokenize(text, isQuery) {
  const tokens = [];
  const add = (kind, start, end, term = fold(text.slice(start, end))) => {
    const token = {term: clip(term, 64), start, end, kind};
    if (term) tokens.push(token);
    return token;
  };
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

function terms(text) {
  return tokenize(text, true).filter(token => token.kind === 'word').map(token => token.term);
}


function readQuery(query, synonyms) {
  const text = clip(query, 512).replace(/[\uFF61-\uFF9F]+/g, kana => kana.normalize('NFKC'));
  const tokens = tokenize(text, true);
  const own = tokens.filter(token => token.kind === 'word');
  const found = (own.length ? own : tokens).slice(0, 32);
  const words = found.map(token => token.term);
  const readings = [];
  words.forEach((word, i) => {
    readings.push({from: i, to: i + 1, terms: [word], way: 'same', typos: 0});
    for (const other of otherNumbers(word)) readings.push({from: i, to: i + 1, terms: [other], way: 'variant', typos: 0});
    if (i > 0 && text[found[i].start - 1] === ' ') {
      readings.push({from: i - 1, to: i + 1, terms: [words[i - 1] + word], way: 'variant', typos: 0});
    }
  });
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

function otherNumbers(word) {
  const stem = word.slice(0, -1);
  if (!/^[a-z]{3,}$/.test(word)) return [];
  if (/..ies$/.test(word)) return [`${word.slice(0, -3)}y`, stem];
  if (/.(s|x|z|ch|sh)es$/.test(word)) return [word.slice(0, -2), stem];
  if (/(ss|us|x|z|ch|sh)$/.test(word)) return [`${word}es`];
  return [word.endsWith('s') ? stem : /[^aeiou]y$/.test(word) ? `${stem}ies` : `${word}s`];
}

function typosAllowed(word) {
  if (!/^\p{L}{3,}$/u.test(word) || UNSPACED.test(word) || [...word].length < word.length) return 0;
  return word.length < 7 ? 1 : 2;
}

function typosBetween(a, b) {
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


async function fetchJson(url, options) {
  const reply = await fetch(url, options);
  if (!reply.ok) throw new Error(`${url}: HTTP ${reply.status}`);
  return reply.json();
}

class Contents {
  static async load(base) {
    const entry = await fetchJson(new URL('index.json', base), {cache: 'no-cache'});
    if (entry.format !== '1') throw new Error(`${base}: the index has format ${entry.format}; reload the page`);
    return new Contents(base, entry);
  }

  constructor(base, entry) {
    this.base = base;
    this.entry = entry;
    this.pieces = new Map();
  }

  piece(name) {
    const piece = this.pieces.get(name) ?? fetchJson(new URL(`pieces/${name}.json`, this.base));
    this.pieces.set(name, piece);
    return piece;
  }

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

  async postings(term) {
    const listed = (await this.range(this.entry.terms, term, `${term}\0`, 1))[0]?.[1] ?? [0];
    const list = typeof listed[1] === 'string' ? await this.piece(listed[1]) : listed;
    const weights = new Map();
    for (let i = 1, passage = 0; i < list.length; i += 2) {
      passage += list[i];
      weights.set(passage, list[i + 1]);
    }
    return {count: list[0], weights};
  }

  async startingWith(prefix, most) {
    return (await this.range(this.entry.terms, prefix, `${prefix}\uFFFF`, most)).map(([term, [count]]) => ({term, count}));
  }

  async similar(word, anyStart) {
    const longer = more => word[0] + String.fromCharCode(48 + word.length + more);
    const ranges = [[longer(-typosAllowed(word)), longer(typosAllowed(word) + 1)]];
    if (anyStart) ranges.push(...[word, word.slice(1)].map(tail => [`~${tail} `, `~${tail}!`]));
    const found = await Promise.all(ranges.map(([from, to]) => this.range(this.entry.spellings, from, to)));
    return found.flat().map(([key]) => key.slice(key.indexOf(' ') + 1));
  }

  async passage(number) {
    const key = number.toString(36).padStart(5, '0');
    const [[, [headings, position, ...rest]]] = await this.range(this.entry.passages, key, `${key}\0`, 1);
    const records = [];
    for (let i = 0, url = ''; i < rest.length; i += 2) {
      url = rest[i] || url;
      records.push({url, text: rest[i + 1]});
    }
    return {headings, position, records};
  }
}


const SHARE = {same: 1, written: 1, variant: 0.7, completed: 0.35};
const WRITTEN = 80;
const MOST_SCANNED = 400;
const MOST_EXPANSIONS = 8;
const RARE = 5;

async function match(contents, {words, endsOpen, readings}) {
  const found = [];
  const look = async reading => {
    let postings = await contents.postings(reading.terms[0]);
    for (const term of postings.count ? reading.terms.slice(1) : []) {
      const other = (await contents.postings(term)).weights;
      const both = [...postings.weights].filter(([number]) => other.has(number));
      postings = {count: both.length, weights: new Map(both.map(([n, weight]) => [n, Math.min(weight, other.get(n) ?? 0)]))};
    }
    if (postings.count) found.push({...reading, ...postings});
  };
  const covering = word => found.filter(({from, to}) => from <= word && word < to);
  const commonest = word => Math.max(0, ...covering(word).map(({count}) => count));

  const complete = async ({from, to, terms: [prefix]}) => {
    const longer = (await contents.startingWith(prefix, MOST_SCANNED)).filter(({term}) => term !== prefix && !term.endsWith(' '));
    const common = longer.sort((a, b) => b.count - a.count).slice(0, MOST_EXPANSIONS);
    await Promise.all(common.map(({term}) => look({from, to, terms: [term], way: 'completed', typos: 0})));
  };
  const respell = async (word, from) => {
    const allowed = typosAllowed(word);
    if (!allowed || commonest(from) >= RARE) return;
    const isUnknown = commonest(from) === 0;
    const anyStart = isUnknown && allowed > 1;
    const similar = await contents.similar(word, anyStart);
    if (anyStart) similar.push(word.slice(1), word[1] + word[0] + word.slice(2));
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

  const matches = new Map();
  let rarities = 0;
  let assumed = 0;
  words.forEach((_, word) => {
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

function bestFirst(a, b) {
  return b.words - a.words || a.typos - b.typos || Math.fround(b.score) - Math.fround(a.score);
}

const SNIPPET_WORDS = 30;

function highlight(text, found, prefix, isSnippet) {
  const tokens = tokenize(text, false);
  const marked = new Uint8Array(text.length);
  for (const {term, start, end, kind} of tokens) {
    const isBegun = prefix && term.startsWith(prefix) && kind !== 'joined' && term.length === end - start;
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


const REREAD = 8;
const TOGETHER = 1.8;

export async function open(folder = new URL('.', import.meta.url)) {
  if (!globalThis.location && !/^https?:/.test(String(folder))) throw new Error(`Outside a browser, open needs an http URL, not ${folder}`);
  const base = new URL(String(folder).replace(/\/?$/, '/'), globalThis.location?.href);
  let contents = await Contents.load(base);
  return {
    languages: contents.entry.languages,
    async search(text, options = {}) {
      try {
        return {hits: await answer(contents, text, options)};
      } catch {
        contents = await Contents.load(base);
        return {hits: await answer(contents, text, options)};
      }
    },
  };
}

async function answer(contents, text, {limit = 10, filters = {}}) {
  const query = readQuery(text, contents.entry.synonyms);
  if (!query.words.length) return [];
  const [{matches, found}, allows] = await Promise.all([match(contents, query), filter(contents, filters)]);
  const allowed = matches.filter(({number}) => allows(number));
  const complete = allowed.filter(({words}) => words === query.words.length);
  const ranked = (complete.length ? complete : allowed).sort((a, b) => bestFirst(a, b) || a.number - b.number);
  const sections = await distinct(contents, ranked, Math.max(limit, REREAD));

  const best = sections.splice(0, REREAD);
  const phrase = ` ${query.words.join(' ')}`;
  for (const section of query.words.length > 1 ? best : []) {
    const texts = [...section.headings, ...section.records.map(record => record.text)];
    if (texts.some(part => ` ${terms(part).join(' ')}`.includes(phrase))) section.score *= TOGETHER;
  }
  best.sort((a, b) => bestFirst(a, b) || a.position - b.position);

  const marked = new Set(found.flatMap(reading => reading.terms));
  const prefix = query.endsOpen ? query.words[query.words.length - 1] : '';
  return [...best, ...sections].slice(0, limit).map(({headings, records}) => {
    const title = headings[headings.length - 1] ?? '';
    const ratings = records.map(record => rate(record.text || title, found, query.words.length));
    const at = !records[0].text && ratings[0] >= 2 * query.words.length ? 0 : ratings.indexOf(Math.max(...ratings));
    const shown = records[at].text || (records[at + 1]?.text ?? '');
    return {
      url: link(contents, records[at].url), title, text: shown, headings: [...headings],
      titleHtml: highlight(title, marked, prefix, false), snippetHtml: highlight(shown, marked, prefix, true),
    };
  });
}

async function filter(contents, filters) {
  const fields = await Promise.all(Object.entries(filters).map(async ([field, values]) => {
    const spellings = await Promise.all([values].flat().map(value => contents.startingWith(` :${field}\n${String(value).toLowerCase()}\n`)));
    return Promise.all(spellings.flat().map(({term}) => contents.postings(term)));
  }));
  return (/** @type {number} */ number) => fields.every(anyOf => anyOf.some(({weights}) => weights.has(number)));
}

async function distinct(contents, ranked, most) {
  const sections = [];
  const seen = new Set();
  while (ranked.length && sections.length < most) {
    const next = ranked.splice(0, most - sections.length).map(async found => ({...found, ...await contents.passage(found.number)}));
    for (const section of await Promise.all(next)) {
      const url = section.records[0].url || String(section.number);
      const place = JSON.stringify([url.replace(/#(?![/!]).*/, ''), section.headings]);
      if (!seen.has(url) && !seen.has(place)) sections.push(section);
      seen.add(url).add(place);
    }
  }
  return sections;
}

function rate(text, found, count) {
  const words = new Set();
  let isCompound = false;
  let opens = false;
  for (const {term, start, kind} of tokenize(text, false)) {
    for (const {from, to} of found.filter(reading => reading.terms.includes(term))) {
      for (let word = from; word < to; word++) words.add(word);
      isCompound ||= to - from > 1 || kind === 'signed';
      opens ||= start === 0;
    }
  }
  return 2 * words.size + (words.size < count ? 0 : 2 * Number(isCompound) + Number(opens));
}

function link({base, entry: {root}}, url) {
  if (root && /^\/(?!\/)/.test(url)) return new URL(root, base).pathname + url.slice(1);
  return /^(https?:\/\/|[^:/?#]*([/?#]|$))/i.test(url) ? url : '#';
}
