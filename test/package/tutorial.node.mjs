// Follows docs/tutorial.md: each step's own markup, and what the text tells the reader to do.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { launchBrowser } from '../../scripts/browser.mjs';
import { showExample } from '../../scripts/example-page.mjs';
import { root } from '../../scripts/root.mjs';
import { serve } from '../../scripts/serve.mjs';
import { temporaryFolder } from './helpers.mjs';
import { press } from './page.mjs';

const sections = readFileSync(join(root, 'docs/tutorial.md'), 'utf8').split(/^## \d+\. /m);
const server = await serve(root, ['dist', 'demo']);
const browser = await launchBrowser({ defaultViewport: { width: 1100, height: 800 } });
after(() => browser.close().finally(server.close));

/** Opens the example under the heading `title`, and gives `follow` ways to use it. */
function step(title, follow) {
  test(`the tutorial's step "${title}" works`, async (t) => {
    const section = sections.find((text) => text.startsWith(`${title}\n`));
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    t.after(() => page.close());
    const matrix = await showExample(page, server.url, /```html live\n(.*?)```/s.exec(section)[1]);
    const until = (isTrue, ...args) => page.waitForFunction(isTrue, {}, matrix, ...args);
    const find = (selector, text = '') =>
      until(
        ({ shadowRoot }, selector, text) =>
          [...shadowRoot.querySelectorAll(selector)].find(
            (one) => one.checkVisibility() && one.textContent.includes(text),
          ),
        selector,
        text,
      );
    const click = async (...args) => (await find(...args)).click();
    const cellShows = (row, column, text) =>
      until(
        (element, row, column, text) =>
          element.cellElement(row, column)?.textContent.trim() === text,
        row,
        column,
        text,
      );
    await follow({ t, page, matrix, until, find, click, cellShows });
    assert.deepEqual(errors, []);
  });
}

step('Show your data', async ({ page, find, click }) => {
  await find('[part~=row-header]', 'Oslo');
  await click('[part~=cell]', '1200');
  await press(page, 'ArrowDown');
  await find(':focus', '-300');
});

step('Format the cells', async ({ cellShows }) => {
  await cellShows(0, 0, '$1,200');
  await cellShows(1, 0, 'Loss of $300');
});

step('Let the user edit', async ({ page, find, click, cellShows }) => {
  await click('[part~=cell]', '$1,200');
  await page.keyboard.type('500\n');
  await cellShows(0, 0, '$500');
  await press(page, 'Control+z');
  await cellShows(0, 0, '$1,200');
  await page.keyboard.type('99999\n');
  await find('[part~=reason]', 'The most is $10,000.');
  await press(page, 'Escape');
  await cellShows(0, 0, '$1,200');
});

step('Show a file', async ({ page, find, click, cellShows }) => {
  await click('[part~=column-header]', 'Beak Length (mm)');
  await cellShows(0, 1, '32.1');
  const header = await find('[part~=column-header]', 'Island');
  await header.hover();
  await (await header.$('[part~=filter-button]')).click();
  await click('[part~=filter-menu] :is(label, [role=option])', 'Biscoe');
  await find('[part~=filter-status]', '176 of 344 rows');
  await press(page, 'Escape', 'Control+f');
  await page.keyboard.type('torg');
  await find('[part~=current-match]', 'Torgersen');
});

step('Make a report', async ({ t, page, until, find, click, cellShows }) => {
  await cellShows(3, 3, '344');
  await click('[part~=cell]', '44');
  await find('[part~=pivot-records]', 'Records: 44');
  await press(page, 'Escape');

  await (await find('[part~=pivot-field]', 'Sex')).hover();
  await page.mouse.down();
  const { x, y } = await (await find('[part~=pivot-zone]', 'Rows')).clickablePoint();
  await page.mouse.move(x + 80, y + 10, { steps: 5 });
  await page.mouse.up();
  await find('[part~=row-group]', 'Adelie');
  await until((element) => element.updateComplete);

  const downloadPath = temporaryFolder(t);
  const session = await browser.target().createCDPSession();
  const behavior = { behavior: 'allow', downloadPath, eventsEnabled: true };
  await session.send('Browser.setDownloadBehavior', behavior);
  const saved = new Promise((resolve) =>
    session.on('Browser.downloadProgress', ({ state }) => state !== 'inProgress' && resolve()),
  );
  await page.click('body > button');
  await saved;
  assert.match(readFileSync(join(downloadPath, 'penguins.csv'), 'utf8'), /^Adelie,FEMALE,22,/m);
});

step('Make a heatmap', async ({ matrix, find }) => {
  await find('[part~=legend]');
  const highest = await matrix.evaluate(({ view }) => {
    const cells = [...globalThis.DataMatrix.matrixItems(view)].filter(
      ({ kind }) => kind === 'cell',
    );
    const [{ row, column }] = cells.sort((a, b) => b.value - a.value);
    return [row.label, column.label];
  });
  assert.deepEqual(highest, ['August', 'Day']);
});

step('Scroll a billion rows', async ({ page, find, click }) => {
  await click('[part~=cell]');
  await press(page, 'Control+End');
  await find(':focus', '1,999,999,998');
});
