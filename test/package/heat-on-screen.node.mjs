/* global DataMatrix, createImageBitmap, OffscreenCanvas */
// The browser enlarges the canvas of a heatmap, so only a screenshot shows what the user sees.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { frames, startBrowser } from './page.mjs';

/** The px of the cells, in an element that starts between two pixels. */
const ROOM = { rows: 200, columns: 300 };
const markupOf = (dir) => `<data-matrix heat="0 1" heat-colors="#00f, #f00" heat-reduce="max"
  zoom="fit" header-width="60" header-height="30" dir="${dir}"
  style="margin: 10.3px; width: ${ROOM.columns + 65}px; height: ${ROOM.rows + 35}px"></data-matrix>`;

async function show(page, rows, columns, isOutlier) {
  await page.$eval(
    'data-matrix',
    (element, rows, columns, isOutlier) => {
      const cell = isOutlier
        ? (row, column) => Number(row === rows - 1 && column === columns - 1)
        : (row, column) => (row + column) % 2;
      element.source = { rows: DataMatrix.range(rows), columns: DataMatrix.range(columns), cell };
      return element.updateComplete;
    },
    rows,
    columns,
    isOutlier,
  );
  await page.waitForSelector('>>> [aria-busy]', { hidden: true });
  await frames(page);
}

/** The lines of the screen that have cells, with `r` for a red pixel and `b` for a blue one. */
async function readScreen(page) {
  return page.evaluate(
    async (png) => {
      const image = await createImageBitmap(await (await fetch(png)).blob());
      const { width, height } = image;
      const context = new OffscreenCanvas(width, height).getContext('2d');
      context.drawImage(image, 0, 0);
      const pixels = new Uint32Array(context.getImageData(0, 0, width, height).data.buffer);
      const letters = { [0xff0000ff]: 'r', [0xffff0000]: 'b' };
      return Array.from({ length: height }, (_, y) =>
        Array.from(pixels.subarray(y * width, (y + 1) * width), (one) => letters[one]).join(''),
      ).filter(Boolean);
    },
    `data:image/png;base64,${await page.screenshot({ encoding: 'base64' })}`,
  );
}

const countRuns = (letters) => letters.match(/r+|b+/g).length;

for (const scale of [1, 1.25, 2]) {
  const open = await startBrowser({ args: [`--force-device-scale-factor=${scale}`] });
  for (const dir of ['ltr', 'rtl']) {
    const openHeatmap = (t) => open(t, markupOf(dir), { deviceScaleFactor: scale });

    test(`cells of about one pixel all show, unblurred, at scale ${scale}, ${dir}`, async (t) => {
      const page = await openHeatmap(t);
      for (const spare of [0, 1, 37]) {
        const [rows, columns] = [ROOM.rows, ROOM.columns].map((px) => px * scale - spare);
        await show(page, rows, columns, false);
        const lines = await readScreen(page);
        const down = lines.map((line) => line.at(dir === 'rtl' ? -1 : 0)).join('');
        assert.deepEqual([countRuns(down), countRuns(lines[0])], [rows, columns]);
        assert.ok(lines.length >= ROOM.rows * scale && lines[0].length >= ROOM.columns * scale);
      }
    });

    test(`an outlier in the last of many cells shows at scale ${scale}, ${dir}`, async (t) => {
      const page = await openHeatmap(t);
      await show(page, 1001, 1201, true);
      const last = (await readScreen(page)).at(-1);
      assert.equal(last.at(dir === 'rtl' ? 0 : -1), 'r');
    });
  }
}

const open = await startBrowser();

test('a heatmap keeps its palette in forced colours', async (t) => {
  const page = await open(t, markupOf('ltr'));
  const session = await page.createCDPSession();
  const features = [{ name: 'forced-colors', value: 'active' }];
  await session.send('Emulation.setEmulatedMedia', { features });
  await show(page, 50, 50, false);
  assert.equal(countRuns((await readScreen(page))[0]), 50);
});
