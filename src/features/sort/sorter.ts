import { sameKey } from '../../model/key-index.js';
import { spellingOf } from '../../model/meaning/spelling.js';
import { across, AXES, pair } from '../../model/pair.js';
import type { AxisName, MatrixSource, SortKey } from '../../model/source.js';
import { textOf } from '../../model/text.js';
import type { Line } from '../../render/line.js';
import { Arrangement } from '../../views/arrangement.js';
import type { Mapping, Snapshot } from '../../views/mapping.js';
import { findSortLine } from '../../views/sort-line.js';
import { sortMapping } from '../../views/sort-mapping.js';
import type { Arranger, FeatureHost, SourceProvider } from '../feature.js';
import { isByHeaders, isSameSort, keysOf, type Keys } from './keys.js';

/** Puts the `sort` property into effect, itself or through the source's `sortedBy`. */
export class Sorter implements SourceProvider, Arranger {
  readonly reorders = true;
  /** The same object for as long as the property says the same. */
  asked: Keys;
  /** The keys that are in effect. Those that the element applies have their line's index. */
  applied = keysOf({});
  /** The keys of a restored state. One whose line the data lacks is no error. */
  restored = keysOf({});
  readonly #host: FeatureHost;
  #delegated: { source: MatrixSource; keys: Keys; sorted?: MatrixSource } | undefined;

  constructor(host: FeatureHost) {
    this.#host = host;
    this.asked = keysOf(host.element.sort);
  }

  get #isDelegated(): boolean {
    return this.#host.base.source === this.#delegated?.sorted;
  }

  provide(source: MatrixSource | undefined): MatrixSource | undefined {
    const given = keysOf(this.#host.element.sort);
    const keys = isSameSort(given, this.asked) ? this.asked : (this.asked = given);
    const known = this.#delegated;
    if (known && known.source === source && known.keys === keys) return known.sorted ?? source;
    this.#delegated = undefined;
    if (!source?.sortedBy) return source;
    const isSorted = AXES.some((axis) => keys[axis].length);
    this.#delegated = { source, keys };
    try {
      return (this.#delegated.sorted = isSorted ? source.sortedBy(keys) : source);
    } catch (error) {
      this.#host.report(error);
      return source;
    }
  }

  settings(): unknown[] {
    return [this.asked, this.#host.locale];
  }

  arrange(input: Snapshot): Arrangement {
    const isRefused = this.#delegated && !this.#delegated.sorted;
    this.applied = keysOf(isRefused ? {} : this.asked);
    const mappings = isRefused || this.#isDelegated ? {} : pair((axis) => this.#map(input, axis));
    return new Arrangement(input, mappings);
  }

  /** The key that sorts `axis` by this crossing line, or by its own headers. */
  keyFor(axis: AxisName, { value, sourceIndex: index }: Line): SortKey {
    if (index < 0) return {};
    if (!this.#isDelegated) return { by: this.#keyOf(axis, value), index };
    // Once the source has sorted the crossing lines, their first places are unknown here.
    return { by: textOf(value), ...(!this.applied[across(axis)].length && { index }) };
  }

  /** The key in effect that names this line. */
  keyAt(axis: AxisName, line: Line): SortKey | undefined {
    const hasMoved = this.#isDelegated && this.applied[across(axis)].length;
    return this.applied[axis].find((key) => {
      if (line.index < 0) return isByHeaders(key);
      if (key.index !== undefined && !hasMoved) return key.index === line.sourceIndex;
      if (key.by === undefined) return false;
      return sameKey(key.by, this.#keyOf(axis, line.value)) || key.by === textOf(line.value);
    });
  }

  /** The key of a line that crosses `axis`. */
  #keyOf(axis: AxisName, header: unknown): unknown {
    return this.#host.base.lines[across(axis)].keyOf(header);
  }

  #map(input: Snapshot, axis: AxisName): Mapping | undefined {
    const host = this.#host;
    const { at, keyOf, length } = host.base.lines[across(axis)];
    const applied: SortKey[] = [];
    const inInput: SortKey[] = [];
    // With no cells, the line that a key names may have yet to arrive.
    for (const key of length && input.lines[axis].length ? this.asked[axis] : []) {
      if (isByHeaders(key)) {
        applied.push(key);
        inInput.push(key);
        continue;
      }
      const index = findSortLine(host.base, axis, key);
      if (index < 0) {
        if (this.restored[axis].some(({ by }) => by === key.by)) continue;
        const name = textOf(key.by ?? key.index);
        host.report(
          new RangeError(`Cannot sort by "${name}": it is not among the ${across(axis)}.`),
        );
        continue;
      }
      const by = keyOf(at(index));
      // A key has no effect while the filter hides its line.
      const shown = findSortLine(input, axis, { by, index });
      if (shown < 0) continue;
      applied.push({ ...key, by, index });
      inInput.push({ descending: key.descending, index: shown });
    }
    this.applied[axis] = applied;
    try {
      const spelling = spellingOf(host.base.source);
      return applied.length ? sortMapping(input, axis, inInput, host.locale, spelling) : undefined;
    } catch (error) {
      this.applied[axis] = [];
      return void host.report(error);
    }
  }
}
