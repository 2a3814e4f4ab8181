import { readByAxis, writeByAxis } from '../../api/slices.js';
import type { SavedFilter } from '../../api/state.js';
import { discard } from '../../model/discard.js';
import { isPartlyLoaded, MAX_WALKED } from '../../model/lines.js';
import { meaningOf, type MeaningOptions } from '../../model/meaning/line.js';
import { spellingOf } from '../../model/meaning/spelling.js';
import { across, AXES, pair } from '../../model/pair.js';
import { isPromiseLike } from '../../model/promise.js';
import { SavedLine } from '../../model/saved-line.js';
import type { AxisName } from '../../model/source.js';
import { isTotal } from '../../model/total.js';
import { finish, HEAVY_STEP, inSteps, type Work } from '../../model/work.js';
import { HEADER } from '../../render/line.js';
import { Arrangement } from '../../views/arrangement.js';
import { filterMapping } from '../../views/filter-mapping.js';
import type { Mapping, Snapshot } from '../../views/mapping.js';
import type { Arranger, FeatureHost, StateSlice } from '../feature.js';
import { copyOf, hasEffect, isSavedFilter, testOf, type Rule } from './rule.js';
import type { LineValues } from './survey.js';

/** `fromArray` numbers its lines with a lazy axis, so a short one must be filterable. */
const MAX_LAZY_LINES = 100_000;

/** A rule for the lines of one axis. It tests their cells in a crossing line, or else their headers. */
interface Filter {
  readonly line: SavedLine | undefined;
  readonly rule: Rule;
}

/** A filter that is in effect. */
interface Applied {
  /** The crossing line's index in the source; -1 for the headers. */
  readonly by: number;
  passes(header: unknown, index: number): boolean;
}

type Reader = (header: unknown, index: number) => unknown;

function readerOf({ source, lines }: Snapshot, axis: AxisName, crossing: number): Reader {
  if (crossing === HEADER) return (header) => header;
  const other = lines[across(axis)].at(crossing);
  return (header, index) => {
    let value;
    try {
      value =
        axis === 'rows'
          ? source.cell(header, other, index, crossing)
          : source.cell(other, header, crossing, index);
    } catch {
      // A cell that fails counts as empty. Showing it reports the error.
      return undefined;
    }
    if (!isPromiseLike(value)) return value;
    discard(value);
    throw new TypeError('Cannot filter by cells that are promises. Let the source filter them.');
  };
}

/** The values of the lines that pass a test. A total is not one of the lines that it sums up. */
function* valuesOf(
  input: Snapshot,
  axis: AxisName,
  read: Reader,
  passes?: Applied['passes'],
): Work<unknown[]> {
  const { length, at } = input.lines[axis];
  const values: unknown[] = [];
  yield* inSteps(length, HEAVY_STEP, (from, to) => {
    for (let index = from; index < to; index++) {
      const header = at(index);
      if (!isTotal(header) && (passes?.(header, index) ?? true)) values.push(read(header, index));
    }
  });
  return values;
}

/** The filters that the user has set. Axes and indexes are the source's. */
export class Filters implements Arranger, StateSlice {
  readonly name = 'filters';
  readonly reorders = true;
  /** For each axis that is filtered, how many lines pass, and how many there are. */
  readonly counts = pair((): readonly [shown: number, total: number] | undefined => undefined);
  readonly #host: FeatureHost;
  #filters = pair((): readonly Filter[] => []);
  readonly #applied = pair((): readonly Applied[] => []);
  /** The lines that the `filter` property has left, and the way to them. */
  #input: { readonly lines: Snapshot; readonly indexOf: FeatureHost['shownIndex'] } | undefined;
  #probed: { readonly source: unknown; readonly hasPromises: boolean } | undefined;

  constructor(host: FeatureHost) {
    this.#host = host;
  }

  /** A file may spell its numbers and dates in another way than the page does. */
  get spelling(): MeaningOptions {
    const own = spellingOf(this.#host.base.source);
    return { mark: own?.mark, locale: own?.locale ?? this.#host.locale };
  }

  /** Whether all the lines of an axis can be read at once. If not, a filter would miss some. */
  canFilter(axis: AxisName): boolean {
    const { source, lines } = this.#host.base;
    const { length, searchable } = lines[axis];
    if (AXES.some((one) => isPartlyLoaded(lines[one]) || !lines[one].length)) return false;
    if (length > (searchable ? MAX_WALKED : MAX_LAZY_LINES)) return false;
    if (this.#probed?.source !== source) {
      this.#probed = { source, hasPromises: false };
      try {
        readerOf(this.#host.base, 'rows', 0)(lines.rows.at(0), 0);
      } catch {
        this.#probed = { source, hasPromises: true };
      }
    }
    return !this.#probed.hasPromises;
  }

  isApplied(axis: AxisName, by: number): boolean {
    return this.#applied[axis].some((one) => one.by === by);
  }

  ruleOf(axis: AxisName, by: number): Rule {
    return this.#filters[axis].find((one) => this.#indexOf(axis, one) === by)?.rule ?? {};
  }

  setRule(axis: AxisName, by: number, rule: Rule): void {
    const lines = this.#host.base.lines[across(axis)];
    const others = this.#filters[axis].filter((one) => this.#indexOf(axis, one) !== by);
    const line = by === HEADER ? undefined : SavedLine.at(lines, by);
    this.#filters = {
      ...this.#filters,
      [axis]: hasEffect(rule) ? [...others, { line, rule }] : others,
    };
  }

  /** What a crossing line holds: in all lines, and in those that the other filters let through. */
  *values(axis: AxisName, by: number): Work<LineValues> {
    if (!this.#input) return { all: [], left: [] };
    const { lines: input, indexOf } = this.#input;
    const read = readerOf(input, axis, indexOf(across(axis), by));
    const others = this.#applied[axis].filter((one) => one.by !== by);
    const all = yield* valuesOf(input, axis, read);
    const passes: Applied['passes'] = (header, index) =>
      others.every((one) => one.passes(header, index));
    return { all, left: others.length ? yield* valuesOf(input, axis, read, passes) : all };
  }

  save(): unknown {
    return writeByAxis(
      pair((axis) =>
        this.#filters[axis].map(({ line, rule }) => ({ ...line?.name, ...copyOf(rule) })),
      ),
    );
  }

  restore(saved: unknown): void {
    const lists = readByAxis<SavedFilter>(saved, isSavedFilter);
    this.#filters = pair((axis) =>
      lists[axis].filter(hasEffect).map(({ key, index, ...rule }) => ({
        line: key === undefined ? undefined : new SavedLine({ key, index }),
        rule: copyOf(rule),
      })),
    );
  }

  settings(): unknown[] {
    return [this.#filters, this.#host.locale];
  }

  arrange(input: Snapshot, inputIndex: FeatureHost['shownIndex']): Arrangement {
    this.#input = { lines: input, indexOf: inputIndex };
    const mappings = pair((axis) => {
      this.#applied[axis] = [];
      this.counts[axis] = undefined;
      try {
        return this.#map(input, axis, (by) => inputIndex(across(axis), by));
      } catch (error) {
        return void this.#host.report(error);
      }
    });
    return new Arrangement(input, mappings);
  }

  /** Undefined while the filter's line is not in the data. */
  #indexOf(axis: AxisName, { line }: Filter): number | undefined {
    const index = line?.find(this.#host.base.lines[across(axis)]) ?? HEADER;
    return line && index < 0 ? undefined : index;
  }

  #map(input: Snapshot, axis: AxisName, inputIndex: (by: number) => number): Mapping | undefined {
    const { length, at } = input.lines[axis];
    if (!this.#filters[axis].length || !length || !input.lines[across(axis)].length)
      return undefined;
    if (!this.canFilter(axis)) {
      throw new RangeError(`Cannot filter the ${axis}, since they cannot all be read at once.`);
    }
    const applied = this.#filters[axis].flatMap((filter): Applied[] => {
      const by = this.#indexOf(axis, filter);
      const crossing = inputIndex(by ?? HEADER);
      // A filter has no effect while its line is missing, or is hidden by the `filter` property.
      if (by === undefined || (by !== HEADER && crossing < 0)) return [];
      const read = readerOf(input, axis, crossing);
      const test = testOf(filter.rule, () =>
        meaningOf(finish(valuesOf(input, axis, read)), this.spelling),
      );
      return [{ by, passes: (header, index) => test(read(header, index)) }];
    });
    if (!applied.length) return undefined;

    // A total would still count the lines that are hidden, so it is hidden too.
    const mapping = filterMapping(
      input,
      axis,
      (header, index) => !isTotal(header) && applied.every((one) => one.passes(header, index)),
    );
    let total = 0;
    for (let index = 0; index < length; index++) if (!isTotal(at(index))) total++;
    this.#applied[axis] = applied;
    this.counts[axis] = [mapping.length, total];
    return mapping;
  }
}
