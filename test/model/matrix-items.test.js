import { expect } from '@open-wc/testing';
import { matrixItems, range } from '../../src/model.ts';

describe('matrixItems', () => {
  it('yields the corner, both header bands, then the cells row by row', () => {
    const source = { rows: ['a', 'b'], columns: ['x', 'y'], cell: (row, column) => row + column };
    const items = [...matrixItems(source)];
    expect(
      items.map((item) => `${item.kind} ${item.value} ${item.gridRow},${item.gridColumn}`),
    ).to.eql([
      'corner undefined 0,0',
      'column-header x 0,1',
      'column-header y 0,2',
      'row-header a 1,0',
      'row-header b 2,0',
      'cell ax 1,1',
      'cell ay 1,2',
      'cell bx 2,1',
      'cell by 2,2',
    ]);
    expect(items[1]).to.include({ row: undefined, rowIndex: -1, column: 'x', columnIndex: 0 });
    expect(items[7]).to.include({ row: 'b', rowIndex: 1, column: 'x', columnIndex: 0 });
  });

  it('reads no further than it is asked', () => {
    const [, first] = matrixItems({ rows: range(1e9), columns: range(1e9), cell: expect.fail });
    expect(first.value).to.equal(0);
  });
});

describe('range', () => {
  it('reads like an array', () => {
    const evens = range(3, (index) => index * 2);
    expect([...evens]).to.eql([0, 2, 4]);
    expect([evens.at(-1), evens.at(3), evens.at(-4)]).to.eql([4, undefined, undefined]);
  });

  it('refuses a bad length', () => {
    expect(() => range(-1)).to.throw('whole number');
  });
});
