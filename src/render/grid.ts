import { setAttribute } from '../dom/attributes.js';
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
  MAX_SQUEEZED,
  TRACK_PROPERTY,
  type Sizing,
  type TrackList,
} from './track-list.js';

/** Up to this many cells are all drawn, so that find-in-page works. */
const MAX_WHOLE_CELLS = 2000;

/** Below these px, a fixed size leaves no room for the usual padding. */
const SMALL_SIZE = { rows: 20, columns: 90 };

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
  readonly tracks = pair((): TrackList => ({ css: '', starts: [] }));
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
    const cells = (rows.length || 1) * (columns.length || 1);
    return cells > MAX_WHOLE_CELLS || !!this.sizing.rows.draws;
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

  /** The item that an event is on. */
  viewOf(event: Event): ItemView | undefined {
    let view = this.table.viewOf(event);
    for (const observer of this.host.observers) view ??= observer.viewUnder?.(event);
    return view;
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
    return this.tracks[axis].starts[line.order];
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
  setLines(axis: AxisName, indexes: number[]): void {
    this.table.rearrange(axis, this.table.lines[axis].update(this.shown.lines[axis], indexes));
  }

  setTracks(axis: AxisName, tracks: TrackList): void {
    if (tracks.css !== this.tracks[axis].css) this.element.style[TRACK_PROPERTY[axis]] = tracks.css;
    this.tracks[axis] = tracks;
  }

  /** Fills the lines that `setLines` brought in. */
  paintWindow(): void {
    this.#paintStale();
    for (const observer of this.host.observers) observer.windowDrawn?.();
  }

  /** Notes a changed cell or line, if it is drawn. */
  invalidate(change: ExactChange): void {
    for (const observer of this.host.observers) observer.changed?.(change);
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
    // The styles take room from the padding and the type of small cells.
    const isSmall = !!sizing.cell && sizing.cell < SMALL_SIZE[axis];
    element.classList.toggle(`dm-small-${axis}`, isSmall);
    element.style.setProperty(`--_small-${axis}`, isSmall ? `${sizing.cell}px` : '');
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
