// A search dialog for the index in this folder: <script type="module" src="site-search/dialog.js"></script>
// It fetches nothing of the index until it is opened.
import {aim, land, partsOf} from './land.js';

/** @typedef {import('./search.js').Hit} Hit */

const settings = [...document.scripts].find(script => script.src === import.meta.url)?.dataset ?? {};
const label = settings.label ?? 'Search';
const PAGE = 10;

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag @param {Record<string, string>} attributes @param {(Node | string)[]} children
 */
function element(tag, attributes, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/** Nodes for a highlight, made without parsing HTML, which a strict policy forbids. @param {string} html */
function marked(html) {
  return partsOf(html).map((text, i) => (i % 2 ? element('mark', {}, text) : text));
}

const input = element('input', {
  type: 'text', role: 'combobox', placeholder: label, autocomplete: 'off', autocapitalize: 'off', spellcheck: 'false',
  enterkeyhint: 'go', dir: 'auto', 'aria-label': label, 'aria-autocomplete': 'list', 'aria-controls': 'site-search-hits',
  'aria-expanded': 'false',
});
const close = element('button', {type: 'button', 'aria-label': settings.close ?? 'Close'}, '✕');
const list = element('div', {id: 'site-search-hits', role: 'listbox', tabindex: '-1', 'aria-label': label});
const status = element('p', {role: 'status'});
const more = element('button', {type: 'button', hidden: ''}, settings.more ?? 'Show more');
const dialog = element('dialog', {id: 'site-search', 'aria-label': label},
  element('div', {class: 'site-search-bar'}, input, close), list, element('div', {class: 'site-search-foot'}, status, more));

/** @type {ReturnType<typeof import('./search.js').open> | undefined} */
let opened;
let asked = 0;
let limit = PAGE;

function index() {
  opened ??= import('./search.js').then(module => module.open());
  opened.catch(() => {
    opened = undefined;
  });
  return opened;
}

const options = () => [...list.querySelectorAll('a')];
const selected = () => options().findIndex(option => option.id === input.getAttribute('aria-activedescendant'));

/** @param {number} place */
function select(place) {
  input.removeAttribute('aria-activedescendant');
  options().forEach((option, i) => {
    option.setAttribute('aria-selected', String(i === place));
    if (i === place) input.setAttribute('aria-activedescendant', option.id);
  });
}

/** @param {Hit[]} hits */
function show(hits) {
  /** @type {Map<string, HTMLElement>} */
  const groups = new Map();
  hits.forEach((hit, i) => {
    const {url, headings, titleHtml, snippetHtml, date} = hit;
    const name = headings[0] ?? '';
    const group = groups.get(name) ??
      element('div', {role: 'group', 'aria-label': name}, element('div', {class: 'site-search-group', 'aria-hidden': 'true', dir: 'auto'}, name));
    groups.set(name, group);
    const option = element('a', {id: `site-search-hit-${i}`, href: url, role: 'option', tabindex: '-1', dir: 'auto'},
      element('small', {}, [headings.slice(1, -1).join(' › '), date].filter(Boolean).join(' · ')),
      element('strong', {}, ...titleHtml ? marked(titleHtml) : [url]),
      element('span', {}, ...marked(snippetHtml)));
    option.addEventListener('pointermove', () => select(options().indexOf(option)));
    option.addEventListener('click', event => {
      const staysHere = event.ctrlKey || event.metaKey || event.shiftKey;
      if (!staysHere) dialog.close();
      aim(option, hit, staysHere);
    });
    group.append(option);
  });
  list.replaceChildren(...groups.values());
  input.setAttribute('aria-expanded', String(hits.length > 0));
  more.hidden = hits.length < limit;
  select(0);
}

/** The page's language, with its regional forms, if the index has others too. @param {string[]} languages */
function languageFilter(languages) {
  const own = document.documentElement.lang.toLowerCase();
  const family = languages.filter(lang => lang.toLowerCase().split('-')[0] === own.split('-')[0]);
  return family.length && family.length < languages.length ? {lang: family} : {};
}

/** @param {string[]} versions */
function ownVersion(versions) {
  const declared = document.querySelector('meta[name="docsearch:version"]')?.getAttribute('content')?.split(',') ?? [];
  return [...declared, ...location.pathname.split('/')].find(name => name && versions.includes(name));
}

async function search() {
  const mine = ++asked;
  /** @type {Hit[]} */
  let hits = [];
  let message;
  try {
    const site = await index();
    const filters = settings.filters ? JSON.parse(settings.filters) : languageFilter(site.languages);
    if (input.value.trim()) ({hits} = await site.search(input.value, {limit, filters, version: ownVersion(site.versions ?? [])}));
    message = hits.length ? `${settings.results ?? 'Results'}: ${hits.length}${hits.length < limit ? '' : '+'}` : settings.empty ?? 'No results';
  } catch (error) {
    console.error(error);
    message = settings.failed ?? 'The search could not be loaded';
  }
  if (mine === asked) {
    show(hits);
    status.textContent = input.value.trim() && message;
  }
}

function openDialog() {
  attach();
  if (!dialog.open) dialog.showModal();
  input.focus();
  input.select();
  index();
}

input.addEventListener('input', () => {
  limit = PAGE;
  search().then(() => list.scrollTo(0, 0));
});
input.addEventListener('keydown', event => {
  const all = options();
  if (event.isComposing || !all.length) return;
  if (event.key === 'Enter') {
    all[selected()]?.click();
  } else if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
    select((selected() + (event.key === 'ArrowDown' ? 1 : all.length - 1)) % all.length);
    (selected() ? all[selected()] : list.firstElementChild?.firstElementChild)?.scrollIntoView({block: 'nearest'});
  } else {
    return;
  }
  event.preventDefault();
});
more.addEventListener('click', () => {
  limit += 2 * PAGE;
  input.focus();
  search();
});
close.addEventListener('click', () => dialog.close());
dialog.addEventListener('click', event => event.target === dialog && dialog.close());
document.addEventListener('click', event => {
  if (event.target instanceof Element && event.target.closest('[data-site-search]')) {
    event.preventDefault();
    openDialog();
  }
});
document.addEventListener('keydown', event => {
  const [target] = event.composedPath();
  const isTyping = target instanceof HTMLElement && (target.isContentEditable || target.matches('input, textarea, select'));
  const hasModifier = event.ctrlKey || event.metaKey;
  if (!event.altKey && (hasModifier ? !event.shiftKey && event.key?.toLowerCase() === 'k' : event.key === '/' && !isTyping && !event.defaultPrevented)) {
    event.preventDefault();
    openDialog();
  }
});

const style = element('link', {rel: 'stylesheet', href: new URL('dialog.css', import.meta.url).href});
const button = element('button', {
  id: 'site-search-button', type: 'button', 'data-site-search': '', 'aria-haspopup': 'dialog', 'aria-keyshortcuts': 'Control+K Meta+K /',
}, label, element('kbd', {'aria-hidden': 'true'}, /Mac|iP/.test(navigator.platform) ? '⌘K' : 'Ctrl K'));

// A router may replace the body or the head, and restore a copy of the old ones.
function attach() {
  if (!style.isConnected) document.head.append(style);
  if (!dialog.isConnected) {
    for (const copy of document.querySelectorAll('#site-search, #site-search-button')) copy.remove();
    dialog.close();
    document.body.append(dialog);
  }
  if (style.sheet && !document.querySelector('[data-site-search]')) document.body.append(button);
  for (const parent of [document.documentElement, document.head, document.body]) changes.observe(parent, {childList: true});
}

const changes = new MutationObserver(attach);
style.addEventListener('load', attach);
attach();
land();
