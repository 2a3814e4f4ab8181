import type { CellItem } from '../../model/item.js';
import { readLines } from '../../model/lines.js';
import { pair, type Pair } from '../../model/pair.js';
import type { AxisName } from '../../model/source.js';
import { textOf } from '../../model/text.js';
import type { Position } from '../../views/mapped.js';
import type { FeatureHost } from '../feature.js';
import { MESSAGES } from './messages.js';

/** A line of the source, as it was last seen. */
interface Sighting {
  readonly header: unknown;
  readonly key: unknown;
  readonly index: number;
  readonly length: number;
}

/** One cell of the source. It is held by key, so it stays the same cell wherever its lines go. */
export class Cell {
  readonly #host: FeatureHost;
  readonly #seen: Pair<Sighting>;

  constructor(host: FeatureHost, [row, column, rowIndex, columnIndex]: Position) {
    const sighting = (axis: AxisName, header: unknown, index: number): Sighting => {
      const { keyOf, length } = host.base.lines[axis];
      return { header, key: keyOf(header), index, length };
    };
    this.#host = host;
    this.#seen = {
      rows: sighting('rows', row, rowIndex),
      columns: sighting('columns', column, columnIndex),
    };
  }

  static of(host: FeatureHost, item: CellItem): Cell {
    return new Cell(host, positionOf(item));
  }

  static shownAt(host: FeatureHost, place: Pair<number>): Cell {
    const { rows, columns } = pair((axis) =>
      host.grid.shown.lines[host.turn(axis)].sourceIndex(place[host.turn(axis)]),
    );
    const { lines } = host.base;
    return new Cell(host, [lines.rows.at(rows), lines.columns.at(columns), rows, columns]);
  }

  /** Whether the source still has it. One whose axis throws does not, until that is mended. */
  get exists(): boolean {
    try {
      return this.#follow('rows') && this.#follow('columns');
    } catch (error) {
      this.#host.report(error);
      return false;
    }
  }

  /** The arguments with which the source knows it now. Throws if it is gone. */
  get position(): Position {
    if (!this.exists) throw new RangeError(this.#host.messages(MESSAGES).cellGone);
    const { rows, columns } = this.#seen;
    return [rows.header, columns.header, rows.index, columns.index];
  }

  /** Its value in full, which may be a promise. */
  read(): unknown {
    const { source } = this.#host.base;
    return (source.editValue ?? source.cell).apply(source, this.position);
  }

  /** Its grid position is -1 on an axis where its line is not shown. */
  item(value: unknown): CellItem {
    const host = this.#host;
    const { exists } = this;
    const { rows, columns } = this.#seen;
    const track = (axis: AxisName): number =>
      (exists && host.shownIndex(axis, this.#seen[axis].index) + 1) || -1;
    return {
      kind: 'cell',
      value,
      row: rows.header,
      column: columns.header,
      rowIndex: rows.index,
      columnIndex: columns.index,
      gridRow: track(host.turn('rows')),
      gridColumn: track(host.turn('columns')),
    };
  }

  repaint(): void {
    const { gridRow, gridColumn } = this.item(undefined);
    this.#host.grid.invalidate({
      type: 'cell',
      rowIndex: gridRow - 1,
      columnIndex: gridColumn - 1,
    });
  }

  #follow(axis: AxisName): boolean {
    const { base, element } = this.#host;
    // A removed element no longer keeps its axes up to date.
    const lines = element.isConnected ? base.lines[axis] : readLines(base.source, axis);
    const { length } = lines;
    const seen = this.#seen[axis];
    let index = lines.find(seen.key, seen.index, length - seen.length);
    if (index < 0) {
      // Frameworks make keyless headers anew on each render: same place, same label.
      const isKeyless = seen.key === seen.header && length === seen.length;
      if (!isKeyless || textOf(lines.at(seen.index)) !== textOf(seen.header)) return false;
      index = seen.index;
    }
    const header = lines.at(index);
    this.#seen[axis] = { header, key: lines.keyOf(header), index, length };
    return true;
  }
}

export function positionOf({ row, column, rowIndex, columnIndex }: CellItem): Position {
  return [row, column, rowIndex, columnIndex];
}

/** Why a cell cannot be edited, if it cannot. */
export function lockOn(host: FeatureHost, position: Position): string | undefined {
  const { source } = host.base;
  if (!source.setCell) return host.messages(MESSAGES).notEditable;
  try {
    if (!host.disabled && !source.isReadOnly?.(...position)) return undefined;
  } catch (error) {
    host.report(error);
  }
  return host.messages(MESSAGES).readOnly;
}
