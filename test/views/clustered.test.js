import { expect } from '@open-wc/testing';
import { clustered, createMatrix, fromArray, pivot, range } from '../../src/index.ts';
import { finish } from '../../src/model/work.ts';
import { DISTANCES } from '../../src/views/cluster/distance.ts';
import { averageLinkage } from '../../src/views/cluster/linkage.ts';
import { until } from '../features/editing/helpers.js';
import { catchErrors, mount, part, texts } from '../helpers.js';

function randomLines(count, length) {
  let seed = 1;
  const next = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  return Array.from({ length: count }, () => Float64Array.from({ length }, next));
}

/** The heights of the merges that `agnes` of ml-hclust 4.0.0 gives for `randomLines(12, 5)`. */
const ML_HCLUST = {
  euclidean: [
    0.40801149, 0.499499358, 0.514168485, 0.517508142, 0.543885614, 0.552709972, 0.647475423,
    0.6688352, 0.726952576, 0.915450444, 0.983460654,
  ],
  correlation: [
    0.039351641, 0.097824376, 0.221528971, 0.228783496, 0.270928312, 0.316728834, 0.444011152,
    0.477687635, 0.665192388, 0.85846683, 1.348716107,
  ],
};

const rowsOf = (values, options) => [...clustered(fromArray(values), options).rows];
const areNeighbours = (order, a, b) => Math.abs(order.indexOf(a) - order.indexOf(b)) === 1;

describe('clustered()', () => {
  for (const [name, expected] of Object.entries(ML_HCLUST)) {
    it(`joins lines as ml-hclust does, by ${name} distance`, () => {
      const lines = randomLines(12, 5);
      const { merges } = finish(
        averageLinkage(
          12,
          (a, b) => DISTANCES[name](lines[a], lines[b]),
          () => 0,
        ),
      );
      const heights = merges.map(({ height }) => Number(height.toFixed(9))).sort((a, b) => a - b);
      expect(heights).to.deep.equal(expected);
    });
  }

  it('compares values, or how they rise and fall', () => {
    const values = [
      [1, 2, 3],
      [103, 102, 101],
      [3, 2, 1],
      [101, 102, 103],
    ];
    expect(rowsOf(values).slice(0, 2)).to.have.members([1, 3]);
    expect(rowsOf(values, { distance: 'correlation' })).to.deep.equal([3, 0, 1, 2]);
  });

  it('does not take an empty cell for zero, and puts empty lines last', () => {
    const order = rowsOf([
      [null, null, null],
      [90, 90, null],
      [1, 1, 1],
      [50, 50, 0],
      [91, 91, 91],
      [2, 2, 2],
    ]);
    expect([areNeighbours(order, 1, 4), order.at(-1)]).to.deep.equal([true, 0]);
  });

  it('keeps groups together and totals in place, and orders only the axis that is named', () => {
    const rows = ['a1', 'a2', 'a3', 'b1', { total: true }];
    const source = fromArray(
      [
        [1, 9, 1],
        [50, 0, 50],
        [2, 9, 2],
        [1, 9, 1],
        [0, 0, 0],
      ],
      { rows },
    );
    source.rowGroups = (row) => (row.total ? [] : [row[0]]);
    const view = clustered(source, { rows: true });
    expect([...view.rows].slice(3)).to.deep.equal(rows.slice(3));
    expect(areNeighbours([...view.rows], 'a1', 'a3')).to.equal(true);
    expect([...view.columns]).to.deep.equal([0, 1, 2]);
  });

  it('keeps the measures of a pivot in their order', () => {
    const records = [1, 2, 3].map((id) => ({ id, small: id, large: id * 100 }));
    const source = pivot(records, {
      rows: ['id'],
      values: [{ field: 'small' }, { field: 'large' }],
    });
    expect([...clustered(source).columns]).to.deep.equal([...source.columns]);
  });

  it('refuses too many lines, and an unknown distance', () => {
    const source = createMatrix({ rows: range(5001), columns: range(2), cell: () => 1 });
    expect(() => clustered(source).rows).to.throw('the limit is 5,000');
    expect(() => clustered(source, { distance: 'far' })).to.throw('"far"');
  });
});

describe('the clustered attribute', () => {
  it('orders a small matrix before it is drawn', async () => {
    const element = await mount(fromArray([[1], [50], [2], [51]]), { attributes: 'clustered' });
    expect(texts(element, 'cell')).to.deep.equal(['51', '50', '2', '1']);
  });

  it('shows a large matrix at once, and orders it in slices', async () => {
    const source = createMatrix({ rows: range(1000), columns: range(40), cell: (row) => row % 2 });
    const element = await mount(source, { attributes: 'clustered="rows"' });
    expect(part(element, 'grid').getAttribute('aria-busy')).to.equal('true');
    await until(() => [...element.view.rows].slice(0, 500).every((row) => row % 2 === 1));
    expect(part(element, 'grid').hasAttribute('aria-busy')).to.equal(false);
  });

  it('reports a matrix past the limit, and shows it as it is', async () => {
    const errors = catchErrors();
    const source = createMatrix({ rows: range(1e6), columns: range(2), cell: (row) => row });
    const element = await mount(source, { attributes: 'clustered' });
    await until(() => errors.length);
    errors.stop();
    expect(errors[0].message).to.contain('Cannot cluster 1,000,000 rows');
    expect(texts(element, 'cell')[2]).to.equal('1');
  });
});
