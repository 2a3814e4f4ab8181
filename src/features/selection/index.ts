import { AXES, pair, type Pair } from '../../model/pair.js';
import type { Span } from '../../model/span.js';
import type { ItemView } from '../../render/item-view.js';
import { HEADER, type Line } from '../../render/line.js';
import { copyRanges, listenToClipboard } from '../clipboard.js';
import { emit } from '../events.js';
import type { Feature, FeatureHost, Handlers } from '../feature.js';
import { isTab } from '../keys.js';
import { isOnFor, type MatrixSelection } from '../settings.js';
import { spanOf } from '../spans.js';
import { isInWidget, widgetsIn } from '../widgets.js';
import { drag } from './drag.js';
import { without } from './ranges.js';
import { rangeBetween, rectanglesOf } from './shown.js';
import { Store } from './store.js';

export { styles } from './styles.js';

const adds = (event: MouseEvent | KeyboardEvent): boolean => event.ctrlKey || event.metaKey;

/** Turns the user's gestures into a selection, and marks the items in it. */
class Selection implements Feature {
  readonly #host: FeatureHost;
  readonly #store: Store;
  /** Where the last range began, on the source's axes. An axis of whole lines has none. */
  #anchor: Pair<Pick<Line, 'key' | 'sourceIndex'> | undefined> | undefined;
  /** Whether the last range is the one that began at the anchor. */
  #isOpen = false;
  #dragged = false;
  #stopDrag: (() => void) | undefined;
  #stopListening: (() => void) | undefined;

  readonly on: Handlers = {
    // Unlike pointerdown, it comes for a tap but not for a touch that scrolls.
    mousedown: (event, view) => {
      if (view && !event.button && !isInWidget(event, view.element)) this.#press(event, view);
    },
    // Headers wait for the click, which sorting may take first.
    click: (event, view) => {
      if (!view || view.kind === 'cell' || this.#dragged || isInWidget(event, view.element)) return;
      this.#pick(event, view);
    },
    keydown: (event, view) => view && !isInWidget(event, view.element) && this.#onKey(event, view),
  };

  constructor(host: FeatureHost) {
    this.#host = host;
    this.#store = new Store(host);
    host.grid.element.ariaMultiSelectable = 'true';
  }

  hostConnected(): void {
    this.#stopListening = listenToClipboard(this.#host, {
      copy: (event, { kind, place }) => {
        const ranges = this.selectedRanges();
        if (!ranges.length && kind === 'cell') ranges.push(pair((axis) => spanOf(place[axis])));
        return copyRanges(this.#host, ranges, event);
      },
    });
  }

  hostDisconnected(): void {
    this.#stopListening?.();
    this.#stopDrag?.();
  }

  hostUpdated(): void {
    if (!this.#host.grid.table) return;
    this.#update();
    this.#repaint();
  }

  end(): void {
    const { grid } = this.#host;
    grid.element.ariaMultiSelectable = null;
    for (const view of grid.table?.views() ?? []) this.#mark(view, null);
  }

  willShow(): void {
    this.#update();
  }

  fillItem(view: ItemView): undefined {
    this.#mark(view, this.#holds(view));
  }

  focusMoved(view: ItemView, cause: Event | undefined): void {
    // Whatever takes the focus out of a selection moves it along, or Delete would hit other cells.
    if (!cause && (this.#holds(view) || !this.#store.ranges.length)) return;
    const press: Partial<KeyboardEvent> = cause ?? {};
    // With these two keys, Shift only means backwards.
    if (press.shiftKey && press.key !== 'Enter' && !isTab(press)) this.#extend(view.place);
    else if (view.kind === 'cell') this.#begin(view.place);
    else this.#anchor = undefined;
  }

  selectedRanges(): Pair<Span>[] {
    return this.#store.ranges.flatMap((range) => rectanglesOf(this.#host, range));
  }

  #update(): void {
    if (this.#store.update()) this.#anchor = undefined;
  }

  #holds(view: ItemView): boolean {
    return this.#store.has(this.#inSource(view));
  }

  #inSource({ row, column }: ItemView): Pair<number> {
    return pair((axis) => (this.#host.turn(axis) === 'rows' ? row : column).sourceIndex);
  }

  #mark(view: ItemView, selected: boolean | null): void {
    const state = selected === null ? null : `${selected}`;
    if (view.element.ariaSelected !== state) view.element.ariaSelected = state;
    if (view.selected !== !!selected) view.mark('selected', (view.selected = !!selected));
  }

  #repaint(): void {
    const { table, painter, look } = this.#host.grid;
    for (const view of table.views()) {
      const was = view.selected;
      this.fillItem(view);
      // Only a template's content can depend on the selection.
      const isTemplate = view.state === 'ready' && look.templates[view.kind];
      if (view.selected !== was && isTemplate) painter.refill(view);
    }
  }

  #change(selection: MatrixSelection): void {
    const { element } = this.#host;
    if (this.#store.set(selection))
      emit(element, 'matrix-select', { selection: element.selection });
  }

  #setAnchor(at: Pair<number>): void {
    const host = this.#host;
    this.#isOpen = false;
    this.#anchor = pair((axis) => {
      const lines = host.grid.shown.lines[host.turn(axis)];
      const index = at[host.turn(axis)];
      if (index === HEADER) return undefined;
      return { key: lines.keyOf(lines.at(index)), sourceIndex: lines.sourceIndex(index) };
    });
  }

  #begin(at: Pair<number>, keep = false): void {
    this.#setAnchor(at);
    this.#isOpen = true;
    this.#change([...(keep ? this.#store.ranges : []), rangeBetween(this.#host, at, at)]);
  }

  #extend(to: Pair<number>): void {
    const host = this.#host;
    const anchor = pair((axis) => this.#anchor?.[host.turn(axis)]);
    const from = pair((axis) => {
      const line = anchor[axis];
      return line ? host.grid.shown.lines[axis].locate(line.key, line.sourceIndex) : HEADER;
    });
    if (!this.#anchor || AXES.some((axis) => anchor[axis] && from[axis] < 0)) {
      return this.#begin(to);
    }
    const kept = this.#isOpen ? this.#store.ranges.slice(0, -1) : [];
    this.#isOpen = true;
    this.#change([...kept, rangeBetween(host, from, to)]);
  }

  /** A click on an item, or Enter on a header. */
  #pick(event: MouseEvent | KeyboardEvent, view: ItemView): void {
    if (event.shiftKey && view.kind !== 'corner') return this.#extend(view.place);
    if (!adds(event) || !this.#holds(view)) return this.#begin(view.place, adds(event));
    const lengths = pair((axis) => this.#host.base.lines[axis].length);
    this.#anchor = undefined;
    this.#change(without(this.#store.ranges, this.#inSource(view), lengths));
  }

  #press(event: MouseEvent, view: ItemView): void {
    const host = this.#host;
    const { kind, place } = view;
    this.#dragged = false;
    this.#stopDrag?.();
    if (kind === 'cell') this.#pick(event, view);
    else if (isOnFor(host.element.reorderable, kind === 'row-header' ? 'rows' : 'columns')) return;
    const reach = (at: Pair<number>): void => {
      if (kind !== 'cell' && !this.#dragged && !event.shiftKey) this.#begin(place, adds(event));
      this.#dragged = true;
      if (this.#anchor) this.#extend(at);
    };
    const drop = (at: Pair<number>): unknown => this.#anchor && host.each('focusItem', at);
    this.#stopDrag = drag(host.grid, event, place, reach, drop);
  }

  #onKey(event: KeyboardEvent, view: ItemView): boolean {
    const { key, shiftKey } = event;
    const { place } = view;
    if (event.altKey || event.isComposing) return false;
    // On a layout with no Latin letters, the key is known by its place.
    const isA = /^[a-z]$/i.test(key) ? /a/i.test(key) : event.code === 'KeyA';
    if (isA && adds(event) && !shiftKey) {
      this.#anchor = undefined;
      this.#change([{}]);
    } else if (key === ' ' && (shiftKey || adds(event))) {
      const rows = adds(event) ? HEADER : place.rows;
      this.#begin({ rows, columns: shiftKey ? HEADER : place.columns });
    } else if (key === 'Enter' && view.kind !== 'cell' && !widgetsIn(view.element).length) {
      this.#pick(event, view);
    } else if (key === 'Escape' && this.#store.ranges.length) {
      this.#anchor = undefined;
      this.#change([]);
    } else {
      // Shift with an arrow starts from the focus, unless a range is under way.
      if (shiftKey && !this.#anchor) this.#setAnchor(place);
      return false;
    }
    return true;
  }
}

export const create = (host: FeatureHost): Feature => new Selection(host);
