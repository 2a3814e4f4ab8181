// Opens what toXlsx writes in two other programs.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { csvParseRows } from 'd3-dsv';
import { pivot, toXlsx } from '../../dist/model.js';
import { temporaryFolder } from '../package/helpers.mjs';
import { PYTHON, requirePackages } from './requirements.mjs';

requirePackages('libreoffice-calc', 'python3-openpyxl');

const folder = temporaryFolder();

/** Each text, and the type that a spreadsheet must find under it: a number, a date or a string. */
const TEXTS = Object.entries({
  '$1,234.50': 'n',
  '-$5': 'n',
  '($300)': 'n',
  '-.17**': 'n',
  '12.5%': 'n',
  '+3.0%': 'n',
  '$1.2M': 'n',
  '12.3 p': 'n',
  '5 kg': 'n',
  '21/10/2024': 'd',
  '21.10.24': 'd',
  'Oct 5, 2024': 'd',
  'Monday, 21 October 2024': 'd',
  'Oct-24': 'd',
  '2024-10-21T13:05:09Z': 'd',
  '9:30 PM': 'd',
  '007': 's',
  '1E5': 's',
  '1234567890123456789': 's',
  '=1+1': 's',
  ' <b>&"\n東京😀 ': 's',
});

async function write(name, source) {
  const path = join(folder, `${name}.xlsx`);
  writeFileSync(path, await toXlsx(source));
  return path;
}

const texts = await write('texts', {
  rows: ['row'],
  columns: TEXTS.map((_, at) => at),
  cell: (_, at) => TEXTS[at][0],
});
const report = await write(
  'report',
  pivot(
    [
      { region: 'North', city: 'Oslo', sales: 1000.125 },
      { region: 'North', city: 'Bergen', sales: 3000 },
    ],
    {
      rows: ['region', 'city'],
      values: [
        { field: 'sales', label: 'Sales', format: { style: 'currency', currency: 'USD' } },
        { field: 'sales', label: 'Share', share: 'grand' },
      ],
      totals: true,
    },
  ),
);

test('LibreOffice shows each cell as the matrix does', () => {
  execFileSync('soffice', [
    `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`,
    // Commas, quotes and UTF-8, in English, with the cells as they are shown.
    ...[
      '--headless',
      '--convert-to',
      'csv:Text - txt - csv (StarCalc):44,34,76,1,,1033,false,true,true',
    ],
    ...['--outdir', folder, texts, report],
  ]);
  const shown = (path) => csvParseRows(readFileSync(path.replace(/xlsx$/, 'csv'), 'utf8'));
  assert.deepEqual(
    shown(texts)[1].slice(1),
    TEXTS.map(([text]) => text),
  );
  assert.deepEqual(shown(report).at(-1), ['Total', '', '$4,000.13', '100.0%']);
});

test('openpyxl finds real values, merged and frozen headers, and bold totals', () => {
  const program = `
import json, sys, openpyxl
texts, report = [openpyxl.load_workbook(path).active for path in sys.argv[1:]]
print(json.dumps({
  'types': [cell.data_type for cell in texts[2][1:]],
  'sales': [[cell.value, cell.font.b] for cell in report['C'][1:]],
  'merges': sorted(map(str, report.merged_cells.ranges)),
  'frozen': report.freeze_panes,
}))`;
  const found = execFileSync(PYTHON, ['-W', 'error::UserWarning', '-c', program, texts, report]);
  assert.deepEqual(JSON.parse(found), {
    types: TEXTS.map(([, type]) => type),
    sales: [
      [3000, false],
      [1000.125, false],
      [4000.125, true],
      [4000.125, true],
    ],
    merges: ['A1:B1', 'A2:A4', 'A5:B5'],
    frozen: 'C2',
  });
});
