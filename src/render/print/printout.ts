import { createElement } from '../../dom/attributes.js';
import { pair, type Pair } from '../../model/pair.js';
import type { Appearance } from '../appearance.js';
import type { Content } from '../content.js';
import type { Grid } from '../grid.js';
import { createBox, ItemView } from '../item-view.js';
import { Line } from '../line.js';
import { Painter } from '../painter.js';
import type { Shown, ShownLines } from '../shown.js';

/** More columns than this cannot be read on one page, and more cells take too long to lay out. */
const MAX_COLUMNS = 30;
const MAX_CELLS = 50_000;

/** The px to allow for each column's rule and rounding, which do not shrink with the table. */
const COLUMN_SLACK = 4;

const MESSAGES = {
  printCut: (rows: string, allRows: string, columns: string, allColumns: string) =>
    `Printed the first ${rows} of ${allRows} rows and ${columns} of ${allColumns} columns.`,
};

const ignore = (): void => undefined;
const placeOf = ({ row, column }: ItemView): string => `${row.sourceIndex} ${column.sourceIndex}`;

/** The line of the headers, and the first `count` lines. */
const readLines = (shown: ShownLines, count: number): Line[] =>
  Array.from({ length: count + 1 }, (_, at) => {
    const line = new Line(ignore);
    if (at) line.assign(shown, at - 1);
    line.listen(false);
    return line;
  });

function cutNote(
  { messages, locale }: Appearance,
  printed: Pair<number>,
  all: Pair<number>,
): Element {
  const numbers = [printed.rows, all.rows, printed.columns, all.columns].map((count) =>
    count.toLocaleString(locale?.()),
  ) as Parameters<typeof MESSAGES.printCut>;
  const note = createElement('div', { class: 'dm-status' });
  note.append({ ...MESSAGES, ...messages }.printCut(...numbers));
  return note;
}

/** The matrix as a real table, since browsers repeat only a table's head on every page. */
export class Printout {
  readonly #box = document.createElement('div');
  readonly #views: ItemView[] = [];
  readonly #contents: Content[] = [];
  /** Items of the grid that lost their node, because a renderer gave the same one to the table. */
  readonly #emptied: ItemView[] = [];
  readonly #shown: Shown;
  readonly #grid: Grid;

  constructor(root: ParentNode, grid: Grid) {
    this.#grid = grid;
    this.#shown = grid.shown.unpaged?.() ?? grid.shown;
    const all = pair((axis) => this.#shown.lines[axis].length);
    const columns = Math.min(all.columns, MAX_COLUMNS);
    const counts = { rows: Math.min(all.rows, Math.floor(MAX_CELLS / columns)), columns };
    const lines = pair((axis) => readLines(this.#shown.lines[axis], counts[axis]));

    const table = this.#box.appendChild(document.createElement('table'));
    const views = this.#addRows(table, lines);
    for (const observer of grid.host.observers) {
      observer.willPrint?.({ shown: this.#shown, table, views, contents: this.#contents });
    }
    if (counts.rows < all.rows || columns < all.columns) {
      this.#box.prepend(cutNote(grid.appearance, counts, all));
    }
    this.#box.className = 'dm-print';
    root.append(this.#box);
    // The box has no width yet, so the table is as narrow as it can be.
    this.#box.style.setProperty('--_width', `${table.offsetWidth + columns * COLUMN_SLACK}px`);
  }

  remove(): void {
    this.#box.remove();
    for (const view of this.#views) view.setAwaited(undefined);
    for (const content of this.#contents.concat(this.#views.map((view) => view.content))) {
      content.clear();
    }
    for (const view of this.#emptied) {
      view.content.clear();
      this.#grid.refill(view);
    }
  }

  #addRows(table: HTMLTableElement, { rows, columns }: Pair<Line[]>): ItemView[][] {
    const shown = this.#shown;
    const { appearance, host } = this.#grid;
    const report = (error: unknown): void => host.report(error);
    const painter = new Painter({
      shown,
      appearance,
      host: { observers: [], report },
      painted: ignore,
    });
    const onScreen = new Map(this.#grid.views().map((view) => [placeOf(view), view]));
    const body = table.createTBody();
    return rows.map((row, at) => {
      const parent = (at ? body : table.createTHead()).appendChild(document.createElement('tr'));
      return columns.map((column) => {
        const box = createBox(row, column, shown.transposed, 'td');
        const view = new ItemView(row, column, shown.transposed, box);
        this.#paint(painter, view, onScreen.get(placeOf(view)));
        parent.append(view.element);
        return view;
      });
    });
  }

  /** A promise cannot be waited for, but `drawn`, the same item on the screen, has the value already. */
  #paint(painter: Painter, view: ItemView, drawn: ItemView | undefined): void {
    view.beginPaint();
    if (drawn?.state === 'ready') view.item = drawn.item;
    const nodeCount = drawn?.element.childNodes.length;
    painter.paint(view);
    if (drawn && drawn.element.childNodes.length !== nodeCount) this.#emptied.push(drawn);
    if (view.numeric) this.#views[view.column.index + 1].numeric = true;
    this.#views.push(view);
  }
}
