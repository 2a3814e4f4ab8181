import { createElement, setAttribute } from '../dom/attributes.js';
import { pair, type Pair } from '../model/pair.js';
import type { AxisName } from '../model/source.js';
import { DrawnLines, type Rearrangement } from './drawn-lines.js';
import { createBox, ItemView } from './item-view.js';
import type { Line } from './line.js';
import { ariaIndexOf, type Sizing } from './track-list.js';

interface Row {
  readonly element: HTMLElement;
  readonly views: Map<Line, ItemView>;
}

/** The nodes of the grid: a row element for each drawn row, and in it an item for each column. */
export class ItemTable {
  readonly lines: Pair<DrawnLines>;
  readonly transposed: boolean;
  readonly #grid: HTMLElement;
  readonly #rows = new Map<Line, Row>();
  /** An empty row for the columns that are drawn. Copying it is quicker than building another. */
  #blankRow: Element | undefined;

  constructor(grid: HTMLElement, transposed: boolean, onLineChange: () => void) {
    this.#grid = grid;
    this.transposed = transposed;
    this.lines = pair(() => new DrawnLines(onLineChange));
    grid.replaceChildren(this.#addRow(this.lines.rows.header).element);
    // The other rows have no headers of columns.
    this.#blankRow = undefined;
  }

  at(row: Line | undefined, column: Line | undefined): ItemView | undefined {
    return row && column && this.#rows.get(row)?.views.get(column);
  }

  rowElement(row: Line): HTMLElement | undefined {
    return this.#rows.get(row)?.element;
  }

  rowElements(): HTMLElement[] {
    return [...this.#rows.values()].map((row) => row.element);
  }

  views(): ItemView[] {
    return [...this.#rows.values()].flatMap((row) => [...row.views.values()]);
  }

  /** The item that an event came through. */
  viewOf(event: Event): ItemView | undefined {
    const path = event.composedPath();
    const depth = path.indexOf(this.#grid);
    const row = [...this.#rows.values()].find(({ element }) => element === path[depth - 1]);
    return [...(row?.views.values() ?? [])].find(({ element }) => element === path[depth - 2]);
  }

  /** The DOM nests columns in rows, so this is the one place where the axes differ. */
  rearrange(axis: AxisName, change: Rearrangement): void {
    if (axis === 'rows') {
      const nodeOf = (line: Line): Element => (this.#rows.get(line) ?? this.#addRow(line)).element;
      apply(change, nodeOf, (line) => this.#dropRow(line));
      return;
    }
    this.#blankRow = undefined;
    for (const [line, row] of this.#rows) {
      apply(
        change,
        (column) => (row.views.get(column) ?? this.#addView(row, line, column)).element,
        (column) => dropView(row, column),
      );
    }
  }

  /** Calls `paint` for each item of a stale line. */
  paintStale(sizing: Pair<Sizing>, paint: (view: ItemView) => void): void {
    const { rows, columns } = this.lines;
    const all = [columns.header, ...columns.list];
    const stale = all.filter((column) => column.stale);
    for (const column of stale) column.stale = false;
    for (const line of [rows.header, ...rows.list]) {
      const { element, views } = this.#rows.get(line) as Row;
      const whole = line.stale;
      line.stale = false;
      if (whole) setAttribute(element, 'aria-rowindex', ariaIndexOf(sizing.rows, line.index));
      for (const column of whole ? all : stale) {
        const view = views.get(column) as ItemView;
        view.setAriaIndex(ariaIndexOf(sizing.columns, column.index));
        paint(view);
      }
    }
  }

  /** A column's header is aligned like the first value under it. */
  alignHeader(column: Line): void {
    const { header, list } = this.lines.rows;
    const row = list.find((line) => this.at(line, column)?.item?.value != null);
    const view = this.at(header, column);
    if (view && row) view.numeric = !!this.at(row, column)?.numeric;
  }

  /** Lets go of header values and promises. The next draw takes them up again. */
  release(): void {
    for (const line of [...this.lines.rows.list, ...this.lines.columns.list]) line.listen(false);
    for (const view of this.views()) view.setAwaited(undefined);
  }

  #addRow(line: Line): Row {
    const { header, list } = this.lines.columns;
    const columns = [header, ...list];
    if (!this.#blankRow) {
      this.#blankRow = createElement('div', { class: 'dm-row', role: 'row' });
      for (const column of columns) this.#blankRow.append(this.#createBox(line, column));
    }
    const row: Row = { element: this.#blankRow.cloneNode(true) as HTMLElement, views: new Map() };
    let box = row.element.firstChild;
    for (const column of columns)
      box = this.#addView(row, line, column, box as Element).element.nextSibling;
    this.#rows.set(line, row);
    return row;
  }

  #createBox(line: Line, column: Line): Element {
    return createBox(line, column, this.transposed, 'div');
  }

  #addView(row: Row, line: Line, column: Line, box = this.#createBox(line, column)): ItemView {
    const view = new ItemView(line, column, this.transposed, box);
    row.views.set(column, view);
    return view;
  }

  #dropRow(line: Line): void {
    const row = this.#rows.get(line) as Row;
    row.element.remove();
    for (const column of row.views.keys()) dropView(row, column);
    this.#rows.delete(line);
  }
}

function dropView(row: Row, column: Line): void {
  const view = row.views.get(column) as ItemView;
  view.element.remove();
  view.setAwaited(undefined);
  if (view.content.stateful) view.content.clear();
  row.views.delete(column);
}

function apply(
  { dropped, moves }: Rearrangement,
  nodeOf: (line: Line) => Element,
  drop: (line: Line) => void,
): void {
  for (const line of dropped) drop(line);
  for (const [line, after] of moves) nodeOf(after).after(nodeOf(line));
}
