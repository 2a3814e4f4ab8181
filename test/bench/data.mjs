// `npm run bench:data`. docs/files.md and docs/pivot.md give the methods.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { writeSales } from './data/files.mjs';
import { CHANGES, FILTERS, openPage } from './data/in-page.mjs';
import { JOBS } from './data/jobs.mjs';
import { installPeers } from './runner/peers.mjs';

const TRIAL = fileURLToPath(new URL('data/trial.mjs', import.meta.url));
const MILLION = 1_000_000;

const { values } = parseArgs({
  options: {
    runs: { type: 'string', default: '3' },
    only: { type: 'string', default: 'read,page,growth,pivot,sparse,panel,filter' },
    sizes: { type: 'string', default: '100000,1000000,3000000' },
  },
});
const runs = Number(values.runs);
if (!Number.isInteger(runs) || runs < 1) throw new RangeError('--runs must be 1 or more.');

await installPeers();
const folder = mkdtempSync(join(tmpdir(), 'data-matrix-bench-'));
const files = new Map();
function fileOf(count, quoted = false) {
  const key = `${count} ${quoted}`;
  if (!files.has(key)) files.set(key, writeSales(folder, count, quoted));
  return files.get(key);
}
const megabytesOf = (file) => statSync(join(folder, file)).size / 1e6;
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

const inNode = (job) => (name, file, warmUpFile) => {
  const paths = [file, warmUpFile].map((own) => join(folder, own));
  return JSON.parse(execFileSync(process.execPath, ['--expose-gc', TRIAL, job, name, ...paths]));
};

/** The median of each figure, by contestant. They take turns, so that noise reaches them alike. */
async function measure(names, trial, count, quoted) {
  const trials = [];
  for (let run = 0; run < runs; run++) {
    for (const name of names) {
      trials.push({ name, ...(await trial(name, fileOf(count, quoted), fileOf(20_000, quoted))) });
    }
  }
  const answers = new Set(trials.map(({ answer }) => answer));
  if (answers.size > 1) throw new Error(`The answers of ${names} differ: ${[...answers]}`);
  const mediansOf = (name) => {
    const own = trials.filter((one) => one.name === name);
    const figure = (key) => [key, median(own.map((one) => one[key]))];
    return Object.fromEntries(['ms', 'megabytes', 'wait'].map(figure));
  };
  return Object.fromEntries(names.map((name) => [name, mediansOf(name)]));
}

function printTable(head, rows) {
  const format = (cell) => (typeof cell === 'number' ? Math.round(cell) : cell);
  const lines = [head, head.map(() => '---'), ...rows];
  console.log(`\n${lines.map((cells) => `| ${cells.map(format).join(' | ')} |`).join('\n')}`);
}

const figuresOf = (by, ...keys) =>
  Object.entries(by).map(([name, figures]) => [name, ...keys.map((key) => figures[key])]);

const targets = [];
function target(name, ratio, most) {
  targets.push([name, ratio.toFixed(2), most.toFixed(1), ratio <= most ? 'met' : 'MISSED']);
}
const kindOf = (quoted) => (quoted ? 'quoted' : 'plain');

async function measureInPage(title, actions) {
  const { trial, close } = await openPage(folder);
  try {
    const by = await measure(Object.keys(actions), trial, MILLION);
    printTable([title, 'CPU ms', 'Longest wait, ms'], figuresOf(by, 'ms', 'wait'));
  } finally {
    await close();
  }
}

const PARTS = {
  async read() {
    const rows = [];
    for (const quoted of [false, true]) {
      const by = await measure(Object.keys(JOBS.read), inNode('read'), MILLION, quoted);
      const [kind, size] = [kindOf(quoted), megabytesOf(fileOf(MILLION, quoted))];
      for (const [name, { ms, megabytes }] of Object.entries(by)) {
        rows.push([`${kind}, ${Math.round(size)} MB`, name, ms, megabytes]);
      }
      target(`loadTable / uDSV, ${kind}`, by.loadTable.ms / by.uDSV.ms, 0.6);
      target(`loadTable's peak / the file, ${kind}`, by.loadTable.megabytes / size, 4);
      target(`parseCsv / Papa Parse, ${kind}`, by.parseCsv.ms / by['Papa Parse'].ms, 1);
    }
    printTable(['1,000,000 records', 'By', 'CPU ms', 'Peak MB'], rows);
  },

  async page() {
    const { names, trial, close } = await openPage(folder);
    const rows = [];
    try {
      for (const quoted of [false, true]) {
        const by = await measure(names, trial, MILLION, quoted);
        rows.push(...names.map((name) => [kindOf(quoted), name, by[name].ms, by[name].wait]));
        target(`src to a pivot / uDSV, ${kindOf(quoted)}`, by[names[0]].ms / by[names[1]].ms, 0.8);
      }
    } finally {
      await close();
    }
    printTable(['In Chromium', 'By', 'CPU ms', 'Longest wait, ms'], rows);
  },

  async growth() {
    const rows = [];
    for (const count of values.sizes.split(',').map(Number)) {
      const { loadTable } = await measure(['loadTable'], inNode('read'), count);
      const [name] = Object.keys(JOBS.pivot);
      const { [name]: pivot } = await measure([name], inNode('pivot'), count);
      const size = megabytesOf(fileOf(count));
      rows.push([count.toLocaleString('en'), size, loadTable.ms, loadTable.megabytes, pivot.ms]);
    }
    printTable(['Records', 'File, MB', 'loadTable, ms', 'Peak MB', 'pivot, ms'], rows);
  },

  async pivot() {
    const by = await measure(Object.keys(JOBS.pivot), inNode('pivot'), MILLION);
    printTable(['2 × 2 fields, totals', 'CPU ms'], figuresOf(by, 'ms'));
    target('pivot from a Table / DuckDB', by['pivot, from a Table'].ms / by.DuckDB.ms, 0.5);
  },

  async sparse() {
    const by = await measure(Object.keys(JOBS.sparse), inNode('sparse'), 100_000);
    printTable(
      ['100,000 filled cells in 100,000 rows', 'CPU ms', 'Peak MB'],
      figuresOf(by, 'ms', 'megabytes'),
    );
  },

  panel: () => measureInPage('In the panel', CHANGES),
  filter: () => measureInPage("A header filter's checklist", FILTERS),
};

try {
  for (const part of values.only.split(',')) {
    if (!Object.hasOwn(PARTS, part)) throw new RangeError(`--only takes ${Object.keys(PARTS)}.`);
    await PARTS[part]();
  }
} finally {
  rmSync(folder, { recursive: true });
}
if (targets.length > 0) printTable(['Target', 'Ratio', 'At most', ''], targets);
const load = loadavg()[0].toFixed(1);
console.log(`\nNode ${process.version}, ${cpus().length} × ${cpus()[0].model}, load ${load}.`);
