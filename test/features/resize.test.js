import { expect } from '@open-wc/testing';
import { resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';
import { coordinates, letters, parts, settled } from '../helpers.js';
import { boxOf, expectTiled, goTo, inBothModes, mountSized } from '../scenarios/helpers.js';
import { announced, header, letGo, middle, moveTo, pickUp, pressOn, SIDES } from './arranging.js';

const attributes = 'resizable sortable selectable';
const sizeOf = (element, axis, text) => boxOf(header(element, axis, text))[SIDES[axis].size];

/** A point on the end edge of a header, or `by` px past it. */
function edge(element, axis, text, by = 0) {
  const node = header(element, axis, text);
  const [[x, y], { left, right, bottom }] = [middle(node), boxOf(node)];
  if (axis === 'rows') return [x, bottom - 2 + by];
  return [element.matches(':dir(rtl)') ? left + 2 - by : right - 2 + by, y];
}

const pull = (element, axis, text, by) =>
  pickUp(edge(element, axis, text), edge(element, axis, text, by));

afterEach(() => resetMouse());

for (const [axis, { forward, back }] of Object.entries(SIDES)) {
  inBothModes(`resizing ${axis}`, (mount) => {
    for (const dir of ['ltr', 'rtl']) {
      it(`follows a drag without sorting or selecting, and outlasts scrolling, ${dir}`, async () => {
        const element = await mount(coordinates(1000, 1000), { attributes, dir });
        const before = sizeOf(element, axis, 1);
        await pull(element, axis, 1, 40);
        await letGo(element);
        expect(sizeOf(element, axis, 1)).to.be.closeTo(before + 40, 1.5);
        expect(element.sort).to.equal(undefined);
        expect(parts(element, 'selected').length).to.equal(0);
        expectTiled(element);
        await goTo(element, 999, 999);
        expectTiled(element);
        await goTo(element, 0, 0);
        expect(sizeOf(element, axis, 1)).to.be.closeTo(before + 40, 1.5);
      });
    }

    it('steps with Alt and the arrows, and says so', async () => {
      const element = await mount(coordinates(1000, 1000), { attributes });
      const size = Math.round(sizeOf(element, axis, 1)) + 10;
      await pressOn(
        element,
        header(element, axis, 1),
        ...[forward, forward, back].map((key) => `Alt+${key}`),
      );
      expect(sizeOf(element, axis, 1)).to.equal(size);
      expect(announced(element)).to.equal(`1: ${size} pixels`);
    });

    it('goes back on Escape', async () => {
      const element = await mount(coordinates(4, 4), { attributes });
      const before = sizeOf(element, axis, 1);
      await pull(element, axis, 1, 40);
      await settled(element);
      expect(sizeOf(element, axis, 1)).to.be.closeTo(before + 40, 1.5);
      await sendKeys({ press: 'Escape' });
      await letGo(element);
      expect(sizeOf(element, axis, 1)).to.equal(before);
      expect(element.sort).to.equal(undefined);
    });

    it('fits the content on a double click', async () => {
      const box = Object.assign(document.createElement('div'), {
        style: 'width:140px;height:90px',
      });
      const element = await mount(coordinates(1000, 1000), {
        attributes,
        renderers: { cell: ({ value }) => (value === '0:0' ? box : value) },
      });
      await pull(element, axis, 0, -200);
      await letGo(element);
      expect(sizeOf(element, axis, 0)).to.be.below(40);
      await moveTo(edge(element, axis, 0));
      // The test runner's mouse cannot count clicks.
      const [clientX, clientY] = edge(element, axis, 0);
      await sendMouse({ type: 'click', position: [clientX, clientY].map(Math.round) });
      header(element, axis, 0).dispatchEvent(
        new MouseEvent('dblclick', { clientX, clientY, bubbles: true }),
      );
      await settled(element);
      const { size } = SIDES[axis];
      expect(sizeOf(element, axis, 0) - boxOf(box)[size]).to.be.within(0, 27);
      expect(element.sort).to.equal(undefined);
    });
  });
}

describe('resizing', () => {
  it('keeps a size with its key through a sort and a new source', async () => {
    const element = await mountSized(letters(), 'column-width="100"', { attributes });
    await pressOn(element, header(element, 'columns', 1), 'Alt+ArrowRight');
    element.sort = { columns: [{ descending: true }] };
    element.source = letters(['a'], [0, 1, 2, 3, 4]);
    await settled(element);
    const sizes = [0, 1, 2, 3, 4].map((text) => sizeOf(element, 'columns', text));
    expect(sizes).to.eql([100, 110, 100, 100, 100]);
  });

  it('keeps the edge under the pointer among columns that share room', async () => {
    const element = await mountSized(letters(), '', { attributes });
    const [x] = edge(element, 'columns', 2, 50);
    await pull(element, 'columns', 2, 50);
    await letGo(element);
    expect(edge(element, 'columns', 2)[0]).to.be.closeTo(x, 2);
  });

  it('lets rows shrink when their text no longer wraps, and clips a row made short', async () => {
    const cell = (row, column) => (column ? 'x' : 'one two three');
    const element = await mountSized(coordinates(1000, 1000, { cell }), '', { attributes });
    const height = sizeOf(element, 'rows', 1);
    await pull(element, 'columns', 0, -50);
    await letGo(element);
    expect(sizeOf(element, 'rows', 1)).to.be.above(height);
    await pull(element, 'rows', 0, -40);
    await letGo(element);
    expect(getComputedStyle(element.cellElement(0, 0)).overflowY).to.equal('clip');
    await pressOn(element, header(element, 'columns', 0), 'Alt+Enter');
    expect(sizeOf(element, 'rows', 1)).to.be.closeTo(height, 0.5);
  });

  it('leaves alone the axis that it is not on for', async () => {
    const element = await mountSized(letters(), 'row-height="30" resizable="columns"');
    await pressOn(element, header(element, 'rows', 'a'), 'Alt+ArrowDown');
    expect(sizeOf(element, 'rows', 'a')).to.equal(30);
  });
});
