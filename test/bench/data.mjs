// `npm run bench:data`. docs/pivot.md gives the method.
import { execFileSync } from 'node:child_process';
import { cpus, loadavg } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { installPeers } from './runner/peers.mjs';

const SIZES = [100_000, 1_000_000];
const TRIAL = fileURLToPath(new URL('data/trial.mjs', import.meta.url));

const { values } = parseArgs({ options: { runs: { type: 'string', default: '3' } } });
const runs = Number(values.runs);
if (!Number.isInteger(runs) || runs < 1) throw new RangeError('--runs must be 1 or more.');

await installPeers();
const { JOBS } = await import('./data/jobs.mjs');

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
const runTrial = (...args) =>
  JSON.parse(execFileSync(process.execPath, ['--expose-gc', TRIAL, ...args.map(String)]));

console.log('| Job | By | ms, 100,000 | ms, 1,000,000 | MB, 100,000 | MB, 1,000,000 |');
console.log('| --- | --- | --: | --: | --: | --: |');
for (const [job, { contestants }] of Object.entries(JOBS)) {
  const names = Object.keys(contestants);
  const trials = [];
  for (const size of SIZES) {
    for (let run = 0; run < runs; run++) {
      for (const name of names) trials.push({ name, size, ...runTrial(job, name, size) });
    }
    const answers = new Set(trials.filter((t) => t.size === size).map((t) => t.answer));
    if (answers.size > 1) throw new Error(`The answers to "${job}" differ: ${[...answers]}`);
  }
  for (const name of names) {
    const figures = (measure) =>
      SIZES.map((size) =>
        median(trials.filter((t) => t.name === name && t.size === size).map((t) => t[measure])),
      );
    const ms = figures('ms').map(Math.round);
    const megabytes = figures('megabytes').map((figure) => figure.toFixed(1));
    console.log(`| ${[job, name, ...ms, ...megabytes].join(' | ')} |`);
  }
}
const load = loadavg()[0].toFixed(1);
console.log(`\nNode ${process.version}, ${cpus().length} × ${cpus()[0].model}, load ${load}.`);
