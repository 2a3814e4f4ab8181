import { expect } from '@open-wc/testing';
import {
  catchErrors,
  coordinates,
  mount,
  parts,
  scrollTo,
  settled,
  textOf,
} from '../../helpers.js';
import { boxOf, FIXED, goTo, mountSized } from '../../scenarios/helpers.js';
import { focusCell, focusedNode, press } from '../keyboard/helpers.js';
import { isUncovered, sales, seenAlong, viewOf } from './helpers.js';

const PINNED = 'pinned-rows="2 1" pinned-columns="1 1"';
const SIZES = { fixed: FIXED.replace('190', '70').replace('110', '90'), 'content-sized': '' };
const STYLE = 'width: 760px; height: 400px; font-size: 11px';

for (const [mode, sizes] of Object.entries(SIZES)) {
  for (const [rows, columns] of [
    [50, 30],
    [1e8, 1000],
  ]) {
    describe(`pinned lines of ${rows} by ${columns}, ${mode}`, () => {
      const mountPinned = (attributes = PINNED) =>
        mountSized(coordinates(rows, columns), sizes, { attributes, style: STYLE });

      it('stay at both ends while the others scroll between them', async () => {
        const element = await mountPinned();
        await goTo(element, rows / 2, columns / 2);
        const seen = { rows: seenAlong(element, 'rows'), columns: seenAlong(element, 'columns') };
        expect([...seen.rows.slice(0, 2), seen.rows.at(-1)]).to.eql(['0', '1', `${rows - 1}`]);
        expect([seen.columns[0], seen.columns.at(-1)]).to.eql(['0', `${columns - 1}`]);
        expect(Number(seen.rows[2])).above(rows / 2 - 20);
        for (const [row, column] of [
          [0, 0],
          [rows - 1, columns - 1],
          [1, columns / 2],
          [rows / 2, 0],
        ]) {
          const cell = element.cellElement(row, column);
          expect(isUncovered(element, cell), textOf(cell)).to.equal(true);
          expect(cell.part.contains('pinned')).to.equal(true);
        }
      });

      it('never cover the focus, whichever way it moves', async () => {
        const element = await mountPinned();
        await focusCell(element, rows / 2, columns / 2);
        for (const key of [
          'ArrowDown',
          'ArrowRight',
          'PageUp',
          'ArrowUp',
          'Alt+PageUp',
          'ArrowLeft',
        ]) {
          await press(key);
          await settled(element);
          expect(isUncovered(element, focusedNode()), key).to.equal(true);
        }
      });

      it('let the lines next to them be seen', async () => {
        const element = await mountPinned();
        for (const place of [
          [rows - 2, columns - 2],
          [2, 1],
        ]) {
          await goTo(element, ...place);
          expect(isUncovered(element, element.cellElement(...place)), `${place}`).to.equal(true);
        }
      });

      it('scroll like the others once the attribute has gone', async () => {
        const element = await mountPinned('pinned-rows="1"');
        await goTo(element, rows / 2, 0);
        element.removeAttribute('pinned-rows');
        await settled(element);
        expect(seenAlong(element, 'rows')).not.to.include('0');
        expect(parts(element, 'pinned')).to.eql([]);
      });
    });
  }
}

describe('pinned lines', () => {
  it('count in what is shown, so they keep the total of a sorted pivot', async () => {
    const element = await mountSized(sales(20, { totals: true }), '', {
      attributes: 'pinned-rows="0 1"',
      sort: { rows: [{ descending: true }] },
    });
    const total = element.cellElement(element.view.rows.length - 1, 0);
    expect(textOf(total)).to.equal('80');
    expect(boxOf(total).bottom).closeTo(viewOf(element).bottom, 1);
  });

  it('take the header of their group with them', async () => {
    const source = coordinates(3, 40, { columnGroups: (column) => [column < 2 ? 'Key' : 'Rest'] });
    const element = await mountSized(source, '', { attributes: 'pinned-columns="2"' });
    await scrollTo(element, 700, 0);
    expect(seenAlong(element, 'columns')).to.eql(['Key', 'Rest']);
  });

  it('give way, innermost first, where they would take more than half the width', async () => {
    const element = await mountSized(coordinates(3, 40), 'column-width="70" header-width="60"', {
      attributes: 'pinned-columns="4"',
      style: 'width: 320px',
    });
    await goTo(element, 0, 20);
    expect(seenAlong(element, 'columns').filter((column) => column < 4)).to.eql(['0']);
    await goTo(element, 0, 2);
    expect(isUncovered(element, element.cellElement(0, 2))).to.equal(true);
  });

  it('are drawn once if more are asked for than there are', async () => {
    const element = await mount(coordinates(2, 1), { attributes: 'pinned-rows="3 3"' });
    expect(parts(element, 'cell').map(textOf)).to.eql(['0:0', '1:0']);
  });
});

describe('a bad value of a layout attribute', () => {
  for (const attribute of [
    'pinned-rows="first"',
    'pinned-columns="-1"',
    'pinned-rows="1 2 3"',
    'merged="down"',
    'header-angle="steep"',
    'format="curency"',
    'format="currency(\'dollars\')"',
  ]) {
    it(`is reported by name for ${attribute}, and the cells are still shown`, async () => {
      const errors = catchErrors();
      const element = await mount(coordinates(2, 1), { attributes: attribute });
      await settled(element);
      errors.stop();
      expect(errors).to.have.length(1);
      expect(errors[0].message).to.include(attribute);
      expect(parts(element, 'cell').map(textOf)).to.eql(['0:0', '1:0']);
    });
  }
});
