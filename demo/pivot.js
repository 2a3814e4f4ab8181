const { loadTable, pivot, toCsv } = DataMatrix;
const byId = (id) => document.getElementById(id);
const layout = byId('layout').elements;
const format = byId('format').elements;
const AXES = ['rows', 'columns'];
const PENGUINS = new File([globalThis.penguinsCsv], 'penguins.csv');

/** The file that was last chosen, which may have been refused, and what stops its load. */
let chosen;
let loading;
/** The file on show, its table, and the fields on each axis. */
let shown = { table: undefined, fields: [], rows: [], columns: [] };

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
function firstLayout(table) {
  const variety = ({ name, type }) => {
    const { size } = new Set(table.column(name, 1000).map(String));
    return (size > 1 ? size : 1000) * (type === 'text' ? 1 : 5);
  };
  const plainest = table.fields.toSorted((a, b) => variety(a) - variety(b)).map(({ name }) => name);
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
    show(file, await loadTable(file, { ...readingOptions(), signal, onProgress }));
  } catch (error) {
    if (signal.aborted) return;
    byId('error').textContent = `${file.name} was not loaded. ${error.message}`;
    byId('reading').open = true;
  }
  byId('progress').hidden = true;
}

function show(file, table) {
  const fields = table.fields.map(({ name }) => name);
  if (file !== shown.file || String(fields) !== String(shown.fields)) {
    shown =
      file === PENGUINS && fields.includes('Species')
        ? { rows: ['Species', 'Sex'], columns: ['Island'] }
        : firstLayout(table);
    layout.value.replaceChildren(...optionsFor('Records', fields));
  }
  Object.assign(shown, { file, table, fields });
  byId('summary').textContent = `${file.name}: ${countOf(table)}, ${fields.length} fields`;
  draw();
}

const countOf = ({ length }) => `${length.toLocaleString('en')} record${length === 1 ? '' : 's'}`;

const optionsFor = (none, fields) => [
  new Option(none, ''),
  ...fields.map((field) => new Option(field || '(no name)', field)),
];

function drawFields(axis) {
  const select = byId(axis).querySelector('select');
  const unused = shown.fields.filter((field) => !AXES.some((any) => shown[any].includes(field)));
  select.replaceChildren(...optionsFor('Add a field…', unused));
  const buttons = shown[axis].map((field) => {
    const button = document.createElement('button');
    Object.assign(button, { type: 'button', className: 'quiet', textContent: `${field} ×` });
    button.ariaLabel = `Remove ${field}`;
    button.addEventListener('click', () => {
      shown[axis] = shown[axis].filter((other) => other !== field);
      draw();
      select.focus();
    });
    return button;
  });
  byId(axis)
    .querySelector('span')
    .replaceChildren(...buttons);
}

function draw() {
  AXES.forEach(drawFields);
  const value = layout.value.value || undefined;
  if (!value) layout.aggregate.value = 'count';
  layout.aggregate.disabled = !value;
  byId('behind').textContent = '';
  byId('records').hidden = true;
  const { table, rows, columns } = shown;
  const notes = [...table.warnings];
  let problem = '';
  try {
    const [aggregate, totals] = [layout.aggregate.value, layout.totals.checked];
    byId('pivot').source = pivot(table, { rows, columns, value, aggregate, totals });
    notes.push(...byId('pivot').source.warnings);
  } catch (error) {
    problem = error.message;
  }
  byId('notes').replaceChildren(
    ...notes.map((textContent) => Object.assign(document.createElement('li'), { textContent })),
  );
  byId('error').textContent = problem;
  byId('pivot').hidden = byId('export').disabled = problem !== '';
}

byId('layout').addEventListener('change', ({ target }) => {
  const axis = target.closest('fieldset')?.id;
  if (axis && target.selectedIndex > 0) shown[axis].push(target.value);
  if (target === layout.value && layout.aggregate.disabled) {
    const field = shown.table.fields.find(({ name }) => name === target.value);
    layout.aggregate.value = field?.type === 'number' ? 'sum' : 'distinct';
  }
  draw();
});

byId('pivot').addEventListener('matrix-command', ({ detail }) => {
  const { row, column } = detail.item;
  const records = byId('pivot').source.records(row, column);
  const path = [...row.path, ...column.path].map((value) => value ?? '(blank)');
  byId('behind').textContent = `${path.join(', ') || 'Total'}: ${countOf(records)}`;
  byId('records').source = {
    rows: DataMatrix.range(records.length, (index) => index + 1),
    columns: shown.fields,
    cell: (number, field) => records[number - 1][field],
  };
  byId('records').hidden = false;
  byId('behind').scrollIntoView({ block: 'nearest' });
});

byId('export').addEventListener('click', () => {
  // The byte order mark tells spreadsheets that the file is UTF-8.
  const csv = new Blob(['\uFEFF', toCsv(byId('pivot').source)], { type: 'text/csv' });
  const link = document.createElement('a');
  link.href = URL.createObjectURL(csv);
  link.download = `${shown.file.name.replace(/\.\w+$/, '')}-pivot.csv`;
  link.click();
  URL.revokeObjectURL(link.href);
});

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
