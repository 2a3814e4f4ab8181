import { setting } from '../../api/setting.js';
import { NO_ENDS, type AxisLayout, type Ends } from '../../layout/axis-layout.js';
import { AXES, pair, type Pair } from '../../model/pair.js';
import type { AxisName } from '../../model/source.js';
import type { ItemView } from '../../render/item-view.js';
import type { RenderObserver } from '../../render/observer.js';
import type { Shown } from '../../render/shown.js';
import { fixedSize, pinProperty, type Sizing } from '../../render/track-list.js';
import { STICKY_SHARE } from '../../render/window/virtualizer.js';
import type { Feature, FeatureHost } from '../feature.js';
import { chooseStuck, parsePinned, within, type Stuck } from './stuck.js';

export { styles } from './styles.js';

/** Rows are low, so more of them fit before the matrix becomes hard to read. */
const SHARES = { rows: 0.8, columns: STICKY_SHARE };

const NONE: Stuck = { start: [], end: [] };

const sum = (sizes: readonly number[]): number => sizes.reduce((a, b) => a + b, 0);

/** How one pinned line is shown. */
interface Pin {
  readonly end: keyof Ends;
  /** Its distance from the edge of the view, as CSS. A line that has given way has none. */
  readonly inset: string | undefined;
  /** Whether it is the innermost of those that stick. */
  readonly isEdge: boolean;
  /** The grid line of one that lies after the second gap. */
  readonly track: string;
}

/** Keeps the first and last lines of an axis in view. */
class Pinned implements Feature, RenderObserver {
  readonly observer = this;
  readonly #host: FeatureHost;
  readonly #settings: Pair<(given: unknown) => Ends | undefined>;
  /** By index as shown. A map is replaced whenever anything in it changes. */
  readonly #pins = pair(() => new Map<number, Pin>());
  readonly #places = pair(() => '');
  readonly #signatures = pair(() => '');
  /** The pins with which each pinned item was last marked. */
  readonly #marked = new WeakMap<ItemView, Pair<Pin | undefined>>();
  #isOff = false;

  constructor(host: FeatureHost) {
    this.#host = host;
    this.#settings = pair((axis) => setting(`pinned-${axis}`, host.report, parsePinned));
  }

  size(sizing: Pair<Sizing>, { lines }: Shown): Pair<Sizing> {
    const { pinnedRows, pinnedColumns } = this.#host.element;
    return pair((axis) => {
      const given = this.#settings[axis](axis === 'rows' ? pinnedRows : pinnedColumns);
      const pinned = within(given ?? NO_ENDS, lines[axis].length);
      const places = JSON.stringify([pinned, lines[axis].length]);
      // They stick once they have been measured, which is before they are painted.
      if (places !== this.#places[axis]) this.#setPins(axis, pinned, lines[axis].length, NONE, 0);
      this.#places[axis] = places;
      const stick = (layout: AxisLayout): void => {
        this.#stick(axis, layout);
        sizing[axis].stick?.(layout);
      };
      return { ...sizing[axis], pinned, stick };
    });
  }

  willShow(): void {
    const { grid } = this.#host;
    grid.element.classList.toggle('dm-has-pinned-columns', this.#pins.columns.has(0));
  }

  itemFilled(view: ItemView): void {
    // The canvas pins nothing.
    const isOn = !!this.#host.grid.sizing.rows.pinned;
    const rows = isOn ? this.#pins.rows.get(view.row.index) : undefined;
    const columns = isOn ? this.#pins.columns.get(view.column.index) : undefined;
    const old = this.#marked.get(view);
    if (old?.rows === rows && old?.columns === columns) return;
    this.#marked.set(view, { rows, columns });
    view.mark('pinned', !!(rows?.inset ?? columns?.inset));
    if (old?.columns !== columns) this.#markColumn(view, columns);
    if (old?.rows !== rows && view.column.index < 0) markRow(view.element.parentElement, rows);
  }

  dispose(): void {
    this.#isOff = true;
    for (const axis of AXES) this.#clear(axis);
    this.willShow();
    this.#markAll();
  }

  #stick(axis: AxisName, layout: AxisLayout): void {
    // The old layout is measured once more before the next draw.
    if (this.#isOff) return;
    const stuck = chooseStuck(layout, SHARES[axis]);
    layout.cover = { start: sum(stuck.start), end: sum(stuck.end) };
    if (this.#setPins(axis, layout.pinned, layout.sizes.count, stuck, layout.header))
      this.#markAll();
  }

  /** Returns whether that has changed anything. */
  #setPins(axis: AxisName, pinned: Ends, count: number, stuck: Stuck, header: number): boolean {
    const signature = JSON.stringify([pinned, count, stuck, header]);
    if (signature === this.#signatures[axis]) return false;
    this.#signatures[axis] = signature;
    this.#clear(axis);
    for (const end of ['start', 'end'] as const) {
      for (let depth = 0; depth < pinned[end]; depth++) {
        const offset = (end === 'start' ? header : 0) + sum(stuck[end].slice(0, depth));
        const inset = `calc(var(--_${axis}-${end}-edge, 0px) + ${offset}px)`;
        this.#pins[axis].set(end === 'start' ? depth : count - 1 - depth, {
          end,
          inset: depth < stuck[end].length ? inset : undefined,
          isEdge: depth === stuck[end].length - 1,
          track: end === 'end' ? `end ${pinned.end - depth}` : '',
        });
      }
    }
    const { style } = this.#host.grid.element;
    for (const [index, { inset }] of this.#pins[axis]) {
      if (inset) style.setProperty(pinProperty(axis, index), inset);
    }
    return true;
  }

  #clear(axis: AxisName): void {
    const { style } = this.#host.grid.element;
    for (const index of this.#pins[axis].keys()) style.removeProperty(pinProperty(axis, index));
    this.#pins[axis] = new Map();
  }

  #markAll(): void {
    for (const view of this.#host.grid.views()) this.itemFilled(view);
  }

  #markColumn({ element, column }: ItemView, pin: Pin | undefined): void {
    const { classList, style } = element;
    const sizing = this.#host.grid.sizing.columns;
    const isLastBeforeGap = pin?.end === 'start' && column.index + 1 === sizing.pinned?.start;
    classList.toggle('dm-pinned-column', !!pin?.inset);
    classList.toggle('dm-last-before-gap', isLastBeforeGap);
    markEdge(element, 'columns', pin);
    style.insetInlineStart = (pin?.end === 'start' && pin.inset) || '';
    style.insetInlineEnd = (pin?.end === 'end' && pin.inset) || '';
    style.setProperty(
      '--_pin-width',
      isLastBeforeGap ? `${fixedSize(sizing, column.index) ?? 0}px` : '',
    );
    classList.toggle('dm-end-column', !!pin?.track);
    style.setProperty('--_end-column', pin?.track ?? '');
  }
}

function markEdge({ classList }: Element, axis: AxisName, pin: Pin | undefined): void {
  for (const end of ['start', 'end']) {
    classList.toggle(`dm-edge-${axis}-${end}`, !!pin?.isEdge && pin.end === end);
  }
}

function markRow(row: HTMLElement | null, pin: Pin | undefined): void {
  if (!row) return;
  row.classList.toggle('dm-pinned-row', !!pin?.inset);
  row.classList.toggle('dm-end-row', !!pin?.track);
  markEdge(row, 'rows', pin);
  row.style.setProperty('--_end-track', pin?.track ?? '');
  for (const end of ['start', 'end']) {
    row.style.setProperty(`--_pin-${end}`, (pin?.end === end && pin.inset) || '');
  }
}

export const create = (host: FeatureHost): Feature => new Pinned(host);
