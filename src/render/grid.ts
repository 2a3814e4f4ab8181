import { AXES, pair, type Pair } from '../model/pair.js';
import type { MatrixChange } from '../model/source.js';
import { isUnmoved, shiftOf } from './anchoring.js';
import { Clipper } from './clipper.js';
import { Geometry } from './geometry.js';
import { ItemTable, setNumber } from './item-table.js';
import type { ItemView } from './item-view.js';
import type { RenderObserver } from './observer.js';
import { Painter, type Look, type PainterHost } from './painter.js';
import type { Shown } from './shown.js';
import type { Sizing } from './tracks.js';

/** Up to this many cells are all drawn, so that find-in-page works. */
const MAX_UNWINDOWED_CELLS = 2000;

/** Measuring can change the window, which then needs measuring. It settles in two or three. */
const MAX_PASSES = 6;

/** The ms without scrolling after which the scrollbar is put right. */
const SCROLL_REST = 200;

export interface GridHost {
  readonly observers: readonly RenderObserver[];
  /** Asks for a call of `flush`. */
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

/** Draws a matrix into a CSS grid, and keeps the window under the viewport. */
export class Grid implements PainterHost {
  readonly viewport: HTMLElement;
  readonly element: HTMLElement;
  readonly geometry: Geometry;
  readonly painter = new Painter(this);
  table!: ItemTable;
  shown!: Shown;
  look!: Look;
  readonly #host: GridHost;
  readonly #clipper = new Clipper();
  readonly #dirty = new Set<ItemView>();
  readonly #resizes = new ResizeObserver(() => this.#settleSoon(true));
  #resized = false;
  #frame = 0;
  #restTimer = 0;

  constructor(viewport: HTMLElement, element: HTMLElement, host: GridHost) {
    this.viewport = viewport;
    this.element = element;
    this.#host = host;
    this.geometry = new Geometry(viewport, element, () => this.#onScroll());
    element.addEventListener('focusin', (event) => this.activate(this.table.viewOf(event)));
  }

  get observers(): readonly RenderObserver[] {
    return this.#host.observers;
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

  viewAt(rowIndex: number, columnIndex: number): ItemView | undefined {
    const { rows, columns } = this.table.lines;
    const row = rows.at(rowIndex);
    return row && this.table.at(row, columns.at(columnIndex));
  }

  /** Draws everything anew. Lines whose keys remain keep their nodes. */
  show({ shown, look, sizing, remeasure, anchor }: Scene): void {
    const { geometry } = this;
    if (geometry.matters) geometry.catchUp();
    if (this.table?.transposed !== shown.transposed) {
      this.table?.listen(false);
      this.table = new ItemTable(this.element, shown.transposed, () => this.#host.requestFlush());
    }
    this.shown = shown;
    this.look = look;
    const { rows, columns } = shown.lines;
    geometry.windowed = (rows.length || 1) * (columns.length || 1) > MAX_UNWINDOWED_CELLS;

    for (const axis of AXES) {
      const tracks = geometry.tracks[axis];
      const { layout } = tracks;
      const lines = shown.lines[axis];
      const { header, list } = this.table.lines[axis];
      const { firstVisible, position } = layout;
      layout.hold();
      const unmoved = lines.length === layout.sizes.count && isUnmoved(list, lines);
      if (layout.windowed && (remeasure || !unmoved)) tracks.forget();
      layout.sizes.count = lines.length;
      tracks.configure(sizing[axis]);
      // At the very start, as on a page, new lines come into view.
      const visible = anchor && position && !unmoved ? list : [];
      layout.shift(
        shiftOf(
          visible.filter((line) => line.index >= firstVisible),
          lines,
        ),
      );
      for (const line of [header, ...list]) line.stale = true;
      const count = axis === 'rows' ? 'aria-rowcount' : 'aria-colcount';
      setNumber(this.element, count, lines.length + tracks.headerCount);
    }
    this.#dirty.clear();
    this.#observe();
    if (geometry.windowed) geometry.measureViewport();
    this.#draw({ rebuild: true, measure: geometry.matters, align: geometry.matters });
  }

  /** Notes a changed cell or line, if it is drawn. */
  invalidate(change: Exclude<MatrixChange, { type: 'all' }>): void {
    if (change.type === 'line')
      return this.table.lines[change.axis].at(change.index)?.handleEvent();
    const view = this.viewAt(change.rowIndex, change.columnIndex);
    if (!view) return;
    if (!this.#dirty.size) this.#host.requestFlush();
    this.#dirty.add(view);
  }

  /** Reads again what was noted as changed. */
  flush(): void {
    const views = [...this.#dirty].filter((view) => !view.row.stale && !view.column.stale);
    this.#dirty.clear();
    for (const view of views) if (view.element.isConnected) this.painter.paint(view);
    this.#paintStale();
    if (this.geometry.windowed) this.#settleSoon(false);
  }

  /** Scrolls as little as shows an item. A header's index leaves that axis alone. */
  reveal(at: Pair<number>): void {
    this.geometry.catchUp();
    this.#draw({ measure: true, align: true, reveal: at });
  }

  connect(): void {
    this.geometry.distrust();
    this.#observe();
  }

  disconnect(): void {
    this.table?.listen(false);
    this.#resizes.disconnect();
    clearTimeout(this.#restTimer);
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
  }

  painted(view: ItemView, late: boolean): void {
    if (late) this.table.alignHeader(view.column);
    if (!this.geometry.windowed) return;
    this.#clipper.add(view);
    if (late) this.#settleSoon(false);
  }

  report(error: unknown): void {
    this.#host.report(error);
  }

  #observe(): void {
    this.#resizes.observe(this.viewport);
    this.#resizes[this.geometry.growsUnseen ? 'observe' : 'unobserve'](this.element);
  }

  #onScroll(): void {
    const { geometry } = this;
    geometry.follow();
    if (!geometry.windowed) return;
    this.#draw({});
    clearTimeout(this.#restTimer);
    if (!geometry.drifted) return;
    this.#restTimer = setTimeout(() => {
      geometry.follow();
      this.#draw({ align: true });
    }, SCROLL_REST);
  }

  /** In the next frame: drawing inside a ResizeObserver callback raises a loop error. */
  #settleSoon(resized: boolean): void {
    this.#resized ||= resized;
    this.#frame ||= requestAnimationFrame(() => {
      const { geometry } = this;
      this.#frame = 0;
      if (this.#resized && geometry.matters) {
        geometry.catchUp();
        this.#draw({ measure: true });
      }
      this.#resized = false;
      this.#clipper.check();
    });
  }

  #draw({ rebuild, measure, align, reveal }: DrawOptions): void {
    const { geometry } = this;
    const place = (force?: boolean): boolean => {
      geometry.aim(reveal, align);
      return this.#placeWindow(force);
    };
    try {
      let unsettled = (place(rebuild) && geometry.growsUnseen) || measure;
      for (let pass = 0; unsettled && pass < MAX_PASSES; pass++) {
        unsettled = geometry.measure() && place() && geometry.growsUnseen;
      }
      this.#clipper.check();
      geometry.lead(measure);
    } catch (error) {
      this.#host.fail(error);
    }
  }

  /** Brings lines and tracks to where the layouts say. Returns whether anything was written. */
  #placeWindow(force?: boolean): boolean {
    let moved = false;
    let written = false;
    for (const axis of AXES) {
      const tracks = this.geometry.tracks[axis];
      const { layout } = tracks;
      const drawn = this.table.lines[axis];
      if (layout.moveWindow() || force) {
        this.table.rearrange(axis, drawn.update(this.shown.lines[axis], layout.start, layout.end));
        moved = true;
      } else if (!tracks.misplaced) continue;
      tracks.write(drawn.list.map((line) => line.index));
      written = true;
    }
    if (moved) {
      this.#paintStale();
      for (const observer of this.observers) observer.windowDrawn?.();
    }
    return written;
  }

  #paintStale(): void {
    const { table, geometry, painter } = this;
    const columns = table.lines.columns.list.filter((column) => column.stale);
    table.paintStale(
      pair((axis) => geometry.tracks[axis].headerCount),
      (view) => painter.paint(view),
    );
    for (const column of columns) table.alignHeader(column);
  }
}

interface DrawOptions {
  /** The lines have changed, even if the window has not. */
  readonly rebuild?: boolean;
  /** Read sizes even if no track fits its content. */
  readonly measure?: boolean;
  /** Put the scrollbar right now, rather than when scrolling rests. */
  readonly align?: boolean;
  readonly reveal?: Pair<number>;
}
