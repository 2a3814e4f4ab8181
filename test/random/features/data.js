/* The two kinds of data. Each gives a source, and says which lines and values must be on show. */
import { expect } from '@open-wc/testing';
import { clustered, pivot } from '../../../src/index.ts';
import { AXES, firstValue, NaiveMatrix, pair } from '../naive-matrix.js';
import { sourceFor } from '../operations.js';

export const CHOICES = [-1, 3, 12, null, 5];

const isOnFor = (setting, axis) => setting === true || setting === axis;

/** Lines that can be changed and cells that can be edited, all followed by the naive model. */
export function listedData({ counts, depths, kind }) {
  const model = Object.assign(new NaiveMatrix(counts, depths), { isLate: kind === 'promised' });
  const source = Object.assign(sourceFor(model), {
    choices: (_, column) => (column.at(-1) % 2 ? CHOICES : undefined),
  });

  /** Clustering has tests of its own. Here it is only asked about the right lines and values. */
  function cluster(kept, { clustered: setting, heatScale }) {
    const scaled = (value) =>
      heatScale === 'sqrt' && value ? Math.sign(value) * Math.sqrt(Math.abs(value)) : value;
    const axes = pair((axis) => isOnFor(setting, axis));
    const input = { ...kept, rowGroups: model.pathOf, columnGroups: model.pathOf };
    const view = clustered(
      { ...input, cell: (row, column) => scaled(model.valueAt(row, column)) },
      axes,
    );
    return pair((axis) => [...view[axis]]);
  }

  function expected(element) {
    const isClustered = element.clustered && !model.isLate;
    model.cluster = (kept) => (isClustered ? cluster(kept, element) : kept);
    const { shown } = model;
    for (const axis of AXES) {
      expect([...element.view[axis]].join(), `the ${axis} of view`).to.equal(shown[axis].join());
    }
    const lineOf = (axis) => (label) => ({
      label,
      path: model.pathOf(label),
      sourceIndex: model.lines[model.turn(axis)].indexOf(label),
    });
    const namesAt = (place) => AXES.map(model.turn).map((axis) => shown[axis][place[axis]]);
    return {
      lines: pair((axis) => shown[axis].map(lineOf(axis))),
      depths: pair((axis) => depths[model.turn(axis)]),
      isCollapsed: (_, path) => model.collapsed.has(path.at(-1)),
      namesAt,
      valueAt: (place) => model.valueAt(...namesAt(place)),
    };
  }
  return { model, source, expected };
}

const FIELDS = { rows: ['Region', 'City', 'Shop'], columns: ['Year', 'Month', 'Day'] };

function recordsOf(counts) {
  const fieldsOf = (axis, index) =>
    [6, 3, 1].map((size, level) => {
      const field = FIELDS[axis][level];
      return [field, `${field[0]}${Math.floor(index / size)}`];
    });
  return Array.from({ length: counts.rows * counts.columns }, (_, at) => {
    const [row, column] = [Math.floor(at / counts.columns), at % counts.columns];
    const fields = [...fieldsOf('rows', row), ...fieldsOf('columns', column)];
    return { ...Object.fromEntries(fields), Sales: firstValue(`r${row}`, `c${column}`) };
  }).filter(({ Sales }) => Sales !== null);
}

/**
 * A pivot with totals. Its values are summed from the records here. The order of its lines is
 * taken from the element, and is checked by mounting the same state again.
 */
export function pivotData({ counts, depths, kind }) {
  const records = recordsOf(counts);
  const source = pivot(records, {
    ...pair((axis) => FIELDS[axis].slice(2 - depths[axis])),
    values: kind === 'measures' ? ['Sales', { aggregate: 'count' }] : 'Sales',
    totals: true,
  });
  // It only takes what the shared operations tell it.
  const model = new NaiveMatrix({ rows: 0, columns: 0 }, depths);

  // Each value of a field starts with a letter of its own, so a path needs no names of fields.
  const fields = Object.values(FIELDS).flat();
  const matching = (some, { path }) =>
    path.reduce((left, value) => {
      const field = fields.find((name) => name[0] === value[0]);
      return left.filter((record) => record[field] === value);
    }, some);

  function expected(element) {
    const { view, state } = element;
    const headers = pair((axis) => [...view[axis]]);
    const groups = { rows: view.rowGroups, columns: view.columnGroups };
    const ofRow = [];
    return {
      lines: pair((axis) =>
        headers[axis].map((header) => ({
          label: header.label,
          path: (groups[axis]?.call(view, header) ?? []).map((group) => `${group.label ?? group}`),
          isTotal: !!header.total,
          isMeasure: header.measure !== undefined,
        })),
      ),
      isCollapsed: (axis, path) =>
        !!state.collapsed?.[model.turn(axis)]?.some((one) => `${one.path}` === `${path}`),
      isCountAt: (place) => AXES.some((axis) => headers[axis][place[axis]].measure === 1),
      valueAt(place) {
        const [row, column] = AXES.map((axis) => headers[axis][place[axis]]);
        const found = matching((ofRow[place.rows] ??= matching(records, row)), column);
        if (!found.length) return null;
        const isCount = (row.measure ?? column.measure) === 1;
        return found.reduce((sum, { Sales }) => sum + (isCount ? 1 : Sales), 0);
      },
    };
  }
  return { model, source, expected };
}
