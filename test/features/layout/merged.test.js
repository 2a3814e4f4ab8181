import { expect } from '@open-wc/testing';
import { createMatrix, fromArray } from '../../../src/index.ts';
import { coordinates, mount, parts, settled, textOf } from '../../helpers.js';
import { bodyOf, boxOf, goTo, inBothModes } from '../../scenarios/helpers.js';
import { characterBox } from '../../scenarios/text-boxes.js';
import { click, enter } from '../editing/helpers.js';
import { expectWalk, focusCell, press } from '../keyboard/helpers.js';
import { shownTable } from './helpers.js';

const week = () =>
  ['AAB', 'AAC', '--C', 'DEF'].map((row) => [...row].map((one) => (one === '-' ? '' : one)));
const spans = (element) =>
  parts(element, 'merged').map(
    (cell) => `${textOf(cell)} ${cell.ariaRowSpan ?? 1}x${cell.ariaColSpan ?? 1}`,
  );
const mountWeek = (attributes = 'merged', values = week()) =>
  mount(fromArray(values), { attributes });

describe('merged cells', () => {
  it('are one item over equal neighbours, with ARIA spans, but never over empty ones', async () => {
    const element = await mountWeek();
    expect(spans(element)).to.eql(['A 2x2', 'C 2x1']);
    const [merged, below] = [boxOf(element.cellElement(1, 1)), boxOf(element.cellElement(2, 1))];
    expect(merged.bottom).closeTo(below.top, 1);
    expect(merged.right).closeTo(below.right, 1);
    expect(shownTable(element)[3]).to.eql(['2', '', '']);
  });

  it('merge only down for "rows", and only across for "columns"', async () => {
    expect(spans(await mountWeek('merged="rows"'))).to.eql(['A 2x1', 'A 2x1', 'C 2x1']);
    expect(spans(await mountWeek('merged="columns"'))).to.eql(['A 1x2', 'A 1x2']);
  });

  it('follow sorting and filtering', async () => {
    const element = await mountWeek('merged', [['x'], ['y'], ['x'], ['y']]);
    expect(spans(element)).to.eql([]);
    element.sort = { rows: [{ index: 0 }] };
    await settled(element);
    expect(spans(element)).to.eql(['x 2x1', 'y 2x1']);
    element.filter = { rows: (row) => row !== 0 };
    await settled(element);
    expect(spans(element)).to.eql(['y 2x1']);
  });

  it('split and join as a live value changes', async () => {
    const values = [1, 1, 2];
    const source = createMatrix({ rows: [0, 1, 2], columns: [0], cell: (row) => values[row] });
    const element = await mount(source, { attributes: 'merged' });
    values[1] = 2;
    source.notifyCell(1, 0);
    await settled(element);
    expect(spans(element)).to.eql(['2 2x1']);
  });

  it('are crossed by one key, which keeps to its line', async () => {
    const element = await mountWeek();
    await focusCell(element, 1, 2);
    await expectWalk(element, [
      ['ArrowLeft', 'A'],
      ['ArrowRight', 'C'],
      ['ArrowDown', 'F'],
      ['ArrowUp', 'C'],
      ['ArrowUp', 'B'],
    ]);
  });

  it('are selected whole', async () => {
    const element = await mountWeek('merged selectable');
    await click(element.cellElement(0, 0));
    const upTo = (end) => [{ start: 0, end }];
    expect(element.selection).to.eql([{ rows: upTo(2), columns: upTo(2) }]);
    await press('Shift+ArrowRight');
    expect(element.selection).to.eql([{ rows: upTo(3), columns: upTo(3) }]);
  });

  it('write an edit to every cell under them, as one undo step', async () => {
    const values = week();
    const element = await mountWeek('merged editable', values);
    await enter(element, 1, 1, 'Z');
    await settled(element);
    expect(values.slice(0, 2).map(String)).to.eql(['Z,Z,B', 'Z,Z,C']);
    await press('Control+z');
    expect(values).to.eql(week());
    await press('Delete');
    expect(values.slice(0, 2).map(String)).to.eql([',,B', ',,C']);
  });

  it('come apart when the attribute goes', async () => {
    const element = await mountWeek();
    element.removeAttribute('merged');
    await settled(element);
    expect(
      shownTable(element)
        .slice(1)
        .map((row) => row.slice(1)),
    ).to.eql(week());
  });
});

inBothModes('a merged cell that is larger than the view', (mountSized) => {
  it('keeps its label in view, and its neighbours in their rows', async () => {
    const cell = (row, column) => (column ? `${row}:${column}` : `Block ${row >> 7}`);
    const element = await mountSized(coordinates(1e6, 2, { cell }), { attributes: 'merged' });
    await goTo(element, 128 * 50 + 100, 0);
    const merged = element.cellElement(128 * 50 + 100, 0);
    const [label, body] = [characterBox(merged, 0), bodyOf(element)];
    expect(textOf(merged)).to.equal('Block 50');
    expect(label.top).within(body.top, body.bottom - label.height);
    const header = parts(element, 'row-header').find((one) => textOf(one) === '6500');
    expect(boxOf(element.cellElement(6500, 1)).top).closeTo(boxOf(header).top, 1);
  });
});
