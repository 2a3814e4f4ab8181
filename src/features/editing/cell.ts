import { Bookmark } from '../../model/bookmark.js';
import { GONE } from '../../model/identity.js';
import type { CellItem } from '../../model/item.js';
import { readLines } from '../../model/lines.js';
import { pair, type Pair } from '../../model/pair.js';
import { indexesIn } from '../../model/span.js';
import type { ItemView } from '../../render/item-view.js';
import type { Position } from '../../views/relay.js';
import type { FeatureHost } from '../feature.js';
import { MESSAGES } from './messages.js';

/** One cell of the source. It stays the same cell wherever its lines go. */
export class Cell {
  readonly bookmarks: Pair<Bookmark>;
  readonly #host: FeatureHost;

  private constructor(host: FeatureHost, bookmarks: Pair<Bookmark>) {
    this.#host = host;
    this.bookmarks = bookmarks;
  }

  static inSource(host: FeatureHost, indexes: Pair<number>): Cell {
    const bookmarks = pair((axis) => new Bookmark(host.base.lines[axis], indexes[axis]));
    return new Cell(host, bookmarks);
  }

  static shownAt(host: FeatureHost, place: Pair<number>): Cell {
    const { lines } = host.grid.shown;
    const shown = pair((axis) => lines[axis].bookmark(place[axis]));
    return Cell.#fromShown(host, shown);
  }

  static of(host: FeatureHost, { row, column }: ItemView): Cell {
    return Cell.#fromShown(host, { rows: row.bookmark, columns: column.bookmark });
  }

  /** The other cells that a merged item stands for. */
  static coveredBy(host: FeatureHost, { range, place }: ItemView): Cell[] {
    if (!range) return [];
    return indexesIn([range.rows]).flatMap((rows) =>
      indexesIn([range.columns])
        .filter((columns) => rows !== place.rows || columns !== place.columns)
        .map((columns) => Cell.shownAt(host, { rows, columns })),
    );
  }

  static #fromShown(host: FeatureHost, { rows, columns }: Pair<Bookmark>): Cell {
    const { transposed } = host.grid.shown;
    return new Cell(host, transposed ? { rows: columns, columns: rows } : { rows, columns });
  }

  /** Whether the source still has it, as far as is known. It can then be written. */
  get exists(): boolean {
    const { rows, columns } = this.find();
    return rows !== GONE && columns !== GONE;
  }

  /** The arguments with which the source knows it now. Throws if it is gone. */
  get position(): Position {
    if (!this.exists) throw new RangeError(this.#host.messages(MESSAGES).cellGone);
    const { rows, columns } = this.bookmarks;
    return [rows.header, columns.header, rows.index, columns.index];
  }

  /** Its indexes in the source now. Each is negative if that line is gone, or is not loaded. */
  find(): Pair<number> {
    const { base, element } = this.#host;
    try {
      // A removed element no longer keeps its axes up to date.
      const lines = element.isConnected ? base.lines : pair((axis) => readLines(base.source, axis));
      return pair((axis) => this.bookmarks[axis].find(lines[axis]));
    } catch (error) {
      this.#host.report(error);
      return pair(() => GONE);
    }
  }

  /** Its value in full, which may be a promise. */
  read(): unknown {
    const { source } = this.#host.base;
    return (source.editValue ?? source.cell).apply(source, this.position);
  }

  /** Its grid position is -1 on an axis where its line is not shown. */
  item(value: unknown): CellItem {
    const place = this.#place();
    const { rows, columns } = this.bookmarks;
    return {
      kind: 'cell',
      value,
      row: rows.header,
      column: columns.header,
      rowIndex: rows.index,
      columnIndex: columns.index,
      gridRow: place.rows < 0 ? -1 : place.rows + 1,
      gridColumn: place.columns < 0 ? -1 : place.columns + 1,
    };
  }

  /** The item that shows it, if it is drawn. */
  view(): ItemView | undefined {
    const { rows, columns } = this.#place();
    return rows < 0 || columns < 0 ? undefined : this.#host.grid.viewAt(rows, columns);
  }

  #place(): Pair<number> {
    const host = this.#host;
    const found = this.find();
    const exists = found.rows !== GONE && found.columns !== GONE;
    return pair((shownAs) => {
      const axis = host.sourceAxis(shownAs);
      return exists ? host.shownIndex(axis, found[axis]) : -1;
    });
  }
}

export function positionOf({ row, column, rowIndex, columnIndex }: CellItem): Position {
  return [row, column, rowIndex, columnIndex];
}

/** Why a cell cannot be edited, if it cannot. */
export function readOnlyReason(host: FeatureHost, position: Position): string | undefined {
  const { source } = host.base;
  if (!source.setCell) return host.messages(MESSAGES).notEditable;
  try {
    if (!host.disabled && !source.isReadOnly?.(...position)) return undefined;
  } catch (error) {
    host.report(error);
  }
  return host.messages(MESSAGES).readOnly;
}
