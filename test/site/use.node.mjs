import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { cells, startSite, textOf, until } from './helpers.mjs';

const { browser, folder, url, visit } = await startSite();
const labelled = (label) => `data-matrix >>> [aria-label="${label}"]`;

test('permissions: the "all" box ticks a row, and Reset takes it back', () =>
  visit('permissions.html', async (page) => {
    const mayDelete = () => page.$eval(labelled('Guest may Delete'), (box) => box.checked);
    const changes = async () => JSON.parse(await textOf(page, 'output')).length;
    await page.click(labelled('Everything for Guest'));
    await until(mayDelete, /true/);
    await until(changes, /^4$/);
    await page.click('[type="reset"]');
    await until(mayDelete, /false/);
    await until(changes, /^0$/);
    assert.equal(await page.$eval(labelled('Everything for Guest'), (box) => box.checked), false);
  }));

test('sheet: Clear empties a row in the store', () =>
  visit('sheet.html', async (page) => {
    await page.focus('[type="range"]');
    await page.keyboard.press('Home'); // No conflicts.
    await page.click(labelled('Clear Bolt M3'));
    await until(() => page.evaluate('JSON.stringify(items[0])'), /"Shelf":"","Stock":null.*false/);
    await until(() => cells(page), /^\|[^\d|]*\|[^\d|]*\|[^\d|]*\|No\|Acme\|A2\|/);
  }));

test('sheet: a filter is still there after a reload, until the view is reset', () =>
  visit('sheet.html', async (page) => {
    await (await page.$$('data-matrix >>> [part~="filter-button"]')).at(-1).click();
    await page.keyboard.type('zurch\n');
    await until(() => cells(page), /^A5\|/);
    await page.reload();
    await until(() => cells(page), /^A5\|/);
    await page.click('#reset');
    await until(() => cells(page), /^A1\|/);
  }));

test('price board: a note is typed while the prices tick', () =>
  visit('prices.html', async (page) => {
    const [, , note] = await page.$$('data-matrix >>> [part~="cell"]');
    await note.click({ count: 2 });
    await page.waitForSelector('data-matrix >>> [part~="editing"]', { visible: true });
    await page.keyboard.type('Buy');
    const before = await cells(page);
    await until(async () => (await cells(page)) !== before, /true/);
    await page.keyboard.type(' soon\n');
    await until(() => cells(page), /^[\d.]+\|[\d.]+\|Buy soon\|/);
  }));

test('residence: a new person adds a column and a row', () =>
  visit('residence.html', async (page) => {
    await page.type('[name="person"]', 'Gita');
    await page.type('[name="country"]', 'Nepal\n');
    await page.waitForSelector(labelled('Gita lives in Nepal'), { visible: true });
    assert.match(await cells(page, 'row-header'), /Nepal/);
  }));

test('billion: Go to cell shows the exact product', () =>
  visit('billion.html', async (page) => {
    await page.click('form button');
    await until(() => textOf(page, 'data-matrix >>> .sought'), /121,932,631,112,635,269/);
  }));

test('pivot explorer: a file is cross-tabulated, and a bad one leaves it on show', () =>
  visit('pivot.html', async (page) => {
    async function open(name, text) {
      writeFileSync(join(folder, name), text);
      const [chooser] = await Promise.all([page.waitForFileChooser(), page.click('#open')]);
      await chooser.accept([join(folder, name)]);
    }
    await open('cups.csv', 'day;drink\nMon;Tea\nMon;Tea\nTue;Tea\nTue;Milk\n');
    await until(() => textOf(page, '#summary'), /cups.csv: 4 records, 2 fields/);
    await until(() => cells(page), /\|2\|2\|4$/);
    await open('bad.json', '{');
    await until(() => textOf(page, '#error'), /bad.json was not loaded/);
    assert.match(await cells(page), /\|2\|2\|4$/);
  }));

test('a copy button copies its file, or selects it where the clipboard is refused', () =>
  visit('pivot.html', async (page) => {
    const allow = (...names) => browser.defaultBrowserContext().overridePermissions(url, names);
    const script = readFileSync(join(folder, 'pivot.js'), 'utf8').replaceAll('\r', '');
    const button = (await page.$$('.copy')).at(-1);
    const caption = () => button.evaluate((node) => node.textContent);

    await allow('clipboard-read', 'clipboard-sanitized-write');
    await button.click();
    await until(caption, /Copied pivot.js/);
    assert.equal(
      (await page.evaluate('navigator.clipboard.readText()')).replaceAll('\r', ''),
      script,
    );

    await allow();
    await button.click();
    await until(caption, /Selected/);
    assert.equal(await page.evaluate('getSelection().getRangeAt(0).toString()'), script);
  }));

test('timetable: a lesson has a tooltip, answers a click, and can be found', () =>
  visit('timetable.html', async (page) => {
    await (await page.$$('data-matrix >>> [part~="merged"]'))[2].hover();
    await until(() => cells(page, 'tooltip'), /Tuesday, room 22/);
    await (await page.$$('data-matrix >>> [part~="merged"]'))[2].click();
    await until(() => page.$eval('#details', (line) => line.textContent), /08:30 on Tuesday/);
    await page.click('data-matrix >>> [part~="find"] button');
    await page.keyboard.type('maths');
    await until(() => cells(page, 'find'), / of 2/);
  }));
