// What listening to a pivot with Orca has taught. test/clients/ does the same with Orca itself.
import { expect } from '@open-wc/testing';
import { fromArray, pivot } from '../../src/index.ts';
import { announced } from '../features/arranging.js';
import { focused, press } from '../features/editing/helpers.js';
import { all, coordinates, mount, parts, settled, textOf } from '../helpers.js';
import { goTo, inBothModes } from './helpers.js';

function sales() {
  const records = ['North', 'South'].flatMap((region) =>
    ['Hill', 'Port'].flatMap((city) =>
      [2023, 2024].flatMap((year) => ['H1', 'H2'].map((half) => ({ region, city, year, half }))),
    ),
  );
  return pivot(records, { rows: ['region', 'city'], columns: ['year', 'half'], totals: true });
}

/** Some items are in the closed shadow root of their row, which only its maker can see. */
const roots = new WeakMap();
const { attachShadow } = Element.prototype;
before(() => {
  Element.prototype.attachShadow = function (options) {
    return roots.set(this, attachShadow.call(this, options)).get(this);
  };
});
after(() => (Element.prototype.attachShadow = attachShadow));

const itemsOf = (row) =>
  [...(roots.get(row)?.querySelectorAll('[role]') ?? []), ...row.children].filter((item) =>
    item.checkVisibility(),
  );

/** A cell's headers as Chromium and Firefox find them: by position, with no regard to spans. */
function headersOf(element, cell) {
  const inRow = itemsOf(cell.parentNode);
  const inColumn = all(element, '[role=row]').map((row) => itemsOf(row)[inRow.indexOf(cell)]);
  const names = (items, role) => items.filter((item) => item?.role === role).map(textOf);
  return `${names(inRow, 'rowheader').join(' ')}: ${names(inColumn, 'columnheader').join(' ')}`;
}

const group = (element, line, name) =>
  parts(element, `${line}-group`).find((one) => textOf(one) === name);

describe('the headers that a screen reader finds in a pivot', () => {
  it("are the cell's own, in every place of a group", async () => {
    const element = await mount(sales());
    const found = [0, 1, 2, 3, 4, 6].map((at) => headersOf(element, element.cellElement(at, at)));
    expect(found).to.eql([
      'North Hill: 2023 H1',
      'North Port: 2023 H2',
      'North Total: 2023 Total',
      'South Hill: 2024 H1',
      'South Port: 2024 H2',
      'Total: Total',
    ]);
  });

  it('are its own where a group is partly pinned', async () => {
    const element = await mount(sales(), { attributes: 'pinned-columns="1" pinned-rows="1"' });
    await settled(element);
    const found = [0, 1, 3].map((at) => headersOf(element, element.cellElement(at, at)));
    expect(found).to.eql(['North Hill: 2023 H1', 'North Port: 2023 H2', 'South Hill: 2024 H1']);
  });

  it('are its own in sections, also in a total that is a heading', async () => {
    const element = await mount(sales(), { attributes: 'sections' });
    const found = [0, 1].map((at) => headersOf(element, element.cellElement(at, 3)));
    expect(found).to.eql(['North: 2024 H1', 'Hill: 2024 H1']);
  });

  it('are still its own after a group has collapsed', async () => {
    const element = await mount(sales());
    group(element, 'column', '2023').click();
    group(element, 'row', 'North').click();
    await settled(element);
    expect(headersOf(element, element.cellElement(2, 2))).to.equal('South Port: 2024 H2');
  });
});

describe('the headers that a screen reader finds beside merged cells', () => {
  it("are the cell's own, also after the merge has been split", async () => {
    const values = [[...'aab'], [...'aac']];
    const source = fromArray(values, { rows: ['One', 'Two'], columns: [...'XYZ'] });
    const element = await mount(source, { attributes: 'merged' });
    const found = () => [0, 1].map((row) => headersOf(element, element.cellElement(row, 2)));
    expect(found()).to.eql(['One: Z', 'Two: Z']);
    source.setCell('One', 'X', 'd', 0, 0);
    await settled(element);
    expect(found()).to.eql(['One: Z', 'Two: Z']);
  });
});

inBothModes('the headers that a screen reader finds among a million lines', (mountSized) => {
  it("are each drawn cell's own", async () => {
    const path = (index) => [`A${Math.floor(index / 20)}`, `B${Math.floor(index / 3)}`];
    const element = await mountSized(
      coordinates(1e6, 1e6, { rowGroups: path, columnGroups: path }),
    );
    for (const at of [500_000, 500_004, 499_990]) {
      await goTo(element, at, at);
      const cells = parts(element, 'cell');
      const own = (index) => [...path(index), index].join(' ');
      const expected = cells.map((cell) => textOf(cell).split(':').map(own).join(': '));
      expect(cells.map((cell) => headersOf(element, cell))).to.eql(expected);
    }
  });
});

describe('Enter on a group that has a subtotal', () => {
  for (const [line, name, inward, leaf] of [
    ['row', 'South', 'ArrowRight', 'Total'],
    ['column', '2024', 'ArrowDown', 'Total'],
  ]) {
    it(`leaves the focus on the ${line} group, and says what it did`, async () => {
      const element = await mount(sales());
      group(element, line, name).focus();
      const heard = [];
      for (const key of ['Enter', 'Enter', 'Enter', inward]) {
        await press(key);
        await settled(element);
        heard.push(`${textOf(focused(element))} ${announced(element)}`);
      }
      const states = ['Collapsed', 'Expanded', 'Collapsed'].map((state) => `${name} ${state}`);
      expect(heard).to.eql([...states, `${leaf} Collapsed`]);
    });
  }
});
