import { isSameValue } from '../model/compare.js';
import type { CellItem } from '../model/item.js';
import { AXES, pair, type Pair } from '../model/pair.js';
import { textOf } from '../model/text.js';
import type { Snapshot } from '../views/mapping.js';
import type { MatrixEditDetail } from './events.js';
import type { Feature, FeatureHost } from './feature.js';

interface Edit {
  /** The cell, as it was last found. */
  item: CellItem;
  readonly keys: Pair<unknown>;
  readonly original: unknown;
  value: unknown;
}

const idOf = ({ rowIndex, columnIndex }: CellItem): string => `${rowIndex} ${columnIndex}`;

/** JSON has no big integers, and would drop an emptied cell's value. */
const toJson = (_: string, value: unknown): unknown =>
  typeof value === 'bigint' ? `${value}` : (value ?? null);

/** Gives a form the cells that differ from what they were, and takes them back on reset. */
class Form implements Feature {
  readonly #host: FeatureHost;
  /** By the cell's indexes in `#base`. */
  #edits = new Map<string, Edit>();
  /** Edits whose lines are not in the source just now, as while it loads again. */
  #astray: Edit[] = [];
  #base: Snapshot | undefined;
  #isQueued = false;

  constructor(host: FeatureHost) {
    this.#host = host;
  }

  hostUpdated(): void {
    if (this.#base !== this.#host.base || !this.#edits.size) this.#submit();
    this.editsChanged();
  }

  written({ item, value, previous }: MatrixEditDetail): void {
    this.#follow();
    const { lines } = this.#host.base;
    const keys = { rows: lines.rows.keyOf(item.row), columns: lines.columns.keyOf(item.column) };
    const edit = this.#edits.get(idOf(item)) ?? { item, keys, original: previous, value };
    edit.value = value;
    if (isSameValue(value, edit.original)) this.#edits.delete(idOf(item));
    else this.#edits.set(idOf(item), edit);
    // The first of a run is there at once for `matrix-change`; a paste is written out just twice.
    if (this.#isQueued) return;
    this.#isQueued = true;
    this.#submit();
    queueMicrotask(() => {
      this.#isQueued = false;
      this.#submit();
    });
  }

  editsChanged(): void {
    const { control, grid } = this.#host;
    const message = this.#host.each('problems').flat()[0] ?? control.customValidity;
    const anchor = grid.table && (grid.active ?? grid.viewAt(-1, -1))?.element;
    this.#host.control.internals.setValidity({ customError: !!message }, message, anchor);
  }

  reset(): void {
    this.#follow();
    const edits = [...this.#edits.values()];
    this.#edits.clear();
    this.#astray = [];
    this.#host.each(
      'write',
      edits.map(({ item, original }) => ({ item, value: original })),
    );
    this.#submit();
  }

  end(): void {
    this.#host.control.internals.setFormValue(null);
    this.#host.control.internals.setValidity({});
  }

  /** Finds each edited cell again, once the source's axes have been read anew. */
  #follow(): void {
    const { base } = this.#host;
    if (base === this.#base) return;
    const edits = [...this.#edits.values(), ...this.#astray];
    this.#base = base;
    this.#edits = new Map();
    this.#astray = [];
    for (const edit of edits) {
      const hints = { rows: edit.item.rowIndex, columns: edit.item.columnIndex };
      const at = pair((axis) => base.lines[axis].find(edit.keys[axis], hints[axis]));
      if (AXES.some((axis) => at[axis] < 0)) this.#astray.push(edit);
      else {
        const [row, column] = AXES.map((axis) => base.lines[axis].at(at[axis]));
        edit.item = { ...edit.item, row, column, rowIndex: at.rows, columnIndex: at.columns };
        this.#edits.set(idOf(edit.item), edit);
      }
    }
  }

  #submit(): void {
    this.#follow();
    const nameOf = (key: unknown, header: unknown): unknown =>
      typeof key === 'string' || typeof key === 'number' ? key : textOf(header);
    const cells = [...this.#edits.values()]
      .map(({ item: { row, column, rowIndex, columnIndex }, keys, value }) => ({
        row: nameOf(keys.rows, row),
        column: nameOf(keys.columns, column),
        rowIndex,
        columnIndex,
        value,
      }))
      .sort((a, b) => a.rowIndex - b.rowIndex || a.columnIndex - b.columnIndex);
    this.#host.control.internals.setFormValue(JSON.stringify(cells, toJson));
  }
}

export const create = (host: FeatureHost): Feature => new Form(host);
