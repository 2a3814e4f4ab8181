import { AXES, pair, type Pair } from '../model/pair.js';
import type { AxisName, MatrixChange } from '../model/source.js';
import { ItemTable, setNumber } from './item-table.js';
import type { ItemView } from './item-view.js';
import type { RenderObserver } from './observer.js';
import { Painter, type Look, type PainterHost } from './painter.js';
import type { Shown } from './shown.js';
import { MAX_SQUEEZED, TRACK_PROPERTY, wholeTracks, type Sizing } from './track-list.js';

/** Up to this many cells are all drawn, so that find-in-page works. */
const MAX_WHOLE_CELLS = 2000;

export const needsWindow = ({ lines }: Shown): boolean =>
  (lines.rows.length || 1) * (lines.columns.length || 1) > MAX_WHOLE_CELLS;

export interface GridHost {
  readonly observers: readonly RenderObserver[];
  /** Asks for a call of `flush`, unless everything is about to be drawn anyway. */
  requestFlush(): void;
  report(error: unknown): void;
  /** Takes a fault that leaves nothing to draw, such as an axis that throws. */
  fail(error: unknown): void;
}

export interface Scene {
  readonly shown: Shown;
  readonly look: Look;
  readonly sizing: Pair<Sizing>;
  /** Forget every measured size. */
  readonly remeasure: boolean;
  /** Follow the visible lines to their new indexes. */
  readonly anchor: boolean;
}

/** Decides which lines are drawn. Without one, the window holds everything. */
export interface WindowKeeper {
  /** The old scene is still in the DOM. */
  willShow(): void;
  show(scene: Scene): void;
  /** `late` items were painted outside any draw. */
  painted(view: ItemView, late: boolean): void;
}

/** Draws a window of a matrix into a CSS grid, and keeps its items up to date. */
export class Grid implements PainterHost {
  readonly viewport: HTMLElement;
  readonly element: HTMLElement;
  readonly host: GridHost;
  readonly painter = new Painter(this);
  /** Each axis's track list, as CSS. */
  readonly tracks = pair(() => '');
  keeper: WindowKeeper | undefined;
  table!: ItemTable;
  shown!: Shown;
  look!: Look;
  sizing!: Pair<Sizing>;
  readonly #dirty = new Set<ItemView>();
  #linesChanged = false;
  #flushing = false;

  constructor(viewport: HTMLElement, element: HTMLElement, host: GridHost) {
    this.viewport = viewport;
    this.element = element;
    this.host = host;
    element.addEventListener('focusin', (event) => this.activate(this.table.viewOf(event)));
  }

  /** The item that last had the focus. It stays drawn, and follows its data. */
  get active(): ItemView | undefined {
    const { rows, columns } = this.table.lines;
    return this.table.at(rows.active, columns.active);
  }

  activate(view: ItemView | undefined): void {
    if (!view) return;
    this.table.lines.rows.active = view.row;
    this.table.lines.columns.active = view.column;
  }

  /** The drawn item at these shown indexes; -1 is the header. */
  viewAt(rowIndex: number, columnIndex: number): ItemView | undefined {
    const { rows, columns } = this.table.lines;
    const row = rows.at(rowIndex);
    return row && this.table.at(row, columns.at(columnIndex));
  }

  /** Draws everything anew. Lines whose keys remain keep their nodes. */
  show(scene: Scene): void {
    const { shown, sizing } = scene;
    for (const observer of this.host.observers) observer.willShow?.();
    this.keeper?.willShow();
    if (this.table?.transposed !== shown.transposed) {
      this.table?.release();
      this.table = new ItemTable(this.element, shown.transposed, () => {
        this.#linesChanged = true;
        this.host.requestFlush();
      });
    }
    this.shown = shown;
    this.look = scene.look;
    this.sizing = sizing;
    this.#dirty.clear();
    for (const axis of AXES) this.#describe(axis);
    if (this.keeper) return this.keeper.show(scene);
    for (const axis of AXES) {
      const { length } = shown.lines[axis];
      this.setLines(axis, 0, length);
      this.setTracks(axis, wholeTracks(axis, sizing[axis], length));
    }
    this.paintWindow();
  }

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
  invalidate(change: Exclude<MatrixChange, { type: 'all' }>): void {
    if (change.type === 'line') {
      return this.table.lines[change.axis].reread(change.index);
    }
    const view = this.viewAt(change.rowIndex, change.columnIndex);
    if (!view) return;
    if (!this.#dirty.size) this.host.requestFlush();
    this.#dirty.add(view);
  }

  /** Reads again what was noted as changed. */
  flush(): void {
    const views = [...this.#dirty].filter((view) => !view.row.stale && !view.column.stale);
    this.#dirty.clear();
    this.#flushing = true;
    for (const view of views) if (view.element.isConnected) this.painter.paint(view);
    if (this.#linesChanged) this.#paintStale();
    this.#flushing = false;
  }

  painted(view: ItemView, late: boolean): void {
    if (late) this.table.alignHeader(view.column);
    for (const observer of this.host.observers) observer.itemFilled?.(view);
    this.keeper?.painted(view, late || this.#flushing);
  }

  #describe(axis: AxisName): void {
    const { element, shown } = this;
    const { cell, header, bands = 0 } = this.sizing[axis];
    const { length } = shown.lines[axis];
    const drawn = this.table.lines[axis];
    for (const line of [drawn.header, ...drawn.list]) line.stale = true;
    setNumber(element, axis === 'rows' ? 'aria-rowcount' : 'aria-colcount', length + bands + 1);
    element.classList.toggle(`dm-fixed-${axis}`, !!cell);
    element.classList.toggle(`dm-fixed-header-${axis}`, !!header);
    const scrolls = length > MAX_SQUEEZED || needsWindow(shown);
    element.classList.toggle(`dm-capped-${axis}`, !cell && scrolls);
  }

  #paintStale(): void {
    const { table, painter } = this;
    this.#linesChanged = false;
    const columns = table.lines.columns.list.filter((column) => column.stale);
    table.paintStale(
      pair((axis) => 1 + (this.sizing[axis].bands ?? 0)),
      (view) => painter.paint(view),
    );
    for (const column of columns) table.alignHeader(column);
  }
}
