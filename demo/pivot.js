const { fromRecords, parseCsv, pivot, toCsv } = DataMatrix;
const byId = (id) => document.getElementById(id);
const layout = byId('layout').elements;
const format = byId('format').elements;
const AXES = ['rows', 'columns'];
const PENGUINS = new File([globalThis.penguinsCsv], 'penguins.csv');

/** The file that was last chosen, which may have been refused. */
let chosen;
/** The file on show, its records, and the fields on each axis. */
let shown = { records: [], fields: [], rows: [], columns: [] };

function parse(name, bytes) {
  const [delimiter, encoding, locale] = ['delimiter', 'encoding', 'locale'].map(
    (option) => format[option].value || undefined,
  );
  if (!/\.json$/i.test(name)) {
    return parseCsv(bytes, { delimiter, encoding, locale, typed: format.typed.checked });
  }
  const json = JSON.parse(new TextDecoder(encoding, { fatal: true }).decode(bytes));
  if (!Array.isArray(json) || !json.every((entry) => entry && typeof entry === 'object')) {
    throw new TypeError(
      'The JSON must be an array of records, or of arrays led by the field names.',
    );
  }
  if (!Array.isArray(json[0])) return json;
  const [names, ...lines] = json;
  if (new Set(names).size < names.length || lines.some((line) => !(line.length <= names.length))) {
    throw new TypeError('The first array must give each column a name of its own.');
  }
  return lines.map((line) => Object.fromEntries(names.map((key, index) => [key, line[index]])));
}

/** Starts a file on the two fields with the fewest distinct values. */
function firstLayout(records, fields) {
  const sample = records.slice(0, 1000);
  const variety = (field) => {
    const { size } = new Set(sample.map((record) => record[field]));
    return size > 1 ? size : sample.length + 1;
  };
  const plainest = fields.toSorted((a, b) => variety(a) - variety(b));
  return fields.length > 1
    ? { rows: [plainest[1]], columns: [plainest[0]] }
    : { rows: fields, columns: [] };
}

async function load(file) {
  if (file !== chosen) byId('format').reset();
  chosen = file;
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    if (file === chosen) show(file, parse(file.name, bytes));
  } catch (error) {
    byId('error').textContent = `${file.name} was not loaded. ${error.message}`;
    byId('reading').open = true;
  }
}

function show(file, records) {
  const fields = [...fromRecords(records).rows];
  if (file !== shown.file || String(fields) !== String(shown.fields)) {
    shown =
      file === PENGUINS && fields.includes('Species')
        ? { rows: ['Species', 'Sex'], columns: ['Island'] }
        : firstLayout(records, fields);
    layout.value.replaceChildren(...optionsFor('Records', fields));
  }
  Object.assign(shown, { file, records, fields });
  byId('summary').textContent = `${file.name}: ${countOf(records)}, ${fields.length} fields`;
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
  let problem = '';
  try {
    const { records, rows, columns } = shown;
    const [aggregate, totals] = [layout.aggregate.value, layout.totals.checked];
    byId('pivot').source = pivot(records, { rows, columns, value, aggregate, totals });
  } catch (error) {
    problem = error.message;
  }
  byId('error').textContent = problem;
  byId('pivot').hidden = byId('export').disabled = problem !== '';
}

byId('layout').addEventListener('change', ({ target }) => {
  const axis = target.closest('fieldset')?.id;
  if (axis && target.selectedIndex > 0) shown[axis].push(target.value);
  if (target === layout.value && layout.aggregate.disabled) {
    const isNumeric = shown.records.some((record) => typeof record[target.value] === 'number');
    layout.aggregate.value = isNumeric ? 'sum' : 'distinct';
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
  // So that a file can be chosen again once it has been mended.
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
