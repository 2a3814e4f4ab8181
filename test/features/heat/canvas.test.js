import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { fromArray, remote } from '../../../src/index.ts';
import { catchErrors, part, parts, scrollTo, settled, textOf } from '../../helpers.js';
import { boxOf } from '../../scenarios/helpers.js';
import { letGo, middle, moveTo, pickUp } from '../arranging.js';
import { focus, focused, press, type, until } from '../editing/helpers.js';
import {
  BLACK,
  callsOf,
  colorOf,
  computed,
  countPixels,
  HEADERS,
  isRed,
  mountHeat,
  pixelAt,
  pointOf,
  RED,
  REDS,
} from './helpers.js';

const FIT = `heat zoom="fit" ${HEADERS} ${REDS}`;
const grid = (rows, columns, cell) =>
  fromArray(
    Array.from({ length: rows }, (_, a) => Array.from({ length: columns }, (_, b) => cell(a, b))),
  );
const numbered = () => grid(100, 100, (row, column) => row * 1000 + column);
const spot = () => grid(100, 100, (row, column) => Number(row === 20 && column === 70));
const clickAt = (point) => sendMouse({ type: 'click', position: point.map(Math.round) });

/** The file that `download()` saves, and the texts that were written on it. */
async function downloadPicture(element) {
  const { createObjectURL } = URL;
  const { click } = HTMLAnchorElement.prototype;
  let blob;
  URL.createObjectURL = (saved) => createObjectURL((blob = saved));
  HTMLAnchorElement.prototype.click = () => {};
  const calls = await callsOf('fillText', () => element.download('heat.png')).finally(() => {
    URL.createObjectURL = createObjectURL;
    HTMLAnchorElement.prototype.click = click;
  });
  return { blob, texts: calls.map(([text]) => text) };
}
const wheel = (element, [clientX, clientY], deltaY) =>
  part(element, 'grid').dispatchEvent(
    new WheelEvent('wheel', {
      clientX,
      clientY,
      deltaY,
      ctrlKey: true,
      bubbles: true,
      cancelable: true,
    }),
  );

describe('a heatmap on the canvas', () => {
  beforeEach(() => moveTo([750, 550]));

  for (const dir of ['ltr', 'rtl']) {
    it(`paints each cell in its place, and activates the one that is clicked, ${dir}`, async () => {
      const element = await mountHeat(spot(), `${FIT} dir="${dir}"`);
      expect(parts(element, 'cell').length).to.be.below(5);
      const colors = [69, 70, 71].map((column) => pixelAt(element, pointOf(element, 20, column)));
      expect(colors).to.deep.equal([BLACK, RED, BLACK]);
      const items = [];
      element.addEventListener('matrix-activate', ({ detail }) => items.push(detail.item));
      element.addEventListener('click', (event) => items.push(element.itemAt(event)));
      await clickAt(pointOf(element, 20, 70));
      expect(items.map((item) => [item.rowIndex, item.columnIndex])).to.deep.equal([
        [20, 70],
        [20, 70],
      ]);
      expect(pixelAt(element, middle(focused(element)))).to.equal(RED);
    });

    it(`keeps the focused cell on its pixels in a scrolled view, ${dir}`, async () => {
      const sizes = 'zoom="0.5" row-height="24" column-width="28"';
      const element = await mountHeat(spot(), `heat ${REDS} ${sizes} dir="${dir}"`);
      await focus(element, 20, 70);
      expect(pixelAt(element, middle(focused(element)))).to.equal(RED);
      await focus(element, 99, 99);
      for (const zoom of [0.3, 'fit', 0.5]) {
        element.zoom = zoom;
        await settled(element);
        await focus(element, 20, 70);
        const [grid, viewport] = [part(element, 'grid'), part(element, 'viewport')];
        const side = dir === 'rtl' ? 'right' : 'left';
        expect(boxOf(grid)[side]).to.be.closeTo(boxOf(viewport)[side], 1);
        expect(viewport.scrollWidth).to.be.below(zoom === 'fit' ? 663 : zoom * 2800 + 80);
        expect(pixelAt(element, middle(focused(element)))).to.equal(RED);
      }
    });
  }

  for (const style of ['padding: 20px', 'direction: rtl']) {
    it(`keeps the pointer's cell on its pixels in a scrolled view, with ${style}`, async () => {
      const sizes = 'zoom="0.5" row-height="24" column-width="28"';
      const element = await mountHeat(spot(), `heat ${REDS} ${sizes}`, {
        style: `width: 600px; height: 400px; ${style}`,
      });
      await focus(element, 30, 80);
      const [cell, area] = [focused(element), part(element, 'canvas').parentElement].map(boxOf);
      const view = boxOf(part(element, 'viewport'));
      expect(cell.left).to.be.within(area.left - 1, area.right);
      const side = style.includes('rtl') ? 'right' : 'left';
      expect(boxOf(part(element, 'canvas').closest('.dm-layers'))[side]).to.be.closeTo(
        view[side],
        1,
      );
    });
  }

  for (const [row, column] of [
    [1234, 777],
    [1999, 1999],
  ]) {
    it(`shows one outlier in 4,000,000 at ${row}, ${column}`, async () => {
      const source = computed(2000, 2000, (a, b) => Number(a === row && b === column));
      const element = await mountHeat(source, `${FIT} heat-reduce="max"`);
      await until(() => countPixels(part(element, 'canvas'), isRed) > 0);
      element.heatReduce = 'mean';
      await until(() => countPixels(part(element, 'canvas'), isRed) === 0);
    });
  }

  it('gives each line its own range, where cells share a pixel and where they do not', async () => {
    for (const rows of [100, 1000]) {
      const source = computed(rows, 100, (a, b) => (b === 70 ? 2 : 1) * (a + 1));
      const element = await mountHeat(source, `${FIT} heat-by="rows"`);
      await until(() => pixelAt(element, pointOf(element, rows - 5, 70)) === RED);
      const colors = [69, 70].map((column) => pixelAt(element, pointOf(element, 5, column)));
      expect(colors).to.deep.equal([BLACK, RED]);
      element.remove();
    }
  });

  it('reads arrays that have gaps, texts and short rows', async () => {
    const values = Array.from({ length: 100 }, () => Array(100).fill(1));
    values[10].splice(0, 6, 2, null, '2', Infinity, 2n, 2);
    values[11].length = 3;
    const element = await mountHeat(fromArray(values), FIT);
    const canvas = part(element, 'canvas');
    const { data } = canvas.getContext('2d').getImageData(0, 0, 100, 100);
    const blanks = data.filter((alpha, at) => at % 4 === 3 && !alpha).length;
    expect([countPixels(canvas, isRed), blanks]).to.deep.equal([4, 99]);
  });

  it('keeps a real, focused cell for the keyboard', async () => {
    const element = await mountHeat(numbered(), FIT);
    await focus(element, 5, 5);
    await moveTo(pointOf(element, 80, 80));
    await press('ArrowDown', 'ArrowRight');
    const cell = focused(element);
    expect([cell.role, textOf(cell), cell.ariaColIndex]).to.deep.equal(['gridcell', '6006', '8']);
    expect(textOf(cell.parentElement.firstElementChild)).to.equal('6');
    await press('Control+End');
    expect(textOf(focused(element))).to.equal('99099');
  });

  it('shows the tooltip of the cell under the pointer', async () => {
    const markup = '<template slot="tooltip">[[ value ]]</template>';
    const element = await mountHeat(numbered(), FIT, { markup });
    for (const [row, column] of [
      [30, 40],
      [70, 10],
    ]) {
      await moveTo(pointOf(element, row, column));
      await until(() => part(element, 'tooltip')?.textContent === `${row * 1000 + column}`);
    }
  });

  it('selects by dragging, in both directions', async () => {
    const element = await mountHeat(numbered(), `${FIT} selectable`);
    await pickUp(pointOf(element, 50, 10), pointOf(element, 20, 40));
    await letGo(element);
    expect(element.selection).to.deep.equal([
      { rows: [{ start: 20, end: 51 }], columns: [{ start: 10, end: 41 }] },
    ]);
  });

  it('outlines a selection that is set from code, until that is cleared', async () => {
    const element = await mountHeat(numbered(), `${FIT} selectable`);
    const marks = () => element.shadowRoot.querySelector('.dm-marks');
    element.selection = [{ rows: [{ start: 20, end: 51 }], columns: [{ start: 10, end: 41 }] }];
    await element.updateComplete;
    expect(countPixels(marks(), (red, green, blue) => blue > red)).to.be.above(1000);
    element.selection = [];
    await element.updateComplete;
    expect(marks()).to.equal(null);
  });

  it('is whole again after a cell has changed while it was hidden', async () => {
    const source = spot();
    const element = await mountHeat(source, FIT);
    element.style.display = 'none';
    await settled(element);
    source.setCell(3, 4, 1, 3, 4);
    await settled(element);
    element.style.display = '';
    await until(() => countPixels(part(element, 'canvas'), isRed) === 2);
  });

  it('sorts by a header, and finds a value', async () => {
    const element = await mountHeat(spot(), `${FIT} sortable`);
    await clickAt([pointOf(element, 0, 70)[0], boxOf(element).top + 15]);
    await until(() => pixelAt(element, pointOf(element, 99, 70)) === RED);
    element.source = numbered();
    expect((await element.find('42017')).value).to.equal(42017);
    expect(textOf(focused(element))).to.equal('42017');
  });

  it('can be edited', async () => {
    const element = await mountHeat(spot(), `${FIT} editable`);
    await focus(element, 3, 4);
    await type('1');
    expect(boxOf(part(element, 'editor')).width).to.be.above(50);
    await press('Enter');
    await until(() => pixelAt(element, pointOf(element, 3, 4)) === RED);
  });

  it('reads and paints only the cell that has changed', async () => {
    const values = new Map();
    let reads = 0;
    const source = computed(100, 100, (a, b) => (reads++, values.get(a * 100 + b) ?? 0));
    const element = await mountHeat(source, `heat="0 1" ${FIT}`);
    reads = 0;
    const puts = await callsOf('putImageData', async () => {
      values.set(5050, 1);
      source.notifyCell(50, 50);
      await settled(element);
    });
    expect([reads, puts.map((put) => put.slice(3))]).to.deep.equal([1, [[50, 50, 1, 1]]]);
    expect(pixelAt(element, pointOf(element, 50, 50))).to.equal(RED);
  });

  it('thins its labels, and keeps the groups', async () => {
    const source = computed(300, 300, (a, b) => a + b);
    source.columnGroups = (column) => [column < 150 ? 'West' : 'East'];
    const element = await mountHeat(source, FIT);
    const texts = await callsOf('fillText', () => (element.refresh(), element.updateComplete));
    expect(texts.map(([text]) => text)).to.include.members(['West', 'East']);
    const tops = [
      ...new Set(
        texts.filter(({ transform }) => transform.f > 56).map(({ transform }) => transform.f),
      ),
    ];
    expect(tops.length).to.be.within(10, 30);
    for (let at = 1; at < tops.length; at++) expect(tops[at] - tops[at - 1]).to.be.above(12);
    await clickAt([pointOf(element, 0, 200)[0], boxOf(element).top + 10]);
    await until(() => element.view.columns.length === 151);
  });

  it('names every column of a few, cut short if need be', async () => {
    const columns = Array.from({ length: 8 }, (_, at) => `${at} is a long name`);
    const source = fromArray(Array(100).fill(columns.map((_, at) => at)), { columns });
    const element = await mountHeat(source, FIT);
    const texts = await callsOf('fillText', () => (element.refresh(), element.updateComplete));
    const firsts = texts.filter(([text]) => text.includes(' is')).map(([text]) => text[0]);
    expect([...new Set(firsts)].join('')).to.equal('01234567');
  });

  it('samples a vast source, and says so', async () => {
    let reads = 0;
    const source = computed(1e9, 1e9, (row) => (reads++, Number(row >= 5e8)));
    const element = await mountHeat(source, FIT);
    await until(() => pixelAt(element, pointOf(element, 9e8, 9e8)) === RED);
    expect(textOf(part(element, 'heat-note'))).to.contain('sample');
    expect(reads).to.be.below(2_000_000);
  });

  it('asks a remote source for few blocks, one at a time', async () => {
    let [requests, open, most] = [0, 0, 0];
    const indexes = ({ start, end }, count) =>
      Array.from({ length: Math.min(end, count) - start }, (_, at) => start + at);
    async function load(request) {
      requests++;
      most = Math.max(most, ++open);
      await new Promise((resolve) => setTimeout(resolve));
      open--;
      const [rows, columns] = [indexes(request.rows, 1e6), indexes(request.columns, 1000)];
      const cells = rows.map((row) => columns.map(() => Number(row > 5e5)));
      return { rowCount: 1e6, columnCount: 1000, rows, columns, cells };
    }
    const element = await mountHeat(remote({ load }), `${FIT} legend`);
    await until(
      () => part(element, 'canvas') && pixelAt(element, pointOf(element, 99e4, 990)) === RED,
    );
    await settled(element);
    expect(requests).to.be.at.most(102);
    expect(most).to.be.at.most(2);
    expect(textOf(part(element, 'heat-note')))
      .to.contain('read so far')
      .and.contain('sample');
    const texts = await callsOf('fillText', () => {
      element.heatReduce = 'max';
      return settled(element);
    });
    expect(texts.map(([text]) => text)).to.include.members(['131072', '917504']);
  });

  it('refreshes every part of a vast source that changes faster than it can be read', async () => {
    let value = 0;
    const source = computed(20_000, 20_000, () => value);
    const element = await mountHeat(source, `heat="0 1" ${FIT}`);
    value = 1;
    const timer = setInterval(() => source.notify(), 20);
    try {
      await until(() => pixelAt(element, pointOf(element, 19_000, 19_000)) === RED);
    } finally {
      clearInterval(timer);
    }
  });

  it('keeps a coarse picture of a remote source while a finer one loads', async () => {
    let delay = 0;
    const indexes = ({ start, end }) =>
      Array.from({ length: Math.min(end, 5000) - start }, (_, at) => start + at);
    async function load(request) {
      await new Promise((resolve) => setTimeout(resolve, delay));
      const [rows, columns] = [request.rows, request.columns].map(indexes);
      const cells = rows.map(() => columns.map(() => 1));
      return { rowCount: 5000, columnCount: 5000, rows, columns, cells };
    }
    const element = await mountHeat(remote({ load }), `heat="0 1" ${FIT} zoomable`);
    await until(() => part(element, 'canvas') && !element.shadowRoot.querySelector('[aria-busy]'));
    delay = 60;
    wheel(element, middle(element), -100);
    for (let step = 0; step < 8; step++) {
      wheel(element, middle(element), -100);
      await new Promise((resolve) => setTimeout(resolve, 40));
      expect(pixelAt(element, middle(element))).to.equal(RED);
    }
  });

  it('takes over from tens of thousands of tiny cells, and says why', async () => {
    const element = await mountHeat(
      computed(200, 365, (a, b) => a * b),
      'row-height="3" column-width="3"',
    );
    expect(parts(element, 'cell').length).to.be.below(5);
    expect(textOf(part(element, 'heat-note'))).to.contain('too small');
  });

  it('takes over from cells that styles have made tiny, before they are drawn', async () => {
    let most = 0;
    const element = await mountHeat(
      computed(200, 365, (a, b) => (a + b) % 9),
      '',
    );
    const observer = new MutationObserver(
      () => (most = Math.max(most, parts(element, 'cell').length)),
    );
    observer.observe(part(element, 'grid'), { childList: true, subtree: true });
    element.style.fontSize = '1px';
    element.refresh();
    await until(() => part(element, 'canvas'));
    observer.disconnect();
    expect(most).to.be.below(2000);
    expect(textOf(part(element, 'heat-note'))).to.contain('too small');
    element.style.fontSize = '';
    element.refresh();
    await until(() => !part(element, 'canvas'));
  });

  it('keeps a large sorted picture while new values move its lines', async () => {
    const source = grid(600, 500, (row) => Number(row >= 300));
    const element = await mountHeat(source, FIT);
    element.sort = { rows: [{ by: 0 }] };
    const colors = () => [10, 590].map((row) => pixelAt(element, pointOf(element, row, 250)));
    await settled(element);
    await until(() => `${colors()}` === `${[BLACK, RED]}`);
    // Each of these red rows moves to the top.
    for (let row = 599; row > 569; row--) {
      source.setCell(row, 0, -1e-9, row, 0);
      await element.updateComplete;
      expect(colors()[1]).to.equal(RED);
    }
    await until(() => colors()[0] === RED);
  });

  it('keeps a large picture, and keeps up, while lines are added in every frame', async () => {
    const values = Array.from({ length: 1000 }, () => Array(1000).fill(1));
    const source = fromArray(values);
    const element = await mountHeat(source, `heat="0 2" ${FIT}`);
    const colorAt = (row) => pixelAt(element, pointOf(element, row, 500));
    await until(() => !element.shadowRoot.querySelector('[aria-busy]'));
    const middleRed = colorAt(990);
    expect(middleRed).not.to.be.oneOf([BLACK, RED]);
    while (values.length < 1020 || colorAt(1010) !== RED) {
      values.push(Array(1000).fill(2));
      source.notify();
      await element.updateComplete;
      expect([colorAt(10), colorAt(980)]).to.deep.equal([middleRed, middleRed]);
      await new Promise(requestAnimationFrame);
    }
    await until(() => colorAt(values.length - 1) === RED);
  });

  it('prints as a picture', async () => {
    const element = await mountHeat(spot(), FIT);
    dispatchEvent(new Event('beforeprint'));
    expect(countPixels(element.shadowRoot.querySelector('.dm-print canvas'), isRed)).to.be.above(
      300,
    );
    dispatchEvent(new Event('afterprint'));
    expect(element.shadowRoot.querySelector('.dm-print')).to.equal(null);
  });

  it('prints the view of a vast source, however far it is zoomed in', async () => {
    const element = await mountHeat(
      computed(1e9, 1e9, () => 1),
      `heat="0 1" zoom="0.1" ${REDS}`,
    );
    await until(() => pixelAt(element, middle(element)) === RED);
    dispatchEvent(new Event('beforeprint'));
    const printed = element.shadowRoot.querySelector('.dm-print canvas');
    dispatchEvent(new Event('afterprint'));
    expect(countPixels(printed, isRed)).to.be.above(100_000);
  });

  it('downloads as a PNG with its labels and its legend', async () => {
    const element = await mountHeat(numbered(), FIT);
    const { blob, texts } = await downloadPicture(element);
    expect(texts).to.include.members(['90', '80,000']);
    expect([blob.type, (await createImageBitmap(blob)).width > 2000]).to.deep.equal([
      'image/png',
      true,
    ]);
  });

  it('downloads a PNG though one cell throws', async () => {
    const errors = catchErrors();
    const source = computed(2, 2, (row, column) => {
      if (row + column === 0) throw new Error('No data');
      return 71 + row;
    });
    const element = await mountHeat(source, 'heat');
    const { texts } = await downloadPicture(element).finally(errors.stop);
    expect(texts).to.include.members(['71', '72']);
  });
});

describe('zoom', () => {
  const ZOOMABLE = `${FIT} zoomable row-height="24" column-width="48"`;

  it('keeps the cell under the pointer and its colour, from the canvas to templates', async () => {
    const errors = catchErrors();
    const markup = '<template slot="cell"><b>[[ value ]]</b></template>';
    const element = await mountHeat(numbered(), ZOOMABLE, { markup });
    const point = pointOf(element, 60, 30);
    const color = pixelAt(element, point);
    while (element.zoom !== 1) {
      expect(wheel(element, point, -100)).to.equal(false);
      await settled(element);
      if (part(element, 'canvas')) expect(pixelAt(element, point)).to.equal(color);
    }
    const cell = element.shadowRoot.elementFromPoint(...point).closest('[part~=cell]');
    expect([cell.querySelector('b').textContent, boxOf(cell).width]).to.deep.equal(['60030', 48]);
    expect([colorOf(element, 60, 30), part(element, 'canvas')]).to.deep.equal([color, undefined]);
    errors.stop();
    expect(errors).to.deep.equal([]);
  });

  it('answers keys and buttons, keeps the focus, and reads nothing again', async () => {
    let reads = 0;
    const element = await mountHeat(
      computed(400, 400, (a, b) => (reads++, a + b)),
      ZOOMABLE,
    );
    await focus(element, 200, 200);
    reads = 0;
    await press('=');
    await until(() => element.zoom > 0);
    await scrollTo(element, 50, 50);
    await press('0');
    await until(() => element.zoom === 'fit');
    expect(textOf(focused(element))).to.equal('400');
    parts(element, 'zoom-button')[1].click();
    await until(() => element.zoom > 0);
    expect(reads).to.be.below(100);
  });

  it('is saved in the state, and a reset gives the zoom of the page back', async () => {
    const element = await mountHeat(numbered(), ZOOMABLE);
    const states = [];
    element.addEventListener('matrix-state', ({ detail }) => states.push(detail.state));
    expect(element.state).to.deep.equal({ version: 1 });
    for (let step = 0; step < 3; step++) wheel(element, [300, 200], -100);
    await until(() => states.length);
    expect(states).to.deep.equal([{ version: 1, zoom: element.zoom }]);
    element.state = { version: 1 };
    await until(() => element.zoom === 'fit');
    element.state = { version: 1, zoom: 1 };
    await until(() => !part(element, 'canvas'));
    expect(element.state).to.deep.equal({ version: 1, zoom: 1 });
  });

  it('reports a damaged zoom in a state', async () => {
    const errors = catchErrors();
    const element = await mountHeat(numbered(), ZOOMABLE);
    element.state = { version: 1, zoom: 'near' };
    await until(() => errors.length);
    errors.stop();
    expect(errors.length).to.equal(1);
    expect(errors[0].message).to.contain('"zoom" was not used');
    expect(element.zoom).to.equal('fit');
  });

  it('goes from cells of one px to cells that can be read', async () => {
    const element = await mountHeat(numbered(), 'heat zoomable row-height="1" column-width="1"');
    for (let step = 0; step < 20; step++) wheel(element, [100, 100], -100);
    await until(() => !part(element, 'canvas'));
    expect(boxOf(part(element, 'cell')).width).to.equal(40);
  });

  it('makes columns as wide as their formatted values, also when those are read in slices', async () => {
    const source = computed(600, 600, () => 1e7);
    const element = await mountHeat(source, `heat zoom="1" format="currency('USD')"`);
    const cell = part(element, 'cell');
    const text = document.createRange();
    text.selectNodeContents(cell);
    expect(textOf(cell)).to.equal('$10,000,000.00');
    expect(boxOf(cell).width - text.getBoundingClientRect().width).to.be.within(10, 60);
  });

  it('follows two fingers', async () => {
    const element = await mountHeat(numbered(), ZOOMABLE);
    for (const [name, spread] of [
      ['touchstart', 50],
      ['touchmove', 100],
    ]) {
      const touches = [-1, 1].map((side) => ({ clientX: 300 + side * spread, clientY: 200 }));
      part(element, 'grid').dispatchEvent(
        Object.assign(new Event(name, { bubbles: true }), { touches }),
      );
    }
    expect(element.zoom).to.be.closeTo((2 * 6) / 48, 0.001);
  });

  it('fills the view at once when its data comes late', async () => {
    const element = await mountHeat(fromArray([]), FIT);
    element.source = spot();
    await element.updateComplete;
    expect(boxOf(part(element, 'canvas')).height).to.be.closeTo(400, 1);
  });

  it('fits again when a pager takes room from the view, and gives it back', async () => {
    const element = await mountHeat(spot(), FIT);
    const gap = () =>
      boxOf(part(element, 'viewport')).bottom - boxOf(part(element, 'canvas').parentElement).bottom;
    for (const pageSize of [90, undefined]) {
      element.pageSize = pageSize;
      await settled(element);
      await until(() => Math.abs(gap()) < 2);
    }
  });

  it('fits again when the element changes its size', async () => {
    const element = await mountHeat(spot(), FIT);
    element.style.width = '362px';
    await until(
      () =>
        pixelAt(element, pointOf(element, 20, 70)) === RED &&
        Math.abs(boxOf(part(element, 'canvas')).width - 300) < 1,
    );
  });
});
