import assert from 'node:assert/strict';
import { once } from 'node:events';
import { after, test } from 'node:test';
import { launchBrowser } from '../../scripts/browser.mjs';
import { openDatabase } from './database.mjs';
import { createStockServer } from './server.mjs';

// Not DATABASE_URL: the tests write, and that may name a database that matters.
const database = await openDatabase(process.env.TEST_DATABASE_URL);
const server = createStockServer(database);
await once(server.listen(0, '127.0.0.1'), 'listening');
const origin = `http://127.0.0.1:${server.address().port}`;

after(async () => {
  server.close().closeAllConnections();
  await database.close();
});

const post = (path, body, type = 'application/json') =>
  fetch(origin + path, {
    method: 'POST',
    headers: { 'content-type': type },
    body: JSON.stringify(body),
  });
const span = (start, end) => ({ start, end });
const read = async (rows, columns, sort) =>
  (await post('/rectangle', { rows, columns, sort })).json();

test('answers a rectangle with counts, headers and cells, cut at the edge', async () => {
  assert.deepEqual(await read(span(4, 6), span(39, 64)), {
    rowCount: 2000,
    columnCount: 40,
    rows: [
      { id: 5, name: 'Product 0005' },
      { id: 6, name: 'Product 0006' },
    ],
    columns: [{ id: 40, name: 'Store 40' }],
    cells: [[null], [322]],
  });
});

test('sorts across blocks with no line lost, and empty cells last', async () => {
  const sort = { rows: [{ index: 2, descending: true }] };
  const blocks = await Promise.all(
    [0, 500, 1000, 1500].map((at) => read(span(at, at + 500), span(2, 3), sort)),
  );
  const values = blocks.flatMap((block) => block.cells.flat());
  assert.deepEqual(
    values,
    values.toSorted((a, b) => (b ?? -1) - (a ?? -1)),
  );
  assert.equal(new Set(blocks.flatMap((block) => block.rows.map(({ id }) => id))).size, 2000);
});

test('sorts columns by a named row, and rows by their headers', async () => {
  const sort = { rows: [{ descending: true }], columns: [{ by: 'Product 2000' }] };
  const { rows, cells } = await read(span(0, 1), span(0, 30), sort);
  assert.equal(rows[0].id, 2000);
  assert.deepEqual(
    cells[0],
    cells[0].toSorted((a, b) => a - b),
  );
});

test('takes a name with a quote in it as text', async () => {
  const { rows } = await read(span(0, 1), span(0, 1), { rows: [{ by: "Baker's" }] });
  assert.equal(rows[0].id, 1);
});

test('stores an edit and pushes it', async () => {
  const events = (await fetch(`${origin}/changes`)).body
    .pipeThrough(new TextDecoderStream())
    .getReader();
  await post('/cell', { row: { id: 1 }, column: { id: 8 }, value: 777 });
  assert.equal((await events.read()).value, 'data: {"product":1,"store":8,"quantity":777}\n\n');
  await events.cancel();
  assert.deepEqual((await read(span(0, 1), span(7, 8))).cells, [[777]]);
});

test('clears a cell, also one that is already empty', async () => {
  const clear = async () =>
    (await post('/cell', { row: { id: 2 }, column: { id: 1 }, value: null })).json();
  assert.deepEqual(await clear(), { product: 2, store: 1, quantity: null });
  assert.deepEqual(await clear(), { product: 2, store: 1, quantity: null });
  assert.deepEqual((await read(span(1, 2), span(0, 2))).cells, [[null, 118]]);
});

test('shows an edit in each of eight tabs, also after the first has closed', async (t) => {
  const browser = await launchBrowser();
  t.after(() => browser.close());
  const tabs = [];
  const shows = (tab, text) =>
    tab.waitForFunction(
      `document.querySelector('data-matrix').cellElement(0, 0)?.textContent === '${text}'`,
      { polling: 50 },
    );

  await post('/cell', { row: { id: 1 }, column: { id: 1 }, value: 48 });
  while (tabs.length < 8) {
    tabs.push(await browser.newPage());
    await tabs.at(-1).goto(origin);
    await shows(tabs.at(-1), '48');
  }
  const last = tabs.at(-1);
  await last.click('data-matrix >>> [role=gridcell]');
  await last.evaluate("document.querySelector('data-matrix').updateComplete");
  await last.keyboard.press('Delete');
  for (const tab of tabs) await shows(tab, '');

  await tabs.shift().close();
  await last.keyboard.type('5\n');
  for (const tab of tabs) await shows(tab, '5');
});

test('refuses bad requests with their cause', async () => {
  const one = { rows: span(0, 1), columns: span(0, 1) };
  for (const [cause, ...request] of [
    [/"rows" must be/, '/rectangle', null],
    [/"columns".*500/, '/rectangle', { ...one, columns: span(0, 501) }],
    [/index or a name/, '/rectangle', { ...one, sort: { rows: [{ index: -1 }] } }],
    [/not JSON/, '/rectangle', undefined],
    [/content type/, '/rectangle', one, 'text/plain'],
    [/exceeds/, '/rectangle', 'x'.repeat(200_000)],
    [/no field "secret"/, '/pivot', { rows: 'secret' }],
    [/must be an object/, '/pivot', null],
    [/quantity/, '/cell', { row: { id: 1 }, column: { id: 1 }, value: 1.5 }],
    [/quantity/, '/cell', { row: { id: 1 }, column: { id: 1 } }],
    [/no such/, '/cell', { row: { id: 9999 }, column: { id: 1 }, value: null }],
    [/no such/, '/cell', { row: { id: 9999 }, column: { id: 1 }, value: 1 }],
  ]) {
    const response = await post(...request);
    assert.equal(response.status, 400);
    assert.match(await response.text(), cause);
  }
});

test('answers a pivot with the sums of the database', async () => {
  const { groups } = await (await post('/pivot', { rows: 'Region', value: 'Sales' })).json();
  const { rows } = await database.query(`select sum("Sales") from sales where "Region" = 'West'`);
  assert.deepEqual(groups.find((group) => group.rows[0] === 'West').values, [Number(rows[0].sum)]);
  assert.equal(groups.length, 5);
});

test('the panel drives the pivot: a value list, a late reply, a failure and a retry', async (t) => {
  const browser = await launchBrowser();
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`${origin}/pivot.html`);
  const click = async (selector, text) =>
    (
      await page.waitForSelector(`data-matrix >>> ${selector}::-p-text(${text})`, { visible: true })
    ).click();
  const shownTotal = `DataMatrix.toArray(document.querySelector('data-matrix').view).at(-1).at(-2)`;
  async function showsTotalOf(...segments) {
    const sum = 'select sum("Sales") from sales where "Segment" = any($1)';
    const { rows } = await database.query(sum, [segments]);
    await page.waitForFunction(`${shownTotal} === ${rows[0].sum}`, { polling: 50 });
  }
  await click('[data-zone=fields] button', 'Segment');
  await showsTotalOf('Online', 'Retail', 'Wholesale');
  await click('[part=pivot-menu] button', 'Filters');
  await page.waitForSelector('data-matrix >>> [part=pivot-menu] label::-p-text(Wholesale)', {
    visible: true,
  });
  await page.waitForSelector('data-matrix >>> progress', { hidden: true });

  // The first reply is held back, as if its signal had come too late, and the second fails.
  await page.evaluate(`{
    const real = fetch;
    const plans = [
      (url, init) => real(url, { ...init, signal: null }).then(
        (response) => new Promise((resolve) => (globalThis.release = () => {
          const reply = response.json();
          resolve({ ok: true, json: () => reply });
          return reply;
        }))),
      async () => new Response('The server is busy.', { status: 503 }),
    ];
    globalThis.fetch = (...request) => (plans.shift() ?? real)(...request);
  }`);
  await click('[part=pivot-menu] label', 'Online');
  await click('[part=pivot-menu] label', 'Retail');
  await page.waitForSelector('data-matrix >>> [part=pivot-error]::-p-text(The server is busy.)', {
    visible: true,
  });
  await page.keyboard.press('Escape');
  await click('[part=pivot-error] button', 'Retry');
  await showsTotalOf('Wholesale');

  const total = await page.evaluate(shownTotal);
  await page.waitForFunction('globalThis.release', { polling: 50 });
  await page.evaluate('release().then(() => new Promise(requestAnimationFrame))');
  assert.equal(await page.evaluate(shownTotal), total);
});
