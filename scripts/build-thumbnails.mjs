// `npm run build:thumbnails`: photographs each demo for its card, in light and in dark.
// Name some pages, such as `report.html`, to take only theirs.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchBrowser } from './browser.mjs';
import { THUMBNAIL, thumbnailOf } from './demo/gallery.mjs';
import { buildSite, demoFolder } from './demo/site.mjs';
import { serve } from './serve.mjs';

/** The width of the window in px. A small matrix needs a small one to fill its picture. */
const WIDTH = 720;
const WIDTHS = {
  'billion.html': 580,
  'countries.html': 680,
  'no-script.html': 480,
  'permissions.html': 560,
  'pivot.html': 1040,
  'report.html': 1040,
  'residence.html': 700,
  'sheet.html': 860,
  'timetable.html': 820,
};
/** What to click first, where a demo does not start with its best view. */
const CLICKS = { 'billion.html': 'form button' };

/** Shows the matrix alone, in the middle of the window. */
const ALONE = `
  body { visibility: hidden; overflow: hidden; }
  data-matrix {
    visibility: visible; position: fixed; top: 50%; left: 2vw; translate: 0 -50%;
    width: 96vw !important; margin: 0 !important;
    max-height: calc(100vh - 4vw) !important; --data-matrix-max-height: calc(100vh - 4vw);
  }`;
/** A large matrix fills the window, whatever height its page gives it. */
const FULL = 'data-matrix { height: 100vh !important; }';
const MAX_TRIES = 5;

/** Runs in the page. A picture needs every cell in view, with none still on its way. */
function isDrawn() {
  const { shadowRoot } = globalThis.document.querySelector('data-matrix');
  const has = (selector) => shadowRoot.querySelector(selector) !== null;
  return has('[part~="cell"], canvas') && !has('[aria-busy="true"], [part~="loading"]');
}

/** The picture once it has stopped changing. A live demo's never does, so it gives up in time. */
async function settledPicture(page) {
  let last;
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    await page.waitForFunction(isDrawn);
    const picture = Buffer.from(await page.screenshot({ type: 'webp', quality: 65 }));
    if (last?.equals(picture)) break;
    last = picture;
  }
  return last;
}

async function photograph(page, url, demo) {
  const width = WIDTHS[demo] ?? WIDTH;
  const height = Math.round((width * THUMBNAIL.height) / THUMBNAIL.width);
  await page.setViewport({ width, height, deviceScaleFactor: THUMBNAIL.width / width });
  await page.goto(url + demo);
  await page.addStyleTag({ content: width < WIDTH ? ALONE : ALONE + FULL });
  await page.evaluate('document.fonts.ready');
  await page.waitForFunction(isDrawn);
  if (CLICKS[demo]) await page.$eval(CLICKS[demo], (button) => button.click());
  for (const scheme of ['light', 'dark']) {
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]);
    writeFileSync(join(demoFolder, thumbnailOf(demo, scheme)), await settledPicture(page));
  }
}

const base = mkdtempSync(join(tmpdir(), 'data-matrix-thumbnails-'));
// A new demo has no picture yet, which would count as a broken link.
const { demos } = await buildSite(join(base, 'site'), { isChecked: false });
const named = process.argv.slice(2);
const server = await serve(base, ['site']);
const browser = await launchBrowser();
try {
  const page = await browser.newPage();
  for (const demo of named.length > 0 ? named : demos) {
    if (!demos.includes(demo)) throw new Error(`${demo} has no card in demo/index.html.`);
    await photograph(page, `${server.url}site/`, demo);
    console.log(demo);
  }
} finally {
  await browser.close();
  server.close();
  rmSync(base, { recursive: true });
}
