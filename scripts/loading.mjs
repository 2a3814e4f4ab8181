// `npm run check:loading`: counts the round trips from a page's HTML to its first cells.
import { setTimeout as sleep } from 'node:timers/promises';
import { launchBrowser } from './browser.mjs';
import { serve } from './serve.mjs';
import { INTERACTIVE, PIVOT, PLAIN, showsAll } from './size/pages.mjs';
import { BUILDERS, withSite } from './size/sites.mjs';

const CHECKS = [
  ['a plain matrix', PLAIN, { 'the prebuilt module': 1, esbuild: 2, Vite: 2 }],
  ['features that no draw needs', INTERACTIVE, { 'the prebuilt module': 1, esbuild: 2, Vite: 2 }],
  ['a pivot from src', PIVOT, { 'the prebuilt module': 2, esbuild: 4, Vite: 4 }],
];

/** The ms without a new request after which the page is taken to be waiting for answers. */
const QUIET = 600;
const GIVE_UP = 8;

/**
 * The server holds back its answers until the page asks for nothing more, and then gives them all:
 * that is one round trip. It speaks HTTP/1.1, so the browser's limit on connections counts too.
 */
async function countRoundTrips(browser, base, { texts }) {
  const held = [];
  const server = await serve(base, ['site'], 0, (path) =>
    path.endsWith('/') ? undefined : new Promise((release) => held.push({ path, release })),
  );
  const page = await browser.newPage();
  const trips = [];
  try {
    page.goto(`${server.url}site/`, { timeout: 0 }).catch(() => {});
    await page.waitForSelector('data-matrix');
    for (;;) {
      for (let count = -1; count !== held.length; await sleep(QUIET)) {
        count = held.length;
        // This answers only once the page has done its work.
        if (await page.evaluate(showsAll, texts)) return trips;
      }
      if (await page.evaluate(showsAll, texts)) return trips;
      if (trips.length === GIVE_UP) throw new Error(`It never showed ${texts.join(' and ')}.`);
      trips.push(held.map(({ path }) => path.split('/').at(-1)));
      for (const { release } of held.splice(0)) release();
    }
  } finally {
    await page.close();
    server.close();
  }
}

let [passed, failed] = [0, 0];
const browser = await launchBrowser();
for (const [title, page, limits] of CHECKS) {
  for (const [way, limit] of Object.entries(limits)) {
    const trips = await withSite(BUILDERS[way], page, (base) =>
      countRoundTrips(browser, base, page),
    );
    const fits = trips.length <= limit;
    console.log(`${fits ? 'ok  ' : 'OVER'}  ${title}, ${way}: ${trips.length} of ${limit}`);
    if (!fits || process.argv.includes('--why')) {
      for (const files of trips) console.log(`        ${files.join(' ')}`);
    }
    if (fits) passed++;
    else failed++;
  }
}
await browser.close();
console.log(`loading: ${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
