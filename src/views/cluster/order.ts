import { discard } from '../../model/discard.js';
import { groupsOf } from '../../model/groups.js';
import { sameKey } from '../../model/key-index.js';
import { cellNumbers, type CellNumberOptions } from '../../model/meaning/cell-numbers.js';
import { isOneOfMeasures } from '../../model/measures.js';
import { across } from '../../model/pair.js';
import { isPromiseLike } from '../../model/promise.js';
import type { AxisName } from '../../model/source.js';
import { isTotal } from '../../model/total.js';
import { HEAVY_STEP, type Work } from '../../model/work.js';
import type { Snapshot } from '../mapping.js';
import { DISTANCES, type Distance } from './distance.js';
import { averageLinkage } from './linkage.js';

/** The distances of this many lines take 100 MB. */
const MAX_CLUSTERED_LINES = 5000;
const MAX_CLUSTERED_CELLS = 5_000_000;

/**
 * Where less than this share of the cells have numbers, lines have too few in common to be compared
 * by those. An empty cell there means "none", as in counts, and is taken as zero.
 */
const SPARSE = 0.25;

export interface OrderOptions extends CellNumberOptions {
  readonly distance?: Distance;
  /** Changes each number before lines are compared. */
  readonly transform?: (value: number) => number;
}

/** Throws if an axis is too large to be clustered. */
export function checkClusterable({ lines }: Snapshot, axis: AxisName): void {
  const { length } = lines[axis];
  for (const [count, limit, what] of [
    [length, MAX_CLUSTERED_LINES, axis],
    [length * lines[across(axis)].length, MAX_CLUSTERED_CELLS, 'cells'],
  ] as const) {
    if (count <= limit) continue;
    throw new RangeError(
      `Cannot cluster ${count.toLocaleString('en')} ${what}: ` +
        `the limit is ${limit.toLocaleString('en')}. Filter them first.`,
    );
  }
}

/** Totals keep their places, and the measures of a pivot their order. */
const staysInPlace = (header: unknown): boolean => isTotal(header) || isOneOfMeasures(header);

/** The stretches within which lines may move: each group by itself. */
function runsOf({ source, lines }: Snapshot, axis: AxisName): number[][] {
  const grouping = groupsOf(source, axis);
  const runs: number[][] = [];
  let before: readonly unknown[] | undefined;
  for (let index = 0; index < lines[axis].length; index++) {
    const header = lines[axis].at(index);
    const groups = staysInPlace(header) ? undefined : (grouping?.(header) ?? []);
    const goesOn =
      groups?.length === before?.length && groups?.every((one, at) => sameKey(one, before?.[at]));
    if (goesOn) runs[runs.length - 1].push(index);
    else runs.push([index]);
    before = groups;
  }
  return runs;
}

function meanOf(values: Float64Array): number {
  const numbers = values.filter((value) => !Number.isNaN(value));
  return numbers.reduce((sum, value) => sum + value, 0) / numbers.length;
}

/** The indexes of an axis, with similar lines together. Lines with no numbers come last. */
export function* clusterOrder(
  input: Snapshot,
  axis: AxisName,
  { distance = 'euclidean', transform = Number, ...reading }: OrderOptions,
): Work<number[]> {
  const { source, lines } = input;
  const numbers = cellNumbers(input, reading);
  const others = lines[across(axis)];
  const crossing = Array.from({ length: others.length }, (_, index) => index).filter(
    (index) => !isTotal(others.at(index)),
  );

  function read(index: number, other: number): number {
    const [row, column] = axis === 'rows' ? [index, other] : [other, index];
    const value = source.cell(lines.rows.at(row), lines.columns.at(column), row, column);
    if (!isPromiseLike(value)) return transform(numbers.of(value, row, column));
    discard(value);
    throw new TypeError('Cannot cluster cells that are promises. Load them first.');
  }

  const vectors: Float64Array[] = [];
  let [filled, least] = [0, Infinity];
  for (let index = 0; index < lines[axis].length; index++) {
    const values = new Float64Array(crossing.length);
    for (let at = 0; at < values.length; at++) {
      values[at] = read(index, crossing[at]);
      if (!Number.isNaN(values[at])) [filled, least] = [filled + 1, Math.min(least, values[at])];
      if (at % HEAVY_STEP === 0) yield;
    }
    vectors.push(values);
  }
  const isBlank = vectors.map((values) => values.every(Number.isNaN));
  const cells = crossing.length * isBlank.filter((blank) => !blank).length;
  // A log scale has no zero, so an empty cell gets a value just under the least one.
  const zero = Number.isNaN(transform(0)) ? least - 1 : 0;
  for (const values of filled < cells * SPARSE ? vectors : []) {
    values.set(values.map((value) => (Number.isNaN(value) ? zero : value)));
    yield;
  }

  const order: number[] = [];
  for (const run of runsOf(input, axis)) {
    const compared = run.filter((index) => !isBlank[index]);
    const clustering = yield* averageLinkage(
      compared.length,
      (a, b) => DISTANCES[distance](vectors[compared[a]], vectors[compared[b]]),
      (at) => meanOf(vectors[compared[at]]),
    );
    order.push(
      ...clustering.order.map((at) => compared[at]),
      ...run.filter((index) => isBlank[index]),
    );
  }
  return order;
}
