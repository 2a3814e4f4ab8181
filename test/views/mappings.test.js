import { expect } from '@open-wc/testing';
import { range } from '../../src/model.ts';
import { filterMapping } from '../../src/views/filter-mapping.ts';
import { mapped } from '../../src/views/mapped.ts';
import { flipped, snapshotOf } from '../../src/views/relay.ts';
import { listMapping, shownChange } from '../../src/views/mapping.ts';
import { pageMapping } from '../../src/views/page-mapping.ts';
import { findSortLine } from '../../src/views/sort-line.ts';
import { sortMapping } from '../../src/views/sort-mapping.ts';

const inputOf = (rows, more) =>
  snapshotOf({ rows, columns: ['a', 'b'], cell: (row) => row, ...more });
const cellChange = (rowIndex, columnIndex) => ({ type: 'cell', rowIndex, columnIndex });
const rowChange = (index) => ({ type: 'line', axis: 'rows', index });

describe('mappings', () => {
  it('moves a change to its shown index, and drops one that is left out', () => {
    const mappings = { rows: listMapping([2, 0], 3) };
    expect(shownChange(cellChange(2, 1), mappings)).to.eql(cellChange(0, 1));
    expect(shownChange(rowChange(0), mappings)).to.eql(rowChange(1));
    expect(shownChange(cellChange(1, 1), mappings)).to.equal(undefined);
  });

  it('outdates a sort only when a key changes', () => {
    const rows = [2, 1];
    const { isOutdatedBy } = sortMapping(inputOf(rows), 'rows', [{ by: 'b' }]);
    const changes = [cellChange(0, 0), cellChange(0, 1), rowChange(0)];
    expect(changes.map(isOutdatedBy)).to.eql([false, false, false]);
    rows[0] = 0;
    expect(isOutdatedBy(rowChange(0))).to.equal(true);
  });

  it('finds a sort line by index, key or label', () => {
    const input = inputOf([], { columns: ['A', 'a', 'a', 'Mass'] });
    const keys = [{ by: 'a' }, { by: 'a', index: 2 }, { by: 'MASS' }, { index: 3 }, { by: 'x' }];
    expect(keys.map((key) => findSortLine(input, 'rows', key))).to.eql([1, 2, 3, 3, -1]);
  });

  it('refuses vast axes, promises and unknown keys', () => {
    const vast = inputOf(range(1e9));
    expect(() => sortMapping(vast, 'rows', [{}])).to.throw(RangeError, '5,000,000');
    expect(() => filterMapping(vast, 'rows', Boolean)).to.throw(RangeError, '5,000,000');
    const slow = inputOf([1], { cell: () => Promise.reject(new Error('late')) });
    expect(() => sortMapping(slow, 'rows', [{ by: 'a' }])).to.throw('promises');
    expect(() => sortMapping(inputOf([1]), 'rows', [{ by: 'c' }])).to.throw(RangeError, 'a, b');
  });

  it('finds a line that a sort moved, but never walks a lazy axis', () => {
    const input = inputOf(range(50));
    const { lines } = mapped(input, { rows: sortMapping(input, 'rows', [{ descending: true }]) });
    expect(lines.rows.find(0, 0)).to.equal(49);

    let reads = 0;
    const lazy = inputOf(range(1e9, (index) => (reads++, index)));
    const view = flipped(mapped(lazy, { rows: pageMapping(1e9, 1, 1e8) }));
    expect(snapshotOf(view.source).lines.columns.find(5, 0)).to.equal(-1);
    expect(reads).to.equal(1);
  });
});
