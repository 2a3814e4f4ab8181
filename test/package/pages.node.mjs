/* global document, getComputedStyle, window */
// What only a whole page can show: its charset, its scripts' order, a popup, an older browser.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { launchBrowser } from '../../scripts/browser.mjs';
import { root } from '../../scripts/root.mjs';

const dist = join(root, 'dist');
const browser = await launchBrowser();
after(() => browser.close());

/** Serves `html` and dist/ with no charset of their own, and opens the page. */
async function open(t, html, rewrite = (code) => code) {
  const server = createServer(({ url }, response) => {
    const isScript = url.endsWith('.js');
    response.writeHead(200, { 'content-type': isScript ? 'text/javascript' : 'text/html' });
    response.end(
      isScript ? rewrite(readFileSync(join(dist, url), 'latin1')) : `<!doctype html>${html}`,
      'latin1',
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  t.after(async () => {
    await page.close();
    server.close().closeAllConnections();
    assert.deepEqual(errors, []);
  });
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  return page;
}

async function cellsOf(page) {
  await page.waitForSelector('data-matrix >>> [role=gridcell]', { visible: true });
  return page.$$eval('data-matrix >>> [role=gridcell]', (cells) =>
    cells.map((cell) => cell.textContent),
  );
}

const CLASSIC = '<script src="/data-matrix.min.js"></script>';
const MATRIX = "document.querySelector('data-matrix')";

test('every file of dist/ is ASCII', () => {
  const files = readdirSync(dist, { recursive: true }).filter((name) =>
    /\.(js|json|ts)$/.test(name),
  );
  assert.ok(files.length > 100);
  assert.deepEqual(
    files.filter((name) => readFileSync(join(dist, name)).some((byte) => byte > 127)),
    [],
  );
});

for (const charset of ['Shift_JIS', 'GBK', undefined]) {
  test(`the classic script works on a page in ${charset ?? 'no charset'}`, async (t) => {
    const page = await open(
      t,
      `${charset ? `<meta charset="${charset}">` : ''}${CLASSIC}<data-matrix></data-matrix>
      <script>${MATRIX}.source = DataMatrix.fromCsv('k,n\\na,\\u22125');</script>`,
    );
    assert.deepEqual(await cellsOf(page), ['-5']);
  });
}

const TAG = `<data-matrix><table><tr><th>k<th>n<tr><th>a<td>1</table>
  <template slot="cell">[[ value | shout ]]</template></data-matrix>`;
const SET = `${MATRIX}.converters = { shout: (value) => value + '!' };`;

for (const [kind, html] of Object.entries({
  'a classic script': `${CLASSIC}${TAG}<script>${SET}</script>`,
  'a module': `<script type="module" src="/browser/data-matrix.js"></script>${TAG}<script type="module">${SET}</script>`,
})) {
  test(`converters that ${kind} sets after the tag raise no error`, async (t) => {
    const page = await open(t, html);
    await page.waitForSelector('data-matrix >>> ::-p-text(1!)', { visible: true });
  });
}

test('the prebuilt module has every export, and loads a feature from beside itself', async (t) => {
  const page = await open(
    t,
    `<data-matrix></data-matrix><script type="module">
      import * as all from '/browser/data-matrix.js';
      window.names = Object.keys(all);
      Object.assign(${MATRIX}, { source: all.fromArray([[2], [1]]), sort: { rows: [{ index: 0 }] } });
    </script>`,
  );
  assert.deepEqual(await cellsOf(page), ['1', '2']);
  const names = await page.evaluate(() => window.names);
  const missing = Object.keys(await import('data-matrix-element')).filter(
    (name) => !names.includes(name),
  );
  assert.deepEqual(missing, []);
});

test('a browser without light-dark() has a focus ring', async (t) => {
  const page = await open(
    t,
    `${CLASSIC}<data-matrix></data-matrix><script>${MATRIX}.source = DataMatrix.fromArray([[1]]);</script>`,
    (code) => code.replaceAll('light-dark(', 'not-known('),
  );
  await cellsOf(page);
  await page.keyboard.press('Tab');
  const outline = await page.$eval(
    'data-matrix >>> :focus',
    (item) => getComputedStyle(item).outline,
  );
  assert.match(outline, /solid/);
});

test('an element in a popup is drawn, and its columns can be resized', async (t) => {
  const page = await open(t, CLASSIC);
  const opened = new Promise((resolve) => page.once('popup', resolve));
  await page.evaluate(() => {
    const element = Object.assign(document.createElement('data-matrix'), {
      resizable: true,
      columnWidth: 100,
    });
    element.source = window.DataMatrix.fromArray([[1, 2]]);
    window.open('', '', 'width=600,height=400').document.body.append(element);
  });
  const popup = await opened;
  assert.deepEqual(await cellsOf(popup), ['1', '2']);
  const header = await popup.$('data-matrix >>> [part=column-header]');
  const { x, y, width } = await header.boundingBox();
  await popup.mouse.move(x + width - 2, y + 10);
  await popup.mouse.down();
  await popup.mouse.move(x + width + 48, y + 10, { steps: 3 });
  await popup.mouse.up();
  await popup.waitForFunction((node) => node.offsetWidth === 150, {}, header);
  await popup.close();
});
