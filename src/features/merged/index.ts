import { css } from 'lit';
import { isOnFor } from '../../api/options.js';
import { setting } from '../../api/setting.js';
import { setAttribute } from '../../dom/attributes.js';
import { labelOf } from '../../dom/label-box.js';
import { nextFrame } from '../../dom/window.js';
import { isPartlyLoaded } from '../../model/lines.js';
import { AXES, pair, type Pair } from '../../model/pair.js';
import type { AxisName } from '../../model/source.js';
import type { ItemView } from '../../render/item-view.js';
import type { Line } from '../../render/line.js';
import type { PrintedTable, RenderObserver } from '../../render/observer.js';
import type { Shown } from '../../render/shown.js';
import type { Sizing } from '../../render/track-list.js';
import type { CellRange, ExportPlan, Feature, FeatureHost, MergeService } from '../feature.js';
import { Fillers } from './fillers.js';
import { Merges } from './merges.js';

export const styles = css`
  @layer data-matrix {
    .dm-covered {
      display: none !important;
    }

    .dm-capped-columns .dm-cell.dm-merged {
      max-width: none;
    }

    /* The label sticks inside the cell, so it can be read whichever part of that is in view. */
    .dm-merged::part(label) {
      display: block !important;
      position: sticky;
      top: var(--_rows-start, 0);
      bottom: var(--_rows-end, 0);
      overflow: clip;
      text-overflow: inherit;
    }

    .dm-merged[aria-colspan]::part(label) {
      inset-inline: calc(var(--_columns-start, 0px) + 0.5em) calc(var(--_columns-end, 0px) + 0.5em);
      width: fit-content;
      max-width: 100%;
      margin-inline: auto;
    }

    .dm-print [colspan].dm-merged {
      text-align: center;
    }
  }
`;

const NAMES = {
  rows: { area: 'gridRow', span: 'aria-rowspan' },
  columns: { area: 'gridColumn', span: 'aria-colspan' },
} as const;

const lineOf = (view: ItemView, axis: AxisName): Line => (axis === 'rows' ? view.row : view.column);

function parseSwitch(text: string): boolean | AxisName {
  if (text === 'rows' || text === 'columns') return text;
  if (text === 'true' || text === 'merged') return true;
  throw new RangeError('write "rows", "columns" or no value.');
}

/** Shows neighbouring cells with the same value as one item. */
class Merged implements Feature, MergeService, RenderObserver {
  readonly observer = this;
  readonly services = { merges: this };
  readonly #host: FeatureHost;
  readonly #setting: (given: unknown) => boolean | AxisName | undefined;
  /** What `#merges` was worked out for. */
  #source: readonly unknown[] = [];
  #stuckAt = '';
  #merges: Merges | undefined;
  /** The items that are part of a merged cell now. */
  #marked = new Set<ItemView>();
  readonly #fillers = new Fillers();
  #isQueued = false;
  #hasReported = false;

  constructor(host: FeatureHost) {
    this.#host = host;
    this.#setting = setting('merged', host.report, parseSwitch);
  }

  size(sizing: Pair<Sizing>): Pair<Sizing> {
    this.#source = [];
    return pair((axis) => ({ ...sizing[axis], spans: true }));
  }

  enclose(range: CellRange): CellRange {
    return this.#current()?.enclose(range) ?? range;
  }

  /** One changed cell can split a merged one, or join two. */
  itemFilled(): void {
    if (this.#isQueued || this.#source[1] === this.#host.revision) return;
    this.#isQueued = true;
    queueMicrotask(() => this.#isQueued && this.windowDrawn());
  }

  windowDrawn(): void {
    const { grid } = this.#host;
    const merges = this.#current();
    const byCorner = new Map<string, { range: CellRange; views: ItemView[] }>();
    this.#isQueued = false;
    for (const row of merges ? grid.lines('rows') : []) {
      for (const column of grid.lines('columns')) {
        const range = merges?.at(row.index, column.index);
        if (!range) continue;
        const corner = `${range.rows.start} ${range.columns.start}`;
        const merged = byCorner.get(corner) ?? { range, views: [] };
        merged.views.push(grid.viewAt(row.index, column.index) as ItemView);
        byCorner.set(corner, merged);
      }
    }
    const marked = new Set([...byCorner.values()].flatMap(({ views }) => views));
    for (const view of this.#marked) if (!marked.has(view)) this.#release(view);
    for (const { range, views } of byCorner.values()) this.#join(range, views);
    this.#marked = marked;
    this.#fillers.show([...marked].filter((view) => view.proxy));
  }

  viewMoved(): void {
    if (!this.#merges) return;
    const stuckAt = JSON.stringify(this.#stuckEdges());
    if (stuckAt === this.#stuckAt) return;
    this.#stuckAt = stuckAt;
    // Sizes must not change while a ResizeObserver is being told of them.
    nextFrame(this.#host.element, () => this.#host.redraw());
  }

  readonly willExport = (plan: ExportPlan): void => {
    const merges = this.#find(plan.shown, this.#breaks(plan.shown));
    plan.mergeAt = merges?.at.bind(merges);
  };

  willPrint({ shown, views }: PrintedTable): void {
    const merges = this.#find(
      shown,
      pair(() => []),
    );
    for (const { row, column, element } of views.slice(1).flatMap((line) => line.slice(1))) {
      const range = merges?.at(row.index, column.index);
      if (!range) continue;
      if (row.index > range.rows.start || column.index > range.columns.start) element.remove();
      element.classList.add('dm-merged');
      element.part.add('merged');
      setAttribute(element, 'rowspan', Math.min(range.rows.end, views.length - 1) - row.index);
      const columns = Math.min(range.columns.end, views[0].length - 1) - column.index;
      setAttribute(element, 'colspan', columns > 1 ? columns : null);
    }
  }

  dispose(): void {
    this.#isQueued = false;
    for (const view of this.#marked) this.#release(view);
    this.#fillers.show([]);
  }

  #current(): Merges | undefined {
    const { grid, revision } = this.#host;
    const { shown, sizing } = grid;
    // The canvas shows each cell by itself, so a key or an edit must take only that one.
    if (!sizing.rows.spans) return undefined;
    if (this.#source[0] === shown && this.#source[1] === revision) return this.#merges;
    this.#source = [shown, revision];
    const [breaks, stuck] = [this.#breaks(shown), this.#stuckEdges()];
    this.#stuckAt = JSON.stringify(stuck);
    return (this.#merges = this.#find(
      shown,
      pair((axis) => [...breaks[axis], ...stuck[axis]]),
    ));
  }

  /** In a small view only some pinned lines stick, and a merged cell cannot stick in part. */
  #stuckEdges(): Pair<number[]> {
    const { grid, scrolling } = this.#host;
    return pair((axis) => {
      const { start = 0, end = 0 } = grid.sizing[axis].pinned ?? {};
      const { sizes, cover } = scrolling.layoutOf(axis);
      const first = sizes.indexAt(cover.start + 0.5);
      const last = sizes.indexAt(sizes.total - cover.end + 0.5);
      return [
        ...(cover.start && first < start ? [first] : []),
        ...(cover.end && last > sizes.count - end ? [last] : []),
      ];
    });
  }

  /** No merge crosses the edge of the pinned lines. */
  #breaks(shown: Shown): Pair<number[]> {
    return pair((axis) => {
      const { start = 0, end = 0 } = this.#host.grid.sizing[axis].pinned ?? {};
      return [start, shown.lines[axis].length - end];
    });
  }

  #find(shown: Shown, breaks: Pair<number[]>): Merges | undefined {
    const host = this.#host;
    const on = this.#setting(host.element.merged) ?? false;
    const refuse = (): undefined => {
      const message =
        '"merged" cannot join cells that load later, such as those of a remote source.';
      if (!this.#hasReported) host.report(new TypeError(message));
      this.#hasReported = true;
    };
    if (AXES.some((axis) => isPartlyLoaded(shown.lines[axis]))) return refuse();
    const along = pair((axis) => isOnFor(on, host.sourceAxis(axis)));
    return new Merges(shown, { along, breaks, onPromise: refuse });
  }

  /** The first drawn item spans the others. One that has the focus does, so that it keeps that. */
  #join(range: CellRange, views: readonly ItemView[]): void {
    const { grid, focus } = this.#host;
    const focused = focus.isInside && views.find((view) => view === grid.active && !view.proxy);
    const owner = focused || views[0];
    const [first, last] = [views[0], views[views.length - 1]];
    for (const view of views) {
      if (view === owner) continue;
      if (view.range && !view.proxy) this.#release(view);
      view.range = range;
      view.proxy = owner.element;
      view.element.classList.add('dm-covered');
    }
    const { element } = owner;
    owner.range = range;
    owner.proxy = undefined;
    owner.mark('merged', true);
    element.classList.remove('dm-covered');
    labelOf(element);
    for (const axis of AXES) {
      const [start, end] = [first, last].map((view) => grid.gridLineOf(axis, lineOf(view, axis)));
      // A span counts from the line that holds the item, which may not be the first of the range.
      const span = range[axis].end - lineOf(owner, axis).index;
      element.style[NAMES[axis].area] = `${start} / ${end + 1}`;
      setAttribute(
        element,
        NAMES[axis].span,
        range[axis].end - range[axis].start > 1 ? span : null,
      );
    }
  }

  #release(view: ItemView): void {
    const { element } = view;
    view.range = view.proxy = undefined;
    view.mark('merged', false);
    element.classList.remove('dm-covered');
    for (const { area, span } of Object.values(NAMES)) {
      element.style[area] = '';
      element.removeAttribute(span);
    }
  }
}

export const create = (host: FeatureHost): Feature => new Merged(host);
