import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { demoFolder } from '../../scripts/demo/site.mjs';
import { axeFindings, matrixFrame, startSite } from './helpers.mjs';

const { folder, pages, url, visit } = await startSite();
const unindented = (text) => text.replaceAll(/^ +|\r/gm, '');

async function focusMatrix(page) {
  const matrix = await (await matrixFrame(page)).$('data-matrix');
  await (await matrix.$('>>> [tabindex="0"]')).focus();
  await page.keyboard.press('ArrowDown');
  assert.ok(await matrix.evaluate((node) => node.shadowRoot.activeElement !== null));
}

async function checkLinks(page) {
  for (const href of await page.$$eval('a', (links) => links.map((link) => link.href))) {
    if (new URL(href).origin !== new URL(url).origin) continue;
    assert.ok(href.startsWith(url) && (await fetch(href, { method: 'HEAD' })).ok, href);
  }
}

async function checkListings(page) {
  const listings = await page.$$eval('.listing:has(pre)', (nodes) =>
    nodes.map((node) => [
      node.querySelector('.bar').firstChild.data,
      node.querySelector('code').textContent,
    ]),
  );
  assert.match(listings[0][1], /<data-matrix.*<\/data-matrix/s);
  for (const [file, shown] of listings) {
    const real = readFileSync(join(demoFolder, file), 'utf8');
    assert.ok(unindented(real).includes(unindented(shown)), `The listing of ${file} is not real.`);
  }
}

for (const name of pages) {
  for (const scheme of ['light', 'dark']) {
    test(`${name} is sound in ${scheme}`, () =>
      visit(
        name,
        async (page) => {
          assert.deepEqual(await axeFindings(page), []);
          await checkLinks(page);
          if (name !== 'playground.html') await checkListings(page);

          await page.setViewport({ width: 375, height: 700 });
          const spill = await page.$eval('html', (root) => root.scrollWidth - root.clientWidth);
          assert.equal(spill, 0, 'The page is wider than a phone.');
          await focusMatrix(page);
          assert.deepEqual(await axeFindings(page), []);
        },
        scheme,
      ));
  }
}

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
