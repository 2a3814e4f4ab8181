import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import {
  axeFindings,
  checkBothLooks,
  isDrawn,
  replaceText,
  spillOf,
  startSite,
  textOf,
  until,
  untilDrawn,
} from './helpers.mjs';

const { examples, folder, manual, open, url } = await startSite();
const read = (path) => readFileSync(join(folder, path), 'utf8');
const SAMPLE = ['index', 'tutorial', 'heatmaps', 'api'].map((name) => `docs/${name}.html`);

/** Whether the element that the address names is in the window, and under no bar. */
const showsTarget = (page) =>
  page.$eval(':target', (target) => {
    const { left, top } = target.getBoundingClientRect();
    return target.contains(globalThis.document.elementFromPoint(left + 5, top + 5));
  });

for (const path of SAMPLE) {
  test(`${path} is sound, wide and on a phone`, () => open(path, checkBothLooks));
}

test('"Next" leads through every page, and each fits a phone', () =>
  open(manual[0], async (page) => {
    await page.setViewport({ width: 375, height: 700 });
    for (const path of manual) {
      assert.equal(page.url(), url + path);
      assert.equal(await page.$eval('#pages [aria-current]', ({ href }) => href), url + path);
      assert.equal(await spillOf(page), 0, path);
      const next = await page.evaluate('document.querySelector("[rel=next]")?.href');
      assert.equal(next === undefined, path === manual.at(-1));
      if (next) await page.goto(next);
    }
  }));

test('a linked file of the repository is shown with its code', () =>
  open('docs/frameworks.html', async (page) => {
    await page.goto(await page.$eval('article a[href$="App.tsx.html"]', ({ href }) => href));
    assert.match(await textOf(page, 'pre'), /^import 'data-matrix-element'/);
    assert.ok(await page.$('pre .token.keyword'));
    assert.ok(await page.$('header a[href$="docs/index.html"]'));
  }));

test('the contents list goes to a section, and marks it', () =>
  open('docs/api.html', async (page) => {
    await page.click('#contents [href="#events"]');
    await until(() => textOf(page, '#contents [aria-current]'), /^Events$/);
    assert.ok(await showsTarget(page));
  }));

test('on a phone, the pages and the contents are menus', () =>
  open('docs/api.html', async (page) => {
    await page.setViewport({ width: 375, height: 700 });
    await page.click('[popovertarget="contents"]');
    await page.click('#contents [href="#events"]');
    await until(() => showsTarget(page), /true/);
    await page.click('[popovertarget="pages"]');
    await Promise.all([page.waitForNavigation(), page.click('#pages [href$="pivot.html"]')]);
    assert.equal(page.url(), `${url}docs/pivot.html`);
  }));

const results = (page) =>
  page.$$eval('[role="option"]', (options) => options.map(({ href }) => href).join(' '));

test('the search goes to an attribute by the keyboard alone', () =>
  open('index.html', async (page) => {
    await page.keyboard.press('/');
    await page.keyboard.type('header-height');
    await until(() => results(page), /api\.html/);
    assert.deepEqual(await axeFindings(page), []);
    const place = (await results(page)).split(' ').findIndex((href) => href.includes('api.html'));
    for (let step = 0; step <= place; step++) await page.keyboard.press('ArrowDown');
    await page.keyboard.press('ArrowUp');
    await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
    assert.match(await textOf(page, ':target'), /header-height/);
    await until(() => showsTarget(page), /true/);
  }));

test('the search finds headings, names and demos, and forgives a slip', () =>
  open('docs/index.html', async (page) => {
    await page.click('#open-search');
    const firsts = {
      'custom properties': 'docs/api.html#custom-properties',
      scrollToCell: 'docs/\\w+.html#\\S*scrolltocell',
      heatmaps: 'docs/heatmaps.html',
      'price board': 'prices.html',
      acessibility: 'docs/accessibility.html',
    };
    for (const [query, first] of Object.entries(firsts)) {
      await replaceText(page, '#search input', query);
      await until(() => results(page), new RegExp(`^${url}${first}( |$)`));
    }
    await replaceText(page, '#search input', '<b>(qqqq');
    await until(() => textOf(page, '#search [role="status"]'), /Nothing was found for “<b>\(qqqq”/);
    await page.keyboard.press('Escape');
    assert.equal(await page.evaluate('document.activeElement.id'), 'open-search');
  }));

test('every entry of the search leads to its place', () => {
  for (const { address } of JSON.parse(read('frame/search-index.json'))) {
    const [path, id = 'content'] = address.split('#');
    assert.equal(read(path).split(` id="${id}"`).length, 2, address);
  }
});

test('a slash that is typed in an editor does not open the search', () =>
  open('playground.html', async (page) => {
    await page.type('#script', '//');
    assert.equal(await page.$('#search[open]'), null);
  }));

test('the manual has live examples', () => assert.ok(examples.length > 0));

for (const path of manual.filter((path) => read(path).includes('class="live"'))) {
  test(`the live examples of ${path} draw, there and in the playground`, () =>
    open(path, async (page) => {
      for (const element of await page.$$('.live iframe')) {
        await element.scrollIntoView();
        await until(async () => (await element.contentFrame()).evaluate(isDrawn), /true/);
      }
      for (const link of await page.$$eval('.live a', (links) => links.map(({ href }) => href))) {
        await page.goto('about:blank');
        await page.goto(link);
        await untilDrawn(page);
        assert.equal(await textOf(page, '#outcome'), 'No errors.');
      }
    }));
}
