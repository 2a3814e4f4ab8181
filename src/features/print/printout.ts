import { groupsOf } from '../../model/groups.js';
import type { MatrixItem } from '../../model/item.js';
import { pair } from '../../model/pair.js';
import type { AxisName } from '../../model/source.js';
import { textOf } from '../../model/text.js';
import { Content } from '../../render/content.js';
import type { Grid } from '../../render/grid.js';
import { ItemView } from '../../render/item-view.js';
import { Line } from '../../render/line.js';
import { Painter, pickTemplate } from '../../render/painter.js';
import type { Shown } from '../../render/shown.js';
import type { FeatureSettings } from '../settings.js';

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

/** The matrix as a real table, since browsers repeat only a table's head on every page. */
export class Printout {
  readonly #box = document.createElement('div');
  readonly #views: ItemView[] = [];
  readonly #contents: Content[] = [];
  /** Items of the grid whose renderer gave the very same node to the table. */
  readonly #lenders: ItemView[] = [];
  readonly #shown: Shown;
  readonly #grid: Grid;

  constructor(element: FeatureSettings, grid: Grid) {
    const shown = (this.#shown = grid.shown.unpaged?.() ?? grid.shown);
    const { look } = (this.#grid = grid);
    const all = pair((axis) => shown.lines[axis].length);
    const columns = Math.min(all.columns, MAX_COLUMNS);
    const counts = { rows: Math.min(all.rows, Math.floor(MAX_CELLS / columns)), columns };
    const lines = pair((axis) => this.#readLines(axis, counts[axis]));
    const paths = pair((axis) =>
      lines[axis].map(
        ({ index, value }) => (index >= 0 && groupsOf(shown.source, axis)?.(value)) || [],
      ),
    );
    const depths = pair((axis) => Math.max(...paths[axis].map((path) => path.length)));
    const host = { observers: [], report: (error: unknown) => grid.host.report(error) };
    const painter = new Painter({ shown, look, host, painted: ignore });
    const drawn = new Map(grid.table.views().map((view) => [placeOf(view), view]));

    const table = this.#box.appendChild(document.createElement('table'));
    const head = table.createTHead();
    const body = table.createTBody();
    for (let level = 0; level < depths.columns; level++) {
      const band = head.insertRow();
      const names = paths.columns.map((path) =>
        path
          .slice(0, level + 1)
          .map(textOf)
          .join('\n'),
      );
      for (let start = 0, end = 1; end <= names.length; end++) {
        if (names[end] === names[start] && start) continue;
        const cell = this.#addGroup(band, 'column', paths.columns[start], level, end - start);
        cell.colSpan = start ? end - start : depths.rows + 1;
        start = end;
      }
    }
    lines.rows.forEach((row, at) => {
      const parent = (at ? body : head).appendChild(document.createElement('tr'));
      // Each row names its groups, so that no page begins with rows of an unknown one.
      for (let level = 0; level < depths.rows; level++) {
        this.#addGroup(parent, 'row', paths.rows[at], level, 1);
      }
      for (const column of lines.columns) {
        const view = new ItemView(row, column, shown.transposed);
        const twin = drawn.get(placeOf(view));
        // A promise cannot be waited for, but what is on the screen has its value already.
        view.takeOver();
        if (twin?.state === 'ready') view.item = twin.item;
        const nodeCount = twin?.element.childNodes.length;
        painter.paint(view);
        if (twin && twin.element.childNodes.length !== nodeCount) this.#lenders.push(twin);
        if (view.numeric) this.#views[column.index + 1].numeric = true;
        parent.append(view.element);
        this.#views.push(view);
      }
    });

    if (counts.rows < all.rows || columns < all.columns) {
      const numbers = [counts.rows, all.rows, columns, all.columns].map((count) =>
        count.toLocaleString(),
      ) as Parameters<typeof MESSAGES.printCut>;
      const note = document.createElement('div');
      note.className = 'dm-status';
      note.append({ ...MESSAGES, ...element.messages }.printCut(...numbers));
      this.#box.prepend(note);
    }
    this.#box.className = 'dm-print';
    element.renderRoot.append(this.#box);
    // The box has no width yet, so the table is as narrow as it can be.
    this.#box.style.setProperty('--_width', `${table.offsetWidth + columns * COLUMN_SLACK}px`);
  }

  remove(): void {
    this.#box.remove();
    for (const view of this.#views) view.setAwaited(undefined);
    for (const content of this.#contents.concat(this.#views.map((view) => view.content))) {
      content.clear();
    }
    for (const view of this.#lenders) {
      view.content.clear();
      this.#grid.painter.refill(view);
    }
  }

  /** The line of the headers, and then the first `count`. */
  #readLines(axis: AxisName, count: number): Line[] {
    const lines = this.#shown.lines[axis];
    return Array.from({ length: count + 1 }, (_, at) => {
      const line = new Line(ignore);
      if (at) line.assign(lines, at - 1, lines.at(at - 1), undefined);
      line.listen(false);
      return line;
    });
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
    const { templates, renderers, context } = this.#grid.look;
    const kind = (shownAs === 'row') === this.#shown.transposed ? 'column-group' : 'row-group';
    const group = { path: path.slice(0, level + 1), level, span, collapsed: false };
    const item = { ...NO_PLACE, kind, value: path[level], group } as MatrixItem;
    const scope = { item, context, selected: false, error: undefined };
    const content = new Content(cell);
    const rendered = renderers?.[kind]?.(item as never);
    const template = rendered === undefined && pickTemplate(templates[kind], scope);
    if (template) content.showTemplate(template, scope);
    else content.showRendered(rendered ?? textOf(item.value));
    cell.part.add(kind);
    this.#contents.push(content);
    return cell;
  }
}
