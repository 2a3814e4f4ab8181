// The search dialog. The engine and the index load when it is first opened.
const HINT = 'Try an attribute or a topic. The arrow keys choose a result, and Enter opens it.';
const MAX_RESULTS = 20;
const CONTEXT_LENGTH = 30;
const EXCERPT_LENGTH = 140;

const root = new URL('..', import.meta.url);
const dialog = document.getElementById('search');
const input = dialog.querySelector('input');
const list = dialog.querySelector('[role="listbox"]');
const status = dialog.querySelector('[role="status"]');
let loading;
let search;

function element(tag, ...children) {
  const node = document.createElement(tag);
  node.append(...children);
  return node;
}

/** Terms hold only letters and digits, so they need no escaping in a pattern. */
const patternOf = (terms) => new RegExp(`(${terms.join('|')})`, 'i');

const marked = (text, terms) =>
  text.split(patternOf(terms)).map((part, at) => (at % 2 ? element('mark', part) : part));

function excerptOf({ text, terms, kind, isNamed }) {
  const match = isNamed || kind === 'name' ? 0 : text.search(patternOf(terms));
  const start = text.lastIndexOf(' ', match - CONTEXT_LENGTH) + 1;
  return (start > 0 ? '… ' : '') + text.slice(start, start + EXCERPT_LENGTH);
}

function optionOf(result, index) {
  const option = element(
    'a',
    element(result.kind === 'name' ? 'code' : 'strong', ...marked(result.title, result.terms)),
    element('small', result.place),
    element('span', ...marked(excerptOf(result), result.terms)),
  );
  const href = new URL(result.address, root);
  Object.assign(option, { href, id: `search-result-${index}`, role: 'option', tabIndex: -1 });
  return option;
}

const chosen = () => list.querySelector('[aria-selected="true"]');

function choose(option) {
  for (const other of list.children) other.setAttribute('aria-selected', other === option);
  if (option) input.setAttribute('aria-activedescendant', option.id);
  else input.removeAttribute('aria-activedescendant');
}

function summaryOf(count, query) {
  if (count === 0) return `Nothing was found for “${query}”.`;
  if (count === 1) return 'One result';
  return count > MAX_RESULTS ? `The best ${MAX_RESULTS} of ${count} results` : `${count} results`;
}

function showResults() {
  if (!search) return;
  const query = input.value.trim();
  const results = search(query);
  list.replaceChildren(...results.slice(0, MAX_RESULTS).map(optionOf));
  list.hidden = results.length === 0;
  list.scrollTop = 0;
  input.setAttribute('aria-expanded', !list.hidden);
  choose(list.firstChild);
  status.textContent = query ? summaryOf(results.length, query) : HINT;
}

async function load() {
  status.textContent = 'Loading…';
  try {
    const { loadSearch } = await import('./search-engine.js');
    search = await loadSearch();
    showResults();
  } catch {
    loading = undefined;
    status.textContent = 'The search did not load. Close it and try again.';
  }
}

function open() {
  if (!dialog.open) dialog.showModal();
  input.select();
  loading ??= load();
}

input.addEventListener('input', showResults);
input.addEventListener('keydown', async (event) => {
  if (event.isComposing) return;
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step && !list.hidden) {
    event.preventDefault();
    const options = [...list.children];
    choose(options.at((options.indexOf(chosen()) + step) % options.length));
    chosen().scrollIntoView({ block: 'nearest' });
  } else if (event.key === 'Enter') {
    event.preventDefault();
    // A quick typist can be done before the index has come.
    await loading;
    if (dialog.open) chosen()?.click();
  }
});
list.addEventListener('pointermove', ({ target }) => choose(target.closest('a') ?? chosen()));
// A click on the backdrop has the dialog itself as its target.
dialog.addEventListener('click', ({ target }) => {
  if (target === dialog || target.closest('a, button')) dialog.close();
});

document.getElementById('open-search').addEventListener('click', open);
addEventListener('keydown', (event) => {
  const isTyping = event.target.closest?.('input, textarea, select, data-matrix');
  const isWanted =
    event.ctrlKey || event.metaKey ? event.key === 'k' : event.key === '/' && !isTyping;
  if (!isWanted || event.defaultPrevented) return;
  event.preventDefault();
  open();
});
