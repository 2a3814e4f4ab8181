import { measureOfLine, type LineMeasure } from '../../../model/measures.js';
import { AXES, pair } from '../../../model/pair.js';
import type { AxisName } from '../../../model/source.js';
import { isTotal } from '../../../model/total.js';
import { inSteps, LIGHT_STEP, type Work } from '../../../model/work.js';
import type { Settings } from '../settings.js';
import { Extent, QUANTILE_SAMPLE } from './extent.js';
import type { Field } from './field.js';
import { Scale } from './scale.js';

/** The scales of a field: one for all cells, or one for each measure of a pivot, or each line. */
export class Scales {
  readonly settings: Settings;
  /** The measures that have been met, by their index. A matrix with none has one empty entry. */
  readonly measures: (LineMeasure | undefined)[] = [undefined];
  field: Field;
  /** Whether some cells have no number. */
  hasGaps = false;
  /** Whether some cells have a number that their scale cannot take. */
  hasOutsiders = false;
  /** The axis, as shown, whose lines have their own ranges. */
  readonly #by: AxisName | undefined;
  readonly #measureAxis: AxisName | undefined;
  readonly #measureCount: number;
  readonly #extents = new Map<number, Extent>();
  readonly #scales = new Map<number, Scale>();
  /** How many cells have changed since they were measured, and the ends that some of them held. */
  #replaced = 0;
  readonly #lostEnds = new Set<number>();

  constructor(field: Field, settings: Settings, by: AxisName | undefined) {
    const first = pair((axis) => measureOfLine(field.shown.lines[axis].at(0)));
    this.field = field;
    this.settings = settings;
    this.#by = settings.range ? undefined : by;
    this.#measureAxis = AXES.find((axis) => first[axis]);
    this.#measureCount = (first.rows ?? first.columns)?.count ?? 1;
    if (this.#measureAxis) this.keyOf(this.#measureAxis, 0);
  }

  get isByLine(): boolean {
    return !!this.#by;
  }

  /** The scale of every cell, if they share one. */
  get shared(): Scale | undefined {
    return this.#by || this.#measureCount > 1 ? undefined : this.get(0);
  }

  /** Whether the field has rounded its numbers too much for one of the scales. */
  get needsExactValues(): boolean {
    const isTooFine = (key: number): boolean => !this.get(key).allowsRounding;
    return this.field.isRounded && [...this.#extents.keys()].some(isTooFine);
  }

  /** A cell's key is the sum of those of its two lines. Without `by`, it is its measure's index. */
  keyOf(axis: AxisName, index: number): number {
    const lines = this.field.shown.lines[axis];
    const measure = axis === this.#measureAxis ? measureOfLine(lines.at(index)) : undefined;
    if (measure) this.measures[measure.index] = measure;
    return (axis === this.#by ? index * this.#measureCount : 0) + (measure?.index ?? 0);
  }

  keyAt(row: number, column: number): number {
    return this.keyOf('rows', row) + this.keyOf('columns', column);
  }

  measureOf(key: number): LineMeasure | undefined {
    return this.measures[key % this.#measureCount];
  }

  get(key: number): Scale {
    let scale = this.#scales.get(key);
    if (!scale) this.#scales.set(key, (scale = new Scale(this.extentOf(key), this.settings)));
    return scale;
  }

  extentOf(key: number): Extent {
    let extent = this.#extents.get(key);
    if (!extent) this.#extents.set(key, (extent = new Extent(this.settings.scale === 'quantile')));
    return extent;
  }

  /** Takes in the values that the field has read. */
  *measure(): Work {
    const { values, sampled, size, shown } = this.field;
    const width = sampled?.columns.length ?? size.columns;
    const hasKeys = this.#by === 'columns' || this.#measureAxis === 'columns';
    const keys = new Float64Array(width);
    for (let x = 0; hasKeys && x < width; x++)
      keys[x] = this.keyOf('columns', sampled?.columns[x] ?? x);
    const isTotalAt = (axis: AxisName, at: number): boolean =>
      isTotal(shown.lines[axis].at(sampled?.[axis][at] ?? at));
    const isOneKey = !hasKeys || keys.every((key) => key === keys[0]);
    yield* inSteps(values.length / width || 0, Math.ceil(LIGHT_STEP / width), (from, to) => {
      for (let y = from; y < to; y++) {
        const key = this.keyOf('rows', sampled?.rows[y] ?? y);
        const extent = isOneKey ? this.extentOf(key + keys[0]) : undefined;
        if (extent && !extent.sample) {
          const hasGaps = extent.addAll(values.subarray(y * width, (y + 1) * width));
          // Totals are NaN too, so the first real gap must be looked for cell by cell.
          if (!hasGaps || this.hasGaps) continue;
        }
        for (let x = 0; x < width; x++) {
          const value = values[y * width + x];
          if (!Number.isNaN(value)) (extent ?? this.extentOf(key + keys[x])).add(value);
          else this.hasGaps ||= !isTotalAt('rows', y) && !isTotalAt('columns', x);
        }
      }
    });
    this.hasOutsiders =
      this.settings.scale === 'log' && [...this.#extents.values()].some(({ min }) => min <= 0);
  }

  /** Takes in a value that was not among those measured. Returns whether its scale has changed. */
  widen(key: number, value: number): boolean {
    const extent = this.extentOf(key);
    if (Number.isNaN(value) || extent.holds(value)) return false;
    const before = this.get(key);
    extent.add(value);
    this.#scales.delete(key);
    this.hasOutsiders ||= this.get(key).hasOutsiders;
    return !this.get(key).isSameAs(before);
  }

  /** Takes in the new value of a cell that was measured. Returns whether its scale has grown. */
  replace(key: number, old: number, value: number): boolean {
    const wasEnd = !this.settings.range && this.extentOf(key).isEnd(old);
    if (wasEnd || Number.isNaN(old)) this.#lostEnds.add(old);
    this.hasGaps ||= Number.isNaN(value);
    this.#replaced++;
    return this.widen(key, value);
  }

  /** Whether the changed cells call for measuring all of them again, which may take a while. */
  checkStale(): boolean {
    const { values } = this.field;
    const lost = [...this.#lostEnds];
    this.#lostEnds.clear();
    // Ranks come from a sample, which a few changes among many cells hardly move.
    // A remote field stores no values, so measuring it again would forget the range seen so far.
    const hasMoved = this.#replaced > 0 && this.#replaced * QUANTILE_SAMPLE >= values.length;
    if (this.settings.scale === 'quantile' && hasMoved) return true;
    return lost.some((end) => !this.shared || !values.includes(end));
  }

  isSameAs(other: Scales): boolean {
    const keys = [...this.#extents.keys(), ...other.#extents.keys()];
    return keys.every((key) => this.get(key).isSameAs(other.get(key)));
  }
}
