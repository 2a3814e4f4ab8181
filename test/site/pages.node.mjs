import assert from 'node:assert/strict';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { demoFolder } from '../../scripts/demo/site.mjs';
import { checkBothLooks, matrixFrame, setScheme, startSite, until } from './helpers.mjs';

const { demos, folder, visit } = await startSite();
const unindented = (text) => text.replaceAll(/^ +|\r/gm, '');

async function focusMatrix(page) {
  const matrix = await (await matrixFrame(page)).$('data-matrix');
  await (await matrix.$('>>> [tabindex="0"]')).focus();
  await page.keyboard.press('ArrowDown');
  assert.ok(await matrix.evaluate((node) => node.shadowRoot.activeElement !== null));
}

async function checkListings(page) {
  const listings = await page.$$eval('.listing:has(pre)', (nodes) =>
    nodes.map((node) => [
      node.querySelector('.name').textContent,
      node.querySelector('code').textContent,
    ]),
  );
  assert.match(listings[0][1], /<data-matrix.*<\/data-matrix/s);
  for (const [file, shown] of listings) {
    const real = readFileSync(join(demoFolder, file), 'utf8');
    assert.ok(unindented(real).includes(unindented(shown)), `The listing of ${file} is not real.`);
  }
}

for (const name of ['index.html', 'playground.html', ...demos]) {
  test(`${name} is sound, wide and on a phone`, () =>
    visit(name, async (page) => {
      assert.ok(await page.$('header a[href="docs/index.html"]'), 'It has no link to the manual.');
      if (name !== 'playground.html') await checkListings(page);
      await checkBothLooks(page, focusMatrix);
    }));
}

test('each card has a small picture for the light and for the dark', () =>
  visit('index.html', async (page) => {
    for (const scheme of ['light', 'dark']) {
      await setScheme(page, scheme);
      const shown = () =>
        page.$$eval('.cards img', (images) =>
          Promise.all(
            images.map(async (image) => {
              image.loading = 'eager';
              await image.decode();
              return image.currentSrc.split('/').at(-1);
            }),
          ),
        );
      const names = demos.map((demo) => demo.replace('.html', `-${scheme}.webp`));
      await until(shown, new RegExp(`^${names}$`));
      for (const name of names)
        assert.ok(statSync(join(folder, 'thumbnails', name)).size < 60_000, name);
    }
  }));

test('the front page has its matrix beside its markup, in the first screen', () =>
  visit('index.html', async (page) => {
    const matrix = await (await page.$('data-matrix')).boundingBox();
    const listing = await (await page.$('.listing')).boundingBox();
    assert.ok(matrix.x + matrix.width < listing.x);
    for (const box of [matrix, listing]) assert.ok(box.y + box.height < page.viewport().height);
  }));

test('the site leaves out the apps that need a build or a server of their own', () => {
  for (const name of ['frameworks', 'server', 'dist']) {
    assert.ok(!existsSync(join(folder, name)), name);
  }
});
