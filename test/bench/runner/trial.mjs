// Measures one contestant in one fresh page.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { HEIGHT, WIDTH } from '../page/content.js';
import { benchFolder } from './peers.mjs';

const MOUNT_CAP_MS = 20000;
const PLAY_CAP_MS = 60000;

function capped(promise, ms) {
  let timer;
  const cap = new Promise((_, reject) => {
    timer = setTimeout(() => reject(new Error(`over the ${ms / 1000} s cap`)), ms);
  });
  return Promise.race([promise, cap]).finally(() => clearTimeout(timer));
}

const call = (page, method, ...args) =>
  page.evaluate((name, values) => globalThis.bench[name](...values), method, args);

async function metrics(session) {
  const { metrics } = await session.send('Performance.getMetrics');
  return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
}

/** The cost of each of the `steps` in `work`. It counts only if the audit then passes. */
async function measure(page, session, work, capMs, steps) {
  const before = await metrics(session);
  const { probeMs, ...rest } = await capped(work(), capMs);
  const after = await metrics(session);
  await capped(call(page, 'audit'), PLAY_CAP_MS);
  const ms = (key) => ((after[key] - before[key]) * 1000) / steps;
  return {
    cpu: ms('TaskDuration'),
    style: ms('RecalcStyleDuration'),
    layout: ms('LayoutDuration'),
    process: ms('ProcessTime'),
    probe: probeMs / steps,
    ...rest,
  };
}

async function measureMount(page, session, grid) {
  await call(page, 'idle');
  const sample = await measure(page, session, () => call(page, 'mount', grid), MOUNT_CAP_MS, 1);
  await session.send('HeapProfiler.collectGarbage');
  const { JSHeapUsedSize, Nodes } = await metrics(session);
  return { ...sample, heapMB: JSHeapUsedSize / 1e6, nodes: Nodes };
}

async function measurePlay(page, session, { kind, steps }) {
  await call(page, 'prepare', kind, Math.ceil(steps / 6), true);
  await capped(call(page, 'play'), PLAY_CAP_MS);
  await call(page, 'prepare', kind, steps, false);
  return measure(page, session, () => call(page, 'play'), PLAY_CAP_MS, steps);
}

async function screenshot(page, name) {
  const folder = join(benchFolder, 'screenshots');
  mkdirSync(folder, { recursive: true });
  const path = join(folder, `${name.replace(':', '_')}.png`);
  await capped(page.screenshot({ path }), 5000).catch(({ message }) =>
    console.error(`  no screenshot of ${name}: ${message}`),
  );
}

export async function runTrial(
  trial,
  { name, adapter, variant, results },
  { browser, url, scenarios, shots },
) {
  const isWanted = (scenario) => scenarios.includes(scenario) && !results.isGivenUp(scenario);
  const plays = trial.plays.filter(({ scenario }) => isWanted(scenario));
  const pending = [trial.mount, ...plays.map(({ scenario }) => scenario)].filter(isWanted);
  if (pending.length === 0 || (trial.only && trial.only !== name)) return;

  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  page.on('pageerror', ({ message }) =>
    console.error(`  ${name}: page error: ${message.slice(0, 200)}`),
  );
  try {
    await page.setViewport({ width: WIDTH, height: HEIGHT });
    await page.goto(url + adapter);
    const session = await page.createCDPSession();
    // In thread ticks, durations are CPU time and not wall time.
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });

    const mounted = await measureMount(page, session, { ...trial.grid, variant });
    if (isWanted(trial.mount)) results.add(pending.shift(), mounted);
    for (const play of plays) {
      const sample = await measurePlay(page, session, play);
      results.add(pending.shift(), sample);
      if (shots) await screenshot(page, `${name}.${play.scenario}`);
    }
    await capped(call(page, 'destroy'), MOUNT_CAP_MS);
  } catch (error) {
    const [reason] = error.message.split('\n');
    console.error(`  ${name} ${pending.join(',') || 'destroy'}: ${reason}`);
    for (const scenario of pending) results.fail(scenario, reason);
    if (shots) await screenshot(page, `${name}.failed`);
  } finally {
    await context.close();
  }
}
