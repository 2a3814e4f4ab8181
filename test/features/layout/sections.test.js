import { expect } from '@open-wc/testing';
import { all, coordinates, mount, part, parts, settled, textOf } from '../../helpers.js';
import { boxOf, goTo, inBothModes } from '../../scenarios/helpers.js';
import { characterBox } from '../../scenarios/text-boxes.js';
import { paste } from '../editing/helpers.js';
import { expectWalk, focusCell, focusedNode, press } from '../keyboard/helpers.js';
import { isUncovered, sales, seenAlong, shownTable } from './helpers.js';

const PATHS = { a: ['X', 'p'], b: ['X', 'p'], c: ['X', 'q'], d: ['Y'], e: [] };

function grouped() {
  const values = {};
  return {
    values,
    rows: Object.keys(PATHS),
    columns: [1, 2],
    cell: (row, column) => values[row + column] ?? row + column,
    setCell: (row, column, value) => void (values[row + column] = value),
    rowGroups: (row) => PATHS[row],
  };
}

const mountSections = (source, more) => mount(source, { sections: true, ...more });
const heading = (element, name) => parts(element, 'row-group').find((one) => textOf(one) === name);
const names = (element) =>
  shownTable(element)
    .slice(1)
    .map(([name]) => name)
    .join(' ');

async function toggle(element, name) {
  heading(element, name).click();
  await settled(element);
}

describe('sections', () => {
  it('put a heading as wide as the matrix above each group, and indent each level', async () => {
    const element = await mountSections(grouped());
    expect(names(element)).to.equal('X p a b q c Y d e');
    const [outer, inner] = [heading(element, 'X'), heading(element, 'p')];
    expect(boxOf(inner).width).closeTo(boxOf(part(element, 'grid')).width, 1);
    expect(boxOf(inner).top).closeTo(boxOf(outer).bottom, 1);
    expect(boxOf(element.cellElement(0, 0)).top).closeTo(boxOf(inner).bottom, 1);
    expect(characterBox(inner, 0).left).above(characterBox(outer, 0).left + 8);
  });

  it('count the headings among the rows for screen readers', async () => {
    const element = await mountSections(grouped());
    await toggle(element, 'p');
    const rows = all(element, '[role=row]:not(.dm-placeholder)');
    expect(rows.map((row) => Number(row.ariaRowIndex))).to.eql([1, 2, 3, 4, 5, 6, 7, 8]);
    expect(part(element, 'grid').ariaRowCount).to.equal('8');
    expect([heading(element, 'p').ariaColSpan, heading(element, 'p').ariaExpanded]).to.eql([
      '3',
      'false',
    ]);
  });

  it('take the row-group template', async () => {
    const markup = '<template slot="row-group">[[ value ]]([[ group.span ]])</template>';
    expect(names(await mountSections(grouped(), { markup }))).to.equal(
      'X(3) p(2) a b q(1) c Y(1) d e',
    );
  });

  it('collapse to their heading alone', async () => {
    const element = await mountSections(grouped());
    await toggle(element, 'X');
    expect(names(element)).to.equal('X Y d e');
    expect(boxOf(heading(element, 'Y')).top).closeTo(boxOf(heading(element, 'X')).bottom, 1);
    await toggle(element, 'X');
    expect(names(element)).to.equal('X p a b q c Y d e');
  });

  it("show a group's total in its heading, open or collapsed", async () => {
    const element = await mountSections(sales(2, { totals: true }));
    await toggle(element, 'South');
    await toggle(element, 'N2');
    expect(shownTable(element).slice(1).map(String)).to.eql([
      'North,4,4,8',
      'N1,2,2,4',
      's0,1,1,2',
      's1,1,1,2',
      'N2,2,2,4',
      'South,4,4,8',
      'Total,8,8,16',
    ]);
  });

  it('become bands again when the attribute goes', async () => {
    const element = await mountSections(sales(1, { totals: true }));
    await toggle(element, 'N1');
    element.sections = false;
    await settled(element);
    const bands = await mount(sales(1, { totals: true }));
    await toggle(bands, 'N1');
    expect(shownTable(element)).to.eql(shownTable(bands));
  });

  it('are made of the groups that are shown as rows when transposed', async () => {
    const source = coordinates(1, 3, { columnGroups: (column) => [column ? 'late' : 'early'] });
    expect(names(await mountSections(source, { transposed: true }))).to.equal('early 0 late 1 2');
  });

  it('stop the arrow keys on each heading, and keep their column', async () => {
    const element = await mountSections(grouped());
    await focusCell(element, 1, 1);
    await expectWalk(element, [
      ['ArrowDown', 'q'],
      ['ArrowDown', 'c2'],
      ['ArrowUp', 'q'],
      ['Enter', 'q'],
      ['ArrowDown', 'Y'],
      ['ArrowUp', 'q'],
      ['ArrowUp', 'b2'],
      ['ArrowUp', 'a2'],
      ['ArrowUp', 'p'],
      ['ArrowUp', 'X'],
      ['ArrowUp', '2'],
    ]);
  });

  it('lead from a heading to its totals by the arrow keys', async () => {
    const element = await mountSections(sales(1, { totals: true }));
    await focusCell(element, 0, 0);
    await expectWalk(element, [
      ['ArrowLeft', 'North'],
      ['ArrowDown', 'N1'],
      ['Enter', 'N1'],
      ['ArrowDown', 'N2'],
      ['ArrowRight', '1'],
    ]);
  });

  it('keep a paste and a deletion out of a collapsed group', async () => {
    const source = grouped();
    const element = await mountSections(source, { attributes: 'editable selectable' });
    await toggle(element, 'q');
    await focusCell(element, 1, 0);
    paste(element, 'one\ntwo');
    expect(source.values).to.eql({ b1: 'one', d1: 'two' });
    await press('Control+a', 'Delete');
    expect(Object.keys(source.values).filter((cell) => cell.startsWith('c'))).to.eql([]);
    expect(source.values).to.have.property('e2');
  });
});

inBothModes('sections that scroll', (mountSized) => {
  const lazy = () =>
    coordinates(1e7, 3, {
      rowGroups: (row) => [`A${Math.floor(row / 1000)}`, `B${Math.floor(row / 100)}`],
    });

  it('keep the headings of the first row in view, however far away they began', async () => {
    const element = await mountSized(lazy(), { sections: true });
    await goTo(element, 5_000_260, 0);
    expect(seenAlong(element, 'rows').slice(0, 2)).to.eql(['A5000', 'B50002']);
    expect(parts(element, 'cell').length).below(100);
  });

  it('keep the totals in view with them', async () => {
    const element = await mountSized(sales(30, { totals: true }), { sections: true });
    await goTo(element, 90, 0);
    expect(seenAlong(element, 'rows').slice(0, 2)).to.eql(['South', 'S1']);
    expect(isUncovered(element, element.cellElement(63, 0))).to.equal(true);
  });

  it('let a heading go when its group has passed', async () => {
    const rowGroups = (row) => (row < 20 ? ['X', 'p'] : []);
    const element = await mountSized(coordinates(60, 1, { rowGroups }), { sections: true });
    await goTo(element, 50, 0);
    expect(seenAlong(element, 'rows').filter(isNaN)).to.eql([]);
  });

  it('never cover the focus', async () => {
    const element = await mountSized(lazy(), { sections: true });
    await focusCell(element, 250, 0);
    await press('PageUp', 'ArrowUp', 'ArrowUp');
    await settled(element);
    expect(isUncovered(element, focusedNode())).to.equal(true);
  });
});
