import { expect } from '@open-wc/testing';
import { createMatrix, fromArray, toArray } from '../../src/index.ts';
import {
  all,
  catchErrors,
  coordinates,
  letters,
  mount,
  part,
  table,
  textOf,
  texts,
} from '../helpers.js';

describe('the transposed attribute', () => {
  const markup = `<template slot="row-header">r[[ row ]]</template>
    <template slot="column-header">c[[ column ]]</template>
    <template slot="cell">[[ row ]][[ column ]]@[[ rowIndex ]],[[ columnIndex ]]</template>`;

  it('swaps the axes while templates keep meaning what the source meant', async () => {
    const element = await mount(letters(['a', 'b'], [1]), { attributes: 'transposed', markup });
    expect(table(element)).to.eql([
      ['', 'ra', 'rb'],
      ['c1', 'a1@0,0', 'b1@1,0'],
    ]);
    expect(part(element, 'row-header').role).to.equal('columnheader');
    expect(toArray(element.view).at(-1)).to.eql(['1', 'a1', 'b1']);
    element.transposed = false;
    await element.updateComplete;
    expect(table(element)[2]).to.eql(['rb', 'b1@1,0']);
  });

  it('takes a changed cell to its place', async () => {
    const source = fromArray([[1, 2]]);
    const element = await mount(source, { transposed: true });
    source.setCell(0, 1, 9, 0, 1);
    await element.updateComplete;
    expect(textOf(element.cellElement(1, 0))).to.equal('9');
  });
});

describe('the filter property', () => {
  it('hides lines of both axes and leaves the source alone', async () => {
    const source = letters(['a', 'b', 'c']);
    const filter = { rows: (row) => row !== 'b', columns: (_, index) => index > 1 };
    const markup = '<template slot="cell">[[ rowIndex ]],[[ columnIndex ]]</template>';
    const element = await mount(source, { filter, markup });
    expect(texts(element, 'cell')).to.eql(['0,2', '2,2']);
    expect(part(element, 'grid').ariaRowCount).to.equal('3');
    expect([...source.rows]).to.eql(['a', 'b', 'c']);
    element.filter = undefined;
    await element.updateComplete;
    expect(texts(element, 'cell')).to.have.length(9);
  });

  it('follows a change that takes a line in or out', async () => {
    const rows = [
      { name: 'x', n: 1 },
      { name: 'y', n: 9 },
    ];
    const source = createMatrix({ rows, columns: ['n'], cell: (row) => row.n });
    const element = await mount(source, { filter: { rows: (row) => row.n > 5 } });
    rows[0].n = 7;
    source.notifyCell(0, 0);
    await element.updateComplete;
    expect(texts(element, 'cell')).to.eql(['7', '9']);
  });

  it('is not run again for a change of look', async () => {
    let calls = 0;
    const element = await mount(letters(), { filter: { rows: () => ++calls } });
    element.context = 1;
    await element.updateComplete;
    expect(calls).to.equal(2);
  });

  it('shows what a predicate throws', async () => {
    const errors = catchErrors();
    const element = await mount(letters(), { filter: { rows: (row) => row.a.b } });
    errors.stop();
    expect(texts(element, 'error')).to.eql([errors[0].message]);
  });
});

describe('the page-size attribute', () => {
  const press = async (element, label) => {
    all(element, `[aria-label="${label}"]`)[0].click();
    await element.updateComplete;
  };
  const status = (element) => textOf(all(element, '[part=pager] [role=status]')[0]);

  it('shows a page of rows, turned by accessible buttons', async () => {
    const element = await mount(coordinates(5, 1), { attributes: 'page-size="2" label="Paged"' });
    expect([texts(element, 'cell'), status(element)]).to.eql([['0:0', '1:0'], '1–2 of 5']);
    await expect(element).to.be.accessible();
    await press(element, 'Next page');
    expect([texts(element, 'cell'), element.page]).to.eql([['2:0', '3:0'], 1]);
    await press(element, 'Last page');
    await press(element, 'Next page');
    expect([texts(element, 'cell'), status(element)]).to.eql([['4:0'], '5–5 of 5']);
    element.removeAttribute('page-size');
    await element.updateComplete;
    expect([part(element, 'pager'), texts(element, 'cell').length]).to.eql([undefined, 5]);
  });

  it('pages what is left after a filter, and the rows as they are shown', async () => {
    const filter = { columns: (column) => column % 2 };
    const element = await mount(coordinates(1, 10), {
      pageSize: 2,
      page: 9,
      transposed: true,
      filter,
    });
    expect([texts(element, 'cell'), status(element)]).to.eql([['0:9'], '5–5 of 5']);
  });

  it('pages a billion rows', async () => {
    const element = await mount(coordinates(1e9, 1), { pageSize: 1, lang: 'en' });
    await press(element, 'Last page');
    expect(texts(element, 'cell')).to.eql(['999999999:0']);
  });
});
