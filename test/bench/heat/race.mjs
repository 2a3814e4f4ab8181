// The heatmap scenarios of `npm run bench`. docs/heatmaps.md gives the method.
import { join } from 'node:path';
import { root } from '../../../scripts/root.mjs';
import { benchFolder } from '../runner/peers.mjs';

const SIZES = { 'heat-small': [200, 365], 'heat-large': [2000, 2000] };
export const HEAT_SCENARIOS = Object.keys(SIZES);

/** The most that our first draw may take, as a share of Plotly's. */
const TARGETS = { 'heat-small': 0.5, 'heat-large': 0.2 };

const SCRIPTS = {
  'data-matrix': join(root, 'dist/data-matrix.min.js'),
  plotly: join(benchFolder, 'node_modules/plotly.js-cartesian-dist-min/plotly-cartesian.min.js'),
  echarts: join(benchFolder, 'node_modules/echarts/dist/echarts.min.js'),
  'bare loop': undefined,
};
const STEP_KINDS = ['zoom', 'pan', 'change', 'jump'];
const STEPS = 40;

/** ECharts makes an object for each cell, and would run out of memory. */
const isTooLarge = (name, [rows, columns]) => name === 'echarts' && rows * columns > 1e6;

/** The main thread's ms of CPU for the first draw, and for us for each kind of step. */
async function trial(browser, name, size) {
  const context = await browser.createBrowserContext();
  try {
    const page = await context.newPage();
    await page.setViewport({ width: 1100, height: 700 });
    await page.setContent(
      '<!doctype html><body style="margin:0;font:13px sans-serif"><div id=box style="height:700px">',
    );
    for (const path of [SCRIPTS[name], join(benchFolder, 'heat/page.js')]) {
      if (path) await page.addScriptTag({ path });
    }
    const session = await page.createCDPSession();
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    const call = (...args) =>
      page.evaluate((method, ...rest) => globalThis.heat[method](...rest), ...args);
    const now = async () =>
      (await session.send('Performance.getMetrics')).metrics.find(
        (one) => one.name === 'TaskDuration',
      ).value;
    const time = async (...args) => {
      const before = await now();
      await call(...args);
      return ((await now()) - before) * 1000;
    };

    await call('prepare', ...size);
    await session.send('HeapProfiler.collectGarbage');
    const costs = { [name]: await time('draw', name) };
    for (const kind of name === 'data-matrix' ? STEP_KINDS : []) {
      await call('startSteps', kind);
      costs[`${kind} step`] = (await time('play', kind, STEPS)) / STEPS;
    }
    return costs;
  } finally {
    await context.close();
  }
}

/** The median costs of each scenario, by what was measured. */
export async function raceHeatmaps(browser, scenarios, runs) {
  const results = {};
  for (const scenario of scenarios) {
    const samples = {};
    for (let run = 0; run < runs; run++) {
      console.error(`${scenario} ${run + 1}/${runs}`);
      for (const name of Object.keys(SCRIPTS).filter((one) => !isTooLarge(one, SIZES[scenario]))) {
        const costs = await trial(browser, name, SIZES[scenario]);
        for (const [what, cost] of Object.entries(costs)) (samples[what] ??= []).push(cost);
      }
    }
    const median = (costs) => Number(costs.sort((a, b) => a - b)[costs.length >> 1].toFixed(1));
    results[scenario] = Object.fromEntries(
      Object.entries(samples).map(([what, costs]) => [what, median(costs)]),
    );
  }
  return results;
}

export function heatmapsAsMarkdown(results) {
  const columns = [...Object.keys(SCRIPTS), ...STEP_KINDS.map((kind) => `${kind} step`)];
  const heads = ['Heatmap, ms of CPU', ...columns, 'to Plotly', 'to the loop'];
  const rows = Object.entries(results).map(([scenario, costs]) => [
    SIZES[scenario].join(' x '),
    ...columns.map((column) => costs[column] ?? 'not run'),
    `${(costs['data-matrix'] / costs.plotly).toFixed(2)} (target ${TARGETS[scenario]})`,
    `${(costs['data-matrix'] / costs['bare loop']).toFixed(2)} (aim 1.5)`,
  ]);
  return [heads, heads.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}
