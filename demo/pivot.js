const { loadTable, pivot } = DataMatrix;
const byId = (id) => document.getElementById(id);
const matrix = byId('pivot');
const format = byId('format').elements;
const PENGUINS = new File([globalThis.penguinsCsv], 'penguins.csv');

/** The file that was last chosen, which may have been refused, and what stops its load. */
let chosen;
let loading;
/** The file on show. */
let shown;

function readingOptions() {
  const text = (name) => format[name].value || undefined;
  const count = (name) => (format[name].value ? format[name].valueAsNumber : undefined);
  return {
    delimiter: text('delimiter'),
    encoding: text('encoding'),
    locale: text('locale'),
    sheet: text('sheet'),
    skipRows: count('skipRows'),
    headerRows: count('headerRows'),
    textFields: text('textFields')
      ?.split(',')
      .map((name) => name.trim()),
    typed: format.typed.checked,
  };
}

/** Starts a file on the two fields with the fewest distinct values, and on text before numbers. */
function firstLayout(file, table) {
  const hasSpecies = file === PENGUINS && table.fields.some(({ name }) => name === 'Species');
  if (hasSpecies) return { rows: ['Species', 'Sex'], columns: ['Island'] };
  const plainest = table.fields
    .map(({ name, type }) => {
      const { size } = new Set(table.column(name, 1000).map(String));
      const variety = (size > 1 ? size : 1000) * (type === 'text' ? 1 : 5);
      return { variety, entry: { field: name, top: size > 30 ? 10 : undefined } };
    })
    .sort((a, b) => a.variety - b.variety)
    .map(({ entry }) => entry);
  return plainest.length > 1
    ? { rows: [plainest[1]], columns: [plainest[0]] }
    : { rows: plainest, columns: [] };
}

async function load(file) {
  if (file !== chosen) byId('format').reset();
  chosen = file;
  loading?.abort();
  const { signal } = (loading = new AbortController());
  const onProgress = (value) => Object.assign(byId('progress'), { value, hidden: false });
  try {
    const table = await loadTable(file, { ...readingOptions(), signal, onProgress });
    // `pivotedBy` works in slices, so that millions of records do not stop the page.
    const description = { ...firstLayout(file, table), totals: true };
    show(file, table, await pivot(table).pivotedBy(description, signal));
  } catch (error) {
    if (signal.aborted) return;
    byId('error').textContent = `${file.name} was not loaded. ${error.message}`;
    byId('reading').open = true;
  }
  byId('progress').hidden = true;
}

function show(file, table, source) {
  matrix.source = source;
  // What the user arranged for one file means nothing for the next.
  if (file !== shown) matrix.state = undefined;
  shown = file;

  const records = `${table.length.toLocaleString('en')} record${table.length === 1 ? '' : 's'}`;
  byId('summary').textContent = `${file.name}: ${records}, ${table.fields.length} fields`;
  byId('error').textContent = '';
  byId('notes').replaceChildren(
    ...table.warnings.map((textContent) =>
      Object.assign(document.createElement('li'), { textContent }),
    ),
  );
}

for (const [id, type] of [
  ['export', 'csv'],
  ['export-xlsx', 'xlsx'],
]) {
  byId(id).addEventListener('click', () =>
    matrix
      .download(`${shown.name.replace(/\.\w+$/, '')}-pivot.${type}`)
      .catch((error) => (byId('error').textContent = error.message)),
  );
}

byId('format').addEventListener('change', () => load(chosen));
byId('penguins').addEventListener('click', () => load(PENGUINS));
byId('open').addEventListener('click', () => byId('file').click());
byId('file').addEventListener('change', ({ target }) => {
  if (target.files[0]) load(target.files[0]);
  // So that a file can be chosen again once it has been fixed.
  target.value = '';
});

for (const type of ['dragover', 'dragleave', 'drop']) {
  document.addEventListener(type, (event) => {
    event.preventDefault();
    document.body.classList.toggle('dropping', type === 'dragover');
    const [file] = event.dataTransfer.files;
    if (type === 'drop' && file) load(file);
  });
}

load(PENGUINS);
