/* global DataMatrix, document, ClipboardEvent, DataTransfer */
// A limit that does not hold ends the page here, for want of memory or time, and not the machine.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { test } from 'node:test';
import { frames, press, startBrowser } from './page.mjs';

const open = await startBrowser({
  args: ['--js-flags=--max-old-space-size=512'],
  protocolTimeout: 60_000,
});

/** Runs `overstep` on a matrix of 10⁹ × 10⁹, waits for `refusal`, and checks that it still works. */
function refuses(what, refusal, overstep) {
  test(`${what} is refused`, async (t) => {
    const page = await open(t, '<data-matrix selectable editable></data-matrix>');
    const matrix = await page.$('data-matrix');
    await matrix.evaluate((element) => {
      const lines = DataMatrix.range(1e9);
      const setCell = () => (globalThis.written = true);
      element.source = globalThis.vast = { rows: lines, columns: lines, cell: () => 1, setCell };
      element.addEventListener('matrix-error', ({ detail }) => {
        globalThis.told ??= detail.error.message;
      });
      element.focusCell(0, 0);
      return element.updateComplete;
    });
    const run = (act, ...args) => matrix.evaluate(act, ...args);
    const told = await overstep({ page, run, t }).then(
      async () => (await page.waitForFunction(() => globalThis.told)).jsonValue(),
      (error) => error.message,
    );
    t.diagnostic(told.split('\n')[0].slice(0, 200));
    assert.match(told, refusal);
    assert.equal(await run(() => globalThis.written), undefined);
    await run((element) => {
      element.replaceChildren();
      element.source = { rows: ['a'], columns: ['b'], cell: () => 'alive' };
      element.sort = element.filter = undefined;
    });
    await frames(page);
    assert.equal(await run((element) => element.cellElement(0, 0).textContent), 'alive');
  });
}

const inPage =
  (act, ...args) =>
  ({ run }) =>
    run(act, ...args);

refuses(
  'an endless iterable',
  /more than 5,000,000/,
  inPage((element) => {
    function* endless() {
      for (let id = 0; ; id++) yield { id };
    }
    element.source = { ...globalThis.vast, rows: endless() };
  }),
);

refuses(
  'a sort of a vast axis',
  /5,000,000/,
  inPage((element) => {
    element.sort = { rows: [{ index: 0 }] };
  }),
);

refuses(
  'a sort key that a vast axis lacks',
  /"nowhere"/,
  inPage((element) => {
    element.sort = { rows: [{ by: 'nowhere' }] };
  }),
);

refuses(
  'a filter of a vast axis',
  /5,000,000/,
  inPage((element) => {
    element.filter = { columns: () => true };
  }),
);

refuses(
  'grouping a vast axis',
  /5,000,000/,
  inPage(() => {
    return DataMatrix.grouped(globalThis.vast, { rows: (row) => [row % 2] }).rows.length;
  }),
);

for (const name of ['toCsv', 'toArray']) {
  refuses(
    `${name} of a vast matrix`,
    /25 million/,
    inPage((element, name) => DataMatrix[name](element.view), name),
  );
}

async function clipboard(page, type, text = '') {
  await page.evaluate(
    (type, text) => {
      const event = new ClipboardEvent(type, {
        clipboardData: new DataTransfer(),
        cancelable: true,
      });
      event.clipboardData.setData('text/plain', text);
      document.dispatchEvent(event);
    },
    type,
    text,
  );
}

for (const [type, limit] of Object.entries({
  copy: /250,000/,
  cut: /(100|250),000/,
  paste: /100,000/,
})) {
  refuses(`a ${type} with everything selected`, limit, async ({ page }) => {
    await press(page, 'Control+a');
    await clipboard(page, type, 'x');
  });
}

refuses('a paste of a million cells', /100,000/, ({ page }) =>
  clipboard(page, 'paste', `${'1\t'.repeat(999)}1\n`.repeat(1000)),
);

refuses('deleting everything', /100,000/, ({ page }) => press(page, 'Control+a', 'Delete'));

refuses(
  'printing everything',
  /first 1,666 of 1,000,000,000 rows/,
  inPage((element) => {
    globalThis.dispatchEvent(new Event('beforeprint'));
    globalThis.told = element.shadowRoot.querySelector('.dm-print > div').textContent;
    globalThis.dispatchEvent(new Event('afterprint'));
  }),
);

const withTemplate = (content) =>
  inPage((element, content) => {
    element.context = {
      *[Symbol.iterator]() {
        for (;;) yield 1;
      },
    };
    element.source = { rows: [0], columns: [0], cell: () => 1 };
    element.innerHTML = `<template slot="cell">${content}</template>`;
  }, content);

refuses(
  'an expression 100,000 deep',
  /deep|nest/,
  withTemplate(`[[ ${'('.repeat(1e5)}1${')'.repeat(1e5)} ]]`),
);
refuses('an endless dm-for', /10,?000/, withTemplate('<i dm-for="one of context"></i>'));

/** Serves a file that never ends, and makes it the matrix's `src`. */
const withEndlessFile =
  (headers) =>
  async ({ run, t }) => {
    const chunk = Buffer.alloc(1_000_000, 'a,1\n');
    const server = createServer(async (_, response) => {
      response.writeHead(200, { 'access-control-allow-origin': '*', ...headers });
      // It falls silent at 600 MB, so that a page which reads on cannot fill the machine.
      for (let sent = 0; sent < 600; sent++)
        await new Promise((done) => response.write(chunk, done));
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    t.after(() => server.close().closeAllConnections());
    const src = `http://127.0.0.1:${server.address().port}/`;
    await run((element, src) => void Object.assign(element, { source: undefined, src }), src);
  };

refuses('a file that says it is too large', /500 MB/, withEndlessFile({ 'content-length': 1e10 }));
refuses('a file that never ends', /500 MB/, withEndlessFile({}));
