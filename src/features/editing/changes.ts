import { CellMap } from '../../model/cell-map.js';
import { isSameValue } from '../../model/compare.js';
import type { Pair } from '../../model/pair.js';
import type { CellChange, FeatureHost } from '../feature.js';
import type { Cell } from './cell.js';

interface Change extends CellChange {
  readonly cell: Cell;
  readonly original: unknown;
  value: unknown;
}

/** The accepted edits: each cell whose value differs from what it was before its first edit. */
export class Changes {
  readonly #changes: CellMap<Change>;
  readonly #onChange: () => void;

  constructor(host: FeatureHost, onChange: () => void) {
    this.#changes = new CellMap(() => host.base.lines);
    this.#onChange = onChange;
  }

  /** A change whose line has left the source is kept, since a reload may bring the line back. */
  present(): readonly Readonly<Change>[] {
    return this.#changes.present();
  }

  of(cell: Cell): Readonly<Change> | undefined {
    return this.#changes.get(cell);
  }

  /** Notes that a cell went from `previous` to `value`. `keys` are those that it had before. */
  record(cell: Cell, keys: Pair<unknown>, previous: unknown, value: unknown): void {
    const known = this.#changes.get(cell);
    const change = known ?? { cell, bookmarks: cell.bookmarks, keys, original: previous, value };
    change.value = value;
    if (isSameValue(value, change.original)) this.#changes.delete(change);
    else if (!known) this.#changes.set(change);
    this.#onChange();
  }

  /** Notes that a cell holds this value already. */
  confirm(cell: Cell, value: unknown): void {
    const known = this.#changes.get(cell);
    if (known && !isSameValue(known.value, value)) this.record(cell, known.keys, value, value);
  }

  forgetAbsent(): void {
    const present = new Set(this.#changes.present());
    for (const change of this.#changes.all())
      if (!present.has(change)) this.#changes.delete(change);
  }
}
