import { arraysOf } from '../../../model/arrays.js';
import { discard } from '../../../model/discard.js';
import { isPartlyLoaded } from '../../../model/lines.js';
import { cellNumbers, spread, type CellNumbers } from '../../../model/meaning/cell-numbers.js';
import { spellingOf } from '../../../model/meaning/spelling.js';
import { pair, type Pair } from '../../../model/pair.js';
import { isPromiseLike } from '../../../model/promise.js';
import { isTotal } from '../../../model/total.js';
import { LIGHT_STEP, type Work } from '../../../model/work.js';
import type { Shown } from '../../../render/shown.js';
import type { FeatureHost } from '../../feature.js';
import type { Settings } from '../settings.js';

/** Up to this many cells are all read and kept, in at most 80 MB. */
const MAX_READ_CELLS = 10_000_000;

/** More cells than this may be kept as 32-bit numbers, since getting the memory is the main cost. */
const MAX_EXACT_CELLS = 1_000_000;

export type Values = Float64Array | Float32Array;

/** How many lines of each axis give a larger matrix its first range. */
const SAMPLED_LINES = 256;

/** Copies finite numbers up to the first other value, and returns where it has stopped. */
function copyNumbers(
  line: ArrayLike<unknown>,
  from: number,
  to: number,
  values: Values,
  offset: number,
): number {
  for (let at = from; at < to; at++) {
    const value = line[at];
    if (!Number.isFinite(value)) return at;
    values[offset + at] = value as number;
  }
  return to;
}

/** The numbers of a matrix, by its indexes as shown. Totals, and cells with no number, are NaN. */
export class Field {
  readonly shown: Shown;
  readonly size: Pair<number>;
  readonly numbers: CellNumbers;
  /** Whether reading a cell may cost a request. */
  isRemote: boolean;
  /** The lines that `read` has read, where those are not all. */
  sampled: Pair<readonly number[]> | undefined;
  /** Their cells, row by row. */
  values: Values = new Float64Array();

  constructor(host: FeatureHost, shown: Shown, { by }: Settings, isRemote: boolean) {
    this.shown = shown;
    this.size = pair((axis) => shown.lines[axis].length);
    this.isRemote = isRemote || isPartlyLoaded(shown.lines.rows);
    this.numbers = cellNumbers(shown, {
      locale: host.locale,
      ...spellingOf(host.base.source),
      fields: host.shownAxis('columns'),
      isRemote: this.isRemote,
      isOneScale: !by,
    });
  }

  /** How many cells `read` reads. */
  get cost(): number {
    const cells = this.size.rows * this.size.columns;
    return this.isRemote ? 0 : cells > MAX_READ_CELLS ? SAMPLED_LINES ** 2 : cells;
  }

  /** Whether `values` has only about seven digits of each number. */
  get isRounded(): boolean {
    return this.values instanceof Float32Array;
  }

  /** Reads every cell, or a sample of a vast matrix, or nothing of a remote one. */
  *read(mayRound = false): Work {
    const { size } = this;
    const { source, lines } = this.shown;
    if (this.isRemote || size.rows * size.columns > MAX_READ_CELLS) {
      this.sampled = pair((axis) => spread(size[axis], this.isRemote ? 0 : SAMPLED_LINES));
    }
    const { sampled } = this;
    const { rows: height, columns: width } = pair((axis) => sampled?.[axis].length ?? size[axis]);
    const headers = Array.from({ length: width }, (_, x) =>
      lines.columns.at(sampled?.columns[x] ?? x),
    );
    const Numbers = mayRound && height * width > MAX_EXACT_CELLS ? Float32Array : Float64Array;
    const values = (this.values = new Numbers(height * width));

    // Looking the method up is slow on a source that is a proxy.
    const { cell } = source;
    const { isPercent } = this.numbers;
    // A call of `cell` allocates each number that it returns, and reading an array does not.
    const arrays = sampled || isPercent ? undefined : arraysOf(source);

    // Returns false at a promise. It is a function of its own, since generators are optimised late.
    const readRow = (y: number, from: number, to: number): boolean => {
      const row = sampled?.rows[y] ?? y;
      const header = lines.rows.at(row);
      const line = arrays?.[row];
      for (let x = line ? copyNumbers(line, from, to, values, y * width) : from; x < to; x++) {
        const column = sampled ? sampled.columns[x] : x;
        try {
          const value = cell.call(source, header, headers[x], row, column);
          const isPlain = typeof value === 'number' && !isPercent && Number.isFinite(value);
          if (isPlain) values[y * width + x] = value;
          else if (!isPromiseLike(value))
            values[y * width + x] = this.numbers.of(value, row, column);
          else {
            discard(value);
            return false;
          }
        } catch {
          // The cell shows its error when it is drawn.
          values[y * width + x] = NaN;
        }
      }
      if (isTotal(header)) values.fill(NaN, y * width + from, y * width + to);
      return true;
    };

    for (let y = 0, unpaused = 0; y < height; y++) {
      for (let x = 0; x < width; x += LIGHT_STEP) {
        if (!readRow(y, x, Math.min(width, x + LIGHT_STEP))) {
          this.isRemote = true;
          return yield* this.read();
        }
        // A cell of a vast matrix is worked out, which may be slow.
        unpaused += sampled ? LIGHT_STEP : width;
        if (unpaused < LIGHT_STEP) continue;
        unpaused = 0;
        yield;
      }
    }
    headers.forEach((header, x) => {
      if (isTotal(header)) for (let y = 0; y < height; y++) values[y * width + x] = NaN;
    });
  }

  /** Asks the source for one cell. A cell that fails has no number. */
  fetch(row: number, column: number): number | Promise<number> {
    const { source, lines } = this.shown;
    const headers = [lines.rows.at(row), lines.columns.at(column)] as const;
    if (headers.some(isTotal)) return NaN;
    try {
      const value = source.cell(...headers, row, column);
      if (!isPromiseLike(value)) return this.numbers.of(value, row, column);
      return Promise.resolve(value).then(
        (result) => this.numbers.of(result, row, column),
        () => NaN,
      );
    } catch {
      return NaN;
    }
  }
}
