import { setAttribute } from '../dom/attributes.js';
import { styleOf } from '../dom/window.js';
import type { ExactChange } from '../model/change.js';
import { AXES, pair, type Pair } from '../model/pair.js';
import type { AxisName } from '../model/source.js';
import { MESSAGES, type Appearance } from './appearance.js';
import type { DrawnGrid } from './drawn-grid.js';
import { ItemTable } from './item-table.js';
import type { ItemView } from './item-view.js';
import { HEADER, type Line } from './line.js';
import type { RenderObserver } from './observer.js';
import { Painter, type PainterHost } from './painter.js';
import { EMPTY_SOURCE, showAsIs, type Shown } from './shown.js';
import {
  ariaIndexOf,
  gridLineOf,
  MAX_SQUEEZED,
  readTracks,
  TRACK_PROPERTY,
  type Sizing,
} from './track-list.js';

/** Up to this many cells are all drawn, so that find-in-page works. */
const MAX_WHOLE_CELLS = 2000;

export interface GridHost {
  readonly observers: readonly RenderObserver[];
  /** Asks for a call of `flush`, unless everything is about to be drawn anyway. */
  requestFlush(): void;
  report(error: unknown): void;
}

/** What to draw, and how. */
export interface Scene {
  readonly shown: Shown;
  readonly appearance: Appearance;
  readonly sizing: Pair<Sizing>;
  /** Forget every measured size. */
  readonly remeasure: boolean;
  /** Follow the visible lines to their new indexes. */
  readonly anchor: boolean;
}

/** Draws lines of a matrix into a CSS grid, and keeps their items up to date. */
export class Grid implements DrawnGrid, PainterHost {
  readonly element: HTMLElement;
  readonly host: GridHost;
  /** Each axis's track list, as CSS. */
  readonly tracks = pair(() => '');
  table: ItemTable;
  shown = showAsIs(EMPTY_SOURCE);
  appearance: Appearance = { templates: {}, messages: MESSAGES };
  sizing = pair((): Sizing => ({}));
  /** Hears of each painted item. A `late` one was painted outside any draw. */
  onPainted: ((view: ItemView, late: boolean) => void) | undefined;
  readonly #painter = new Painter(this);
  readonly #dirty = new Set<ItemView>();
  #linesChanged = false;
  #flushing = false;

  constructor(element: HTMLElement, host: GridHost) {
    this.element = element;
    this.host = host;
    this.table = this.#createTable(false);
  }

  /** Whether only the lines in view are drawn. */
  get windowed(): boolean {
    const { rows, columns } = this.shown.lines;
    return (rows.length || 1) * (columns.length || 1) > MAX_WHOLE_CELLS;
  }

  get active(): ItemView | undefined {
    const { rows, columns } = this.table.lines;
    return this.table.at(rows.active, columns.active);
  }

  activate(view: ItemView | undefined): void {
    if (!view) return;
    this.table.lines.rows.active = view.row;
    this.table.lines.columns.active = view.column;
  }

  viewAt(rowIndex: number, columnIndex: number): ItemView | undefined {
    const { rows, columns } = this.table.lines;
    const row = rows.at(rowIndex);
    return row && this.table.at(row, columns.at(columnIndex));
  }

  headerAt(axis: AxisName, index: number): ItemView | undefined {
    return axis === 'rows' ? this.viewAt(index, HEADER) : this.viewAt(HEADER, index);
  }

  views(): ItemView[] {
    return this.table.views();
  }

  lines(axis: AxisName): readonly Line[] {
    return this.table.lines[axis].list;
  }

  rowElement(row: Line): HTMLElement | undefined {
    return this.table.rowElement(row);
  }

  gridLineOf(axis: AxisName, line: Line): number {
    return gridLineOf(this.sizing[axis], this.windowed, line.order);
  }

  headerSizes(axis: AxisName): number[] {
    return readTracks(styleOf(this.element), axis, this.sizing[axis], this.windowed).headers;
  }

  /** Takes in a new scene. `setLines` and `paintWindow` then draw it. */
  setScene({ shown, appearance, sizing }: Scene): void {
    if (this.table.transposed !== shown.transposed) {
      this.table.release();
      this.table = this.#createTable(shown.transposed);
    }
    this.shown = shown;
    this.appearance = appearance;
    this.sizing = sizing;
    this.#dirty.clear();
    for (const axis of AXES) this.#describe(axis);
  }

  /** Draws these lines of an axis. Those that were drawn before keep their nodes. */
  setLines(axis: AxisName, start: number, end: number): void {
    this.table.rearrange(axis, this.table.lines[axis].update(this.shown.lines[axis], start, end));
  }

  setTracks(axis: AxisName, tracks: readonly string[]): void {
    const text = tracks.join(' ');
    if (text !== this.tracks[axis]) this.element.style[TRACK_PROPERTY[axis]] = text;
    this.tracks[axis] = text;
  }

  /** Fills the lines that `setLines` brought in. */
  paintWindow(): void {
    this.#paintStale();
    for (const observer of this.host.observers) observer.windowDrawn?.();
  }

  /** Notes a changed cell or line, if it is drawn. */
  invalidate(change: ExactChange): void {
    if (change.type === 'line') this.table.lines[change.axis].reread(change.index);
    else this.#markDirty(this.viewAt(change.rowIndex, change.columnIndex));
  }

  repaint({ rows, columns }: Pair<number>): void {
    this.#markDirty(this.viewAt(rows, columns));
  }

  refill(view: ItemView): void {
    this.#painter.refill(view);
  }

  /** Reads again what was noted as changed. */
  flush(): void {
    const views = [...this.#dirty].filter((view) => !view.row.stale && !view.column.stale);
    this.#dirty.clear();
    this.#flushing = true;
    for (const view of views) if (view.element.isConnected) this.#painter.paint(view);
    if (this.#linesChanged) this.#paintStale();
    this.#flushing = false;
  }

  painted(view: ItemView, late: boolean): void {
    if (late) this.table.alignHeader(view.column);
    for (const observer of this.host.observers) observer.itemFilled?.(view);
    this.onPainted?.(view, late || this.#flushing);
  }

  #createTable(transposed: boolean): ItemTable {
    return new ItemTable(this.element, transposed, () => {
      this.#linesChanged = true;
      this.host.requestFlush();
    });
  }

  #markDirty(view: ItemView | undefined): void {
    if (!view) return;
    if (!this.#dirty.size) this.host.requestFlush();
    this.#dirty.add(view);
  }

  #describe(axis: AxisName): void {
    const { element } = this;
    const sizing = this.sizing[axis];
    const { length } = this.shown.lines[axis];
    const drawn = this.table.lines[axis];
    for (const line of [drawn.header, ...drawn.list]) line.stale = true;
    const count = axis === 'rows' ? 'aria-rowcount' : 'aria-colcount';
    setAttribute(element, count, ariaIndexOf(sizing, length - 1));
    element.classList.toggle(`dm-fixed-${axis}`, !!sizing.cell);
    element.classList.toggle(`dm-fixed-header-${axis}`, !!sizing.header);
    const scrolls = length > MAX_SQUEEZED || this.windowed;
    element.classList.toggle(`dm-capped-${axis}`, !sizing.cell && scrolls);
  }

  #paintStale(): void {
    const { table } = this;
    this.#linesChanged = false;
    const columns = table.lines.columns.list.filter((column) => column.stale);
    table.paintStale(this.sizing, (view) => this.#painter.paint(view));
    for (const column of columns) table.alignHeader(column);
  }
}
