import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { cells, startSite } from '../site/helpers.mjs';

const MINUTES = Number(process.env.MINUTES ?? 5);
const SAMPLES = 10;
/** The board makes 60,000 changes a minute. Listeners come and go with the cells that flash. */
const SLACK = { heap: 500_000, nodes: 10, listeners: 100 };

const { visit } = await startSite();

async function measure(page) {
  const session = await page.createCDPSession();
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
  await session.detach();
  return { heap: usedSize, nodes, listeners: jsEventListeners };
}

test(`${MINUTES} minutes of the price board leave the heap and the node count flat`, (t) =>
  visit('prices.html', async (page) => {
    const samples = [];
    while (samples.length < SAMPLES) {
      const before = await cells(page);
      await sleep((MINUTES * 60_000) / SAMPLES);
      assert.notEqual(await cells(page), before, 'The prices stand still.');
      samples.push(await measure(page));
      t.diagnostic(JSON.stringify(samples.at(-1)));
    }
    // The first sample is left out, as code is still being compiled then.
    const growth = (name) => samples.at(-1)[name] - samples[1][name];
    for (const [name, slack] of Object.entries(SLACK)) {
      assert.ok(growth(name) <= slack, `${name} grew by ${growth(name)}`);
    }
  }));
