import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after } from 'node:test';
import { launchBrowser } from '../../scripts/browser.mjs';
import { root } from '../../scripts/root.mjs';

/** Starts a browser for one file. `open` gives a page that has the classic script and `markup`. */
export async function startBrowser(options) {
  const browser = await launchBrowser(options);
  after(() => browser.close());
  return async function open(t, markup = '', viewport = {}) {
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    t.after(async () => {
      await page.close();
      assert.deepEqual(errors, []);
    });
    await page.setViewport({ width: 800, height: 600, ...viewport });
    await page.setContent(`<!doctype html><body style="margin: 0">${markup}`);
    await page.addScriptTag({ path: join(root, 'dist/data-matrix.min.js') });
    return page;
  };
}

/** Lets the page draw a few frames. */
export const frames = (page) =>
  page.evaluate(async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise(globalThis.requestAnimationFrame);
  });

/** Presses keys such as `Enter` and `Control+z` in turn. */
export async function press(page, ...chords) {
  for (const keys of chords.map((chord) => chord.split('+'))) {
    for (const key of keys) await page.keyboard.down(key);
    for (const key of keys.reverse()) await page.keyboard.up(key);
  }
}
