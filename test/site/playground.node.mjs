import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  axeFindings,
  cells,
  matrixFrame,
  replaceText,
  startSite,
  textOf,
  until,
} from './helpers.mjs';

const { browser, open, url, visit } = await startSite();
const outcome = (page) => textOf(page, '#outcome');
const addressOf = (code) => `playground.html#${new URLSearchParams(code)}`;
const MATRIX = '<data-matrix label="Test"></data-matrix>';
const DRAW = 'matrix.source = DataMatrix.fromArray([[1]]);';

test('an edit shows its result or its error', () =>
  visit('playground.html', async (page) => {
    const script = 'matrix.source = DataMatrix.fromArray([[7, 8]]);';
    await replaceText(page, '#script', script);
    await until(() => cells(page), /^7\|8$/);

    await replaceText(page, '#script', 'matrix.source = {');
    await until(() => outcome(page), /SyntaxError/);
    assert.equal(await cells(page), '7|8');
    assert.deepEqual(await axeFindings(page), []);
    await replaceText(page, '#script', 'parent.document.title;');
    await until(() => outcome(page), /SecurityError/);

    await replaceText(page, '#script', script);
    const markup = (cell) => `<data-matrix><template slot="cell">${cell}</template></data-matrix>`;
    await replaceText(page, '#markup', markup('[[ value + ) ]]'));
    await until(() => outcome(page), /expected a name or a value/);
    await replaceText(page, '#markup', markup('[[ value * 2 ]]'));
    await until(() => cells(page), /^14\|16$/);
    await until(() => outcome(page), /^No errors/);
  }));

test('an error that comes later is shown with its message', () => {
  const script = `${DRAW} setTimeout(() => late()); Promise.reject(new Error('Refused'));`;
  return visit(addressOf({ markup: MATRIX, script }), (page) =>
    until(() => outcome(page), /^(?=.*late is not defined)(?=.*Refused)/s),
  );
});

test('every starting example runs', () =>
  visit('playground.html', async (page) => {
    const results = {
      Heatmap: /^0\.0\|0\.5\|0\.8/,
      Editing: /^€900/,
      Pivot: /\|95$/,
      'From a file': /^3,710\|/,
    };
    for (const [name, pattern] of Object.entries({ ...results, 'Times table': /\|36$/ })) {
      await page.click(`#examples ::-p-text(${name})`);
      await until(() => cells(page), pattern);
      assert.equal(await textOf(page, '#outcome'), 'No errors.');
    }
  }));

test('the copied link opens the same code', () =>
  visit('playground.html', async (page) => {
    const text = 'Zürich & 100% #1 + 😀';
    const script = `// One\nmatrix.source = DataMatrix.fromArray([['${text}']]);`;
    const permissions = ['clipboard-read', 'clipboard-sanitized-write'];
    await browser.defaultBrowserContext().overridePermissions(url, permissions);
    await replaceText(page, '#script', script);
    await page.click('#share');
    await until(() => textOf(page, '#share'), /Copied/);
    const link = await page.evaluate('navigator.clipboard.readText()');
    await visit(link.slice(url.length), async (other) => {
      assert.equal(await other.$eval('#script', ({ value }) => value), script);
      assert.equal(await cells(other), text);
    });
  }));

test('an address without code shows the first example, and a new one replaces it', () =>
  visit('playground.html#%zz&other=1', async (page) => {
    assert.match(await cells(page), /\|36$/);
    await page.goto(url + addressOf({ markup: MATRIX, script: DRAW }));
    await until(() => cells(page), /^1$/);
  }));

/** Runs in a page: what each way to the site's storage gives there. */
async function readStorage() {
  const { document, parent } = globalThis;
  const inner = document.body.appendChild(document.createElement('iframe')).contentWindow;
  const ways = {
    local: () => globalThis.localStorage.getItem('kept'),
    session: () => globalThis.sessionStorage.getItem('kept'),
    cookie: () => document.cookie.replace('kept=', ''),
    database: async () => (await globalThis.indexedDB.databases())[0].name,
    cache: async () => (await globalThis.caches.keys())[0],
    parent: () => parent.localStorage.getItem('kept'),
    innerFrame: () => inner.localStorage.getItem('kept'),
  };
  const found = {};
  for (const [name, read] of Object.entries(ways)) {
    try {
      found[name] = await read();
    } catch (error) {
      found[name] = error.name;
    }
  }
  return found;
}

test('code from an address cannot read or change the storage of the site', () =>
  visit('index.html', async (page) => {
    await page.evaluate(async () => {
      const { caches, document, indexedDB, localStorage, sessionStorage } = globalThis;
      for (const storage of [localStorage, sessionStorage]) storage.setItem('kept', 'mine');
      document.cookie = 'kept=mine';
      await caches.open('mine');
      await new Promise((resolve) => (indexedDB.open('mine').onsuccess = resolve));
    });
    const script = `globalThis.found = (${readStorage})(); localStorage.clear(); ${DRAW}`;
    await page.goto(url + addressOf({ markup: MATRIX, script }));
    await until(() => cells(page), /^1$/);

    const found = await (await matrixFrame(page)).evaluate('found');
    const ways = Object.keys(found);
    const each = (value) => Object.fromEntries(ways.map((way) => [way, value]));
    // The frame's `localStorage` is a stand-in of its own.
    assert.deepEqual(found, { ...each('SecurityError'), local: null });
    assert.deepEqual(await page.evaluate(readStorage), each('mine'));
  }));

test('markup from an address is only text to the playground itself', () => {
  const markup = `</textarea><b id="made"></b><script>throw '<b id="made"></b>'</script>`;
  return open(addressOf({ markup }), async (page) => {
    await until(() => outcome(page), /^<b id="made"><\/b>$/);
    assert.equal(await textOf(page, '.coloured code'), markup);
    assert.equal(await page.$('#made'), null);
  });
});

test('the frame is given the data files of the site, and no others', () =>
  visit(addressOf({ markup: MATRIX, script: DRAW }), async (page) => {
    const frame = await matrixFrame(page);
    const ask = (path) =>
      frame.evaluate((path) => {
        const { port1, port2 } = new MessageChannel();
        globalThis.parent.postMessage({ type: 'file', path }, '*', [port2]);
        return new Promise((resolve) => (port1.onmessage = ({ data }) => resolve(data?.text())));
      }, path);
    assert.match(await ask('data/penguins.csv'), /^Species,/);
    for (const path of ['LICENSE.txt', 'data/../LICENSE.txt', `${url}LICENSE.txt`, null]) {
      assert.equal(await ask(path), undefined, path);
    }
  }));

test('the result page runs no code when it is not in a sandbox', () =>
  open('playground/result.html', async (page) => {
    await page.evaluate((markup) => {
      const received = new Promise((resolve) => globalThis.addEventListener('message', resolve));
      globalThis.postMessage({ markup, script: '' });
      return received.then(() => undefined);
    }, MATRIX);
    assert.match(await textOf(page, 'main'), /only in a sandboxed frame/);
  }));
