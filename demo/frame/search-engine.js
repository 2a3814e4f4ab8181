// Finds and ranks the entries of the index. The build writes that, and copies MiniSearch here.
import MiniSearch from './minisearch.js';

const MIN_FUZZY_LENGTH = 5;
const WEIGHTS = { page: 2, section: 1.3, name: 1, demo: 1 };

/** The words of a text. `row-height` and `rowHeight` are both "row" and "height". */
const wordsOf = (text) =>
  text
    .replaceAll(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];

/** Adds each name as one word, so that "rowheight" finds it too. */
const termsOf = (text) => [
  ...wordsOf(text),
  ...(text.match(/\w+(-\w+)+|\w*[a-z][A-Z]\w*/g) ?? []).map((name) => wordsOf(name).join('')),
];

const isNamed = ({ title }, query) =>
  title.split(', ').some((name) => wordsOf(name).join('') === wordsOf(query).join(''));

/** Loads the index, and gives a function from a query to its entries, the best first. */
export async function loadSearch() {
  const response = await fetch(new URL('search-index.json', import.meta.url));
  if (!response.ok) throw new Error(`The index did not load: ${response.status}.`);
  const entries = await response.json();
  const index = new MiniSearch({
    fields: ['title', 'place', 'text'],
    tokenize: termsOf,
    searchOptions: {
      tokenize: wordsOf,
      prefix: true,
      combineWith: 'AND',
      boost: { title: 4, place: 0.5 },
      boostDocument: (id) => WEIGHTS[entries[id].kind],
    },
  });
  index.addAll(entries.map((entry, id) => ({ ...entry, id })));

  return (query) => {
    let hits = index.search(query);
    // A slip of the finger is forgiven only when nothing matches as typed.
    if (hits.length === 0) {
      hits = index.search(query, { fuzzy: (term) => term.length >= MIN_FUZZY_LENGTH && 0.25 });
    }
    return hits
      .map(({ id, terms }) => ({ ...entries[id], terms, isNamed: isNamed(entries[id], query) }))
      .sort((a, b) => b.isNamed - a.isNamed);
  };
}
