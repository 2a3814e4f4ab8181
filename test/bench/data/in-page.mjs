// In Chromium: from setting `src` to a drawn pivot, beside uDSV's parse of the same file alone.
import { copyFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { launchBrowser } from '../../../scripts/browser.mjs';
import { root } from '../../../scripts/root.mjs';
import { serve } from '../../../scripts/serve.mjs';
import { benchFolder } from '../runner/peers.mjs';

const PAGE = `<!doctype html><meta charset="utf-8">
  <script src="data-matrix.min.js"></script><script src="uDSV.iife.min.js"></script>`;

/** Each runs in the page, and leaves the function that is measured as `measured`. */
const CONTESTANTS = {
  'src to a drawn pivot': async (src) => {
    globalThis.measured = () =>
      new Promise((resolve, reject) => {
        const matrix = globalThis.document.createElement('data-matrix');
        matrix.style.height = '500px';
        const fields = { pivotRows: 'region, product', pivotColumns: 'year, quarter' };
        Object.assign(matrix, { ...fields, pivotValue: 'amount', totals: true, src });
        matrix.addEventListener('matrix-error', ({ detail }) => reject(detail.error));
        globalThis.document.body.replaceChildren(matrix);
        new globalThis.MutationObserver(() => {
          // Asking for the height has the browser lay the cells out.
          if (matrix.cellElement(0, 0)?.offsetHeight) resolve();
        }).observe(matrix.shadowRoot, { childList: true, subtree: true });
      });
  },
  'uDSV, parse alone': async (src) => {
    const { inferSchema, initParser } = globalThis.uDSV;
    const text = await (await fetch(src)).text();
    globalThis.measured = () => initParser(inferSchema(text)).typedCols(text).length;
  },
};

/** The field that is clicked in the panel, and the box that it is then sent to. */
export const CHANGES = {
  'A field to the rows': ['product', 'Rows'],
  'A second measure': ['id', 'Values'],
  'Refusing 1,000,000 columns': ['id', 'Columns'],
};

/** Runs in the page. What is measured lasts from the click until the pivot or the refusal shows. */
async function preparePanel(src, [field, zone] = []) {
  const matrix = globalThis.document.createElement('data-matrix');
  const fields = { pivotRows: 'region', pivotColumns: 'year, quarter', pivotValue: 'amount' };
  Object.assign(matrix, { ...fields, totals: true, pivotControls: true, src });
  globalThis.document.body.replaceChildren(matrix);
  const find = (selector) => [...matrix.shadowRoot.querySelectorAll(selector)];
  const click = (selector, text) =>
    find(selector)
      .find((node) => node.textContent.trim() === text)
      .click();
  async function until(test) {
    do await new Promise(globalThis.requestAnimationFrame);
    while (!test());
  }
  await until(() => matrix.cellElement(0, 0));
  click('[data-zone=fields] button', field);
  globalThis.measured = () => {
    click('[part=pivot-menu] button', zone);
    return until(() => find('progress').length === 0);
  };
}

/** How many different values a column of 1,000,000 has. */
export const FILTERS = { '500 values': 500, '1,000,000 values': 1_000_000 };

/** Runs in the page. What is measured lasts from the click until the checklist shows. */
async function prepareFilter(src, distinct) {
  const matrix = globalThis.document.createElement('data-matrix');
  const length = Number(/\d+/.exec(src)[0]);
  const values = Array.from({ length }, (_, index) => `name ${(index * 7919) % distinct}`);
  const source = { rows: [...values.keys()], columns: ['name'], cell: (row) => values[row] };
  globalThis.document.body.replaceChildren(Object.assign(matrix, { source, filterable: 'rows' }));
  const find = (selector) => matrix.shadowRoot.querySelector(selector);
  async function until(selector) {
    while (!find(selector)) await new Promise(globalThis.requestAnimationFrame);
    return find(selector);
  }
  const button = await until('[part~=column-header] [part=filter-button]');
  globalThis.measured = () => {
    button.click();
    return until('[part=filter-menu] [role=listitem]');
  };
}

/** Runs in the page. Gives the longest time that a timer had to wait for the thread. */
async function longestWait() {
  let last = performance.now();
  let longest = 0;
  const tick = () => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(tick, 4);
  await globalThis.measured();
  tick();
  clearInterval(timer);
  return longest;
}

/** Gives `trial(name, file, warmUpFile)` for the files in a folder, and `close()`. */
export async function openPage(folder) {
  writeFileSync(join(folder, 'index.html'), PAGE);
  for (const script of [
    join(root, 'dist/data-matrix.min.js'),
    join(benchFolder, 'node_modules/udsv/dist/uDSV.iife.min.js'),
  ]) {
    copyFileSync(script, join(folder, basename(script)));
  }
  const server = await serve(dirname(folder), [basename(folder)]);
  // With its network inspected, a page keeps a second copy of each download for the debugger.
  const browser = await launchBrowser({ networkEnabled: false });
  const system = await browser.target().createCDPSession();

  /** The CPU time of the pages' processes, with all their threads. */
  async function cpuMs() {
    const { processInfo } = await system.send('SystemInfo.getProcessInfo');
    const pages = processInfo.filter(({ type }) => type === 'renderer');
    return new Map(pages.map(({ id, cpuTime }) => [id, cpuTime * 1000]));
  }

  async function trial(name, file, warmUpFile) {
    const prepare = CONTESTANTS[name] ?? (FILTERS[name] ? prepareFilter : preparePanel);
    const setting = FILTERS[name] ?? CHANGES[name];
    const context = await browser.createBrowserContext();
    const page = await context.newPage();
    await page.goto(server.url);
    await page.evaluate(prepare, warmUpFile, setting);
    await page.evaluate(longestWait);
    await page.evaluate(prepare, file, setting);
    // What the warm-up left to compile and to paint belongs to no contestant.
    await setTimeout(500);
    const before = await cpuMs();
    const wait = await page.evaluate(longestWait);
    const used = [...(await cpuMs())].map(([id, ms]) => ms - (before.get(id) ?? ms));
    await context.close();
    return { ms: Math.max(...used), wait };
  }

  async function close() {
    await browser.close();
    server.close();
  }
  return { names: Object.keys(CONTESTANTS), trial, close };
}
