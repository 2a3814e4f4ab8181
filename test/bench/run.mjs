// `npm run bench`. docs/performance.md gives the options and the method.
import { writeFileSync } from 'node:fs';
import { loadavg } from 'node:os';
import { launchBrowser } from '../../scripts/browser.mjs';
import { HEAT_SCENARIOS, heatmapsAsMarkdown, raceHeatmaps } from './heat/race.mjs';
import { bundleSize } from './runner/bundle.mjs';
import { readOptions } from './runner/options.mjs';
import { installPeers, versions } from './runner/peers.mjs';
import { CONTESTANTS, SCENARIOS, TRIALS } from './runner/plan.mjs';
import { asJson, asMarkdown } from './runner/report.mjs';
import { Results } from './runner/results.mjs';
import { servePages } from './runner/server.mjs';
import { runTrial } from './runner/trial.mjs';

async function race(browser, url, { contestants, scenarios, runs, shots }) {
  const entrants = contestants.map((contestant) => ({ ...contestant, results: new Results() }));
  const load = [];
  for (let run = 0; run < runs; run++) {
    console.error(`run ${run + 1}/${runs}`);
    for (const trial of TRIALS) {
      // Interleaved, with a different contestant first in each run.
      for (let i = 0; i < entrants.length; i++) {
        const entrant = entrants[(i + run) % entrants.length];
        await runTrial(trial, entrant, { browser, url, scenarios, shots });
      }
    }
    load.push(Number(loadavg()[0].toFixed(1)));
  }

  const results = {};
  for (const { name, adapter, results: samples } of entrants) {
    results[name] = samples.medians();
    if (scenarios.includes('size')) results[name].size = await bundleSize(adapter);
  }
  const chromium = (await browser.version()).split('/').at(-1);
  return { chromium, versions, runs, load, results };
}

async function bench(options) {
  await installPeers();
  const server = await servePages(options.contestants.map(({ adapter }) => adapter));
  let browser;
  try {
    browser = await launchBrowser();
    const report = await race(browser, server.url, options);
    const { scenarios, heatmaps, runs } = options;
    report.heatmaps = await raceHeatmaps(browser, heatmaps, runs);
    if (options.json) console.log(asJson(report));
    if (!options.json && scenarios.length) console.log(asMarkdown(report, scenarios));
    if (!options.json && heatmaps.length) console.log(`\n${heatmapsAsMarkdown(report.heatmaps)}`);
    if (options.out) writeFileSync(options.out, `${asJson(report)}\n`);
  } finally {
    server.close();
    await browser?.close();
  }
}

try {
  const options = readOptions();
  if (options.list)
    console.log(
      [...CONTESTANTS.map(({ name }) => name), '', ...SCENARIOS, ...HEAT_SCENARIOS].join('\n'),
    );
  else await bench(options);
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}
