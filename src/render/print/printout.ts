import type { MatrixMessages } from '../../api/messages.js';
import { createElement, partsOf } from '../../dom/attributes.js';
import { groupsOf } from '../../model/groups.js';
import type { MatrixItem } from '../../model/item.js';
import { pair, type Pair } from '../../model/pair.js';
import type { AxisName } from '../../model/source.js';
import { textOf } from '../../model/text.js';
import { Content } from '../content.js';
import type { Grid } from '../grid.js';
import { ItemView } from '../item-view.js';
import { Line } from '../line.js';
import { Painter } from '../painter.js';
import type { Shown } from '../shown.js';
import { fillGroup } from '../group-content.js';

/** More columns than this cannot be read on one page, and more cells take too long to lay out. */
const MAX_COLUMNS = 30;
const MAX_CELLS = 50_000;

/** The px to allow for each column's rule and rounding, which do not shrink with the table. */
const COLUMN_SLACK = 4;

const MESSAGES = {
  printCut: (rows: string, allRows: string, columns: string, allColumns: string) =>
    `Printed the first ${rows} of ${allRows} rows and ${columns} of ${allColumns} columns.`,
};

const NO_PLACE = {
  row: undefined,
  column: undefined,
  rowIndex: -1,
  columnIndex: -1,
  gridRow: 0,
  gridColumn: 0,
};

const ignore = (): void => undefined;
const placeOf = ({ row, column }: ItemView): string => `${row.sourceIndex} ${column.sourceIndex}`;

/** The line of the headers and the lines that are printed, each with the groups that it is in. */
interface PrintedAxis {
  readonly lines: readonly Line[];
  readonly paths: readonly (readonly unknown[])[];
  readonly depth: number;
}

function cutNote(
  messages: Partial<MatrixMessages>,
  printed: Pair<number>,
  all: Pair<number>,
): Element {
  const numbers = [printed.rows, all.rows, printed.columns, all.columns].map((count) =>
    count.toLocaleString(),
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
    const axes = pair((axis) => this.#readAxis(axis, counts[axis]));

    const table = this.#box.appendChild(document.createElement('table'));
    this.#addColumnGroups(table.createTHead(), axes);
    this.#addRows(table, axes);
    if (counts.rows < all.rows || columns < all.columns) {
      this.#box.prepend(cutNote(grid.appearance.messages, counts, all));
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

  #readAxis(axis: AxisName, count: number): PrintedAxis {
    const shown = this.#shown.lines[axis];
    const groups = groupsOf(this.#shown.source, axis);
    const lines = Array.from({ length: count + 1 }, (_, at) => {
      const line = new Line(ignore);
      if (at) line.assign(shown, at - 1);
      line.listen(false);
      return line;
    });
    const paths = lines.map(({ value }, at) => (at && groups?.(value)) || []);
    return { lines, paths, depth: Math.max(...paths.map((path) => path.length)) };
  }

  #addColumnGroups(head: HTMLTableSectionElement, { rows, columns }: Pair<PrintedAxis>): void {
    for (let level = 0; level < columns.depth; level++) {
      const band = head.insertRow();
      const names = columns.paths.map((path) =>
        JSON.stringify(path.slice(0, level + 1).map(textOf)),
      );
      for (let start = 0, end = 1; end <= names.length; end++) {
        if (names[end] === names[start] && start) continue;
        const cell = this.#addGroup(band, 'column', columns.paths[start], level, end - start);
        cell.colSpan = start ? end - start : rows.depth + 1;
        start = end;
      }
    }
  }

  #addRows(table: HTMLTableElement, { rows, columns }: Pair<PrintedAxis>): void {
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
    rows.lines.forEach((row, at) => {
      const parent = (at ? body : table.createTHead()).appendChild(document.createElement('tr'));
      // Each row names its groups, so that no page begins with rows of an unknown one.
      for (let level = 0; level < rows.depth; level++) {
        this.#addGroup(parent, 'row', rows.paths[at], level, 1);
      }
      for (const column of columns.lines) {
        const view = new ItemView(row, column, shown.transposed);
        this.#paint(painter, view, onScreen.get(placeOf(view)));
        parent.append(view.element);
      }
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

  #addGroup(
    parent: HTMLTableRowElement,
    shownAs: 'row' | 'column',
    path: readonly unknown[],
    level: number,
    span: number,
  ): HTMLTableCellElement {
    const cell = parent.insertCell();
    cell.className = `dm-item dm-${shownAs}-header`;
    if (level >= path.length) return cell;
    const { appearance, host } = this.#grid;
    const kind = (shownAs === 'row') === this.#shown.transposed ? 'column-group' : 'row-group';
    const group = { path: path.slice(0, level + 1), level, span, collapsed: false };
    const item = { ...NO_PLACE, kind, value: path[level], group } as MatrixItem;
    const scope = { item, context: appearance.context, selected: false, error: undefined };
    const content = new Content(cell);
    fillGroup(content, scope, appearance, (error) => host.report(error));
    partsOf(cell).toggle(kind, true);
    this.#contents.push(content);
    return cell;
  }
}
