import { css } from 'lit';
import { pair, type Pair } from '../../model/pair.js';
import { textOf } from '../../model/text.js';
import type { ItemView } from '../../render/item-view.js';
import type { Sizing } from '../../render/track-list.js';
import { stepOf } from '../arrows.js';
import { drag } from '../drag/drag.js';
import { follow, gripOf, rulerOf, type Bookmark, type Grip } from '../drag/headers.js';
import type { Feature, FeatureHost, Handlers } from '../feature.js';
import { headerAt } from '../header-at.js';

export const styles = css`
  @layer data-matrix {
    .dm-fit-rows {
      height: max-content !important;
    }

    .dm-fit-columns {
      min-width: max-content !important;
      width: 0 !important;
    }
  }
`;

const MESSAGES = { resized: (line: string, size: string) => `${line}: ${size} pixels` };

/** In px. */
const MIN_SIZE = 24;
const KEY_STEP = 10;
const REACH = { mouse: 5, touch: 10 };

interface Choice extends Bookmark {
  /** A width is not a height, so a size holds only for the way round that it was chosen in. */
  readonly transposed: boolean;
  readonly size: number;
}

/** Lets the user choose the sizes of single lines. */
class Resize implements Feature {
  readonly #host: FeatureHost;
  /** By the axes as shown. */
  readonly #choices = pair((): readonly Choice[] => []);

  readonly on: Handlers = {
    pointermove: (event, view) => {
      if (!view?.kind.endsWith('header')) return;
      const axis = this.#edgeAt(event, view)?.axis;
      view.element.style.cursor = axis ? `${axis.slice(0, 3)}-resize` : '';
    },
    pointerdown: (event, view) => this.#atEdge(event, view, (grip) => this.#drag(event, grip)),
    click: (event, view) => event.detail && this.#edgeAt(event, view),
    dblclick: (event, view) => this.#atEdge(event, view, (grip) => this.#fit(grip)),
    keydown: (event, view) => {
      const grip = gripOf(this.#host, this.#host.element.resizable, event, view);
      if (!grip || !event.altKey || event.shiftKey) return false;
      const step = stepOf(event, this.#host.element);
      if (event.key === 'Enter') this.#fit(grip);
      else if (step?.axis === grip.axis)
        this.#settle(grip, this.#sizeOf(grip) + step.by * KEY_STEP);
      else return false;
      return true;
    },
  };

  constructor(host: FeatureHost) {
    this.#host = host;
  }

  size(sizing: Pair<Sizing>): Pair<Sizing> {
    const host = this.#host;
    return pair((axis) => {
      const chosen = new Map<number, number>();
      const own = host.turn(axis);
      for (const choice of this.#choices[axis]) {
        if (choice.transposed !== (own !== axis)) continue;
        chosen.set(host.shownIndex(own, follow(host, own, choice)), choice.size);
      }
      chosen.delete(-1);
      return chosen.size ? { ...sizing[axis], chosen } : sizing[axis];
    });
  }

  /** The line whose end is under the pointer, from either side. */
  #edgeAt(event: MouseEvent, view: ItemView | undefined): Grip | undefined {
    const host = this.#host;
    const grip = gripOf(host, host.element.resizable, event, view);
    if (!grip || !view) return undefined;
    const { axis } = grip;
    const { point, edges } = rulerOf(host, axis);
    const [start, end] = edges(view.element);
    const reach = REACH[(event as PointerEvent).pointerType === 'touch' ? 'touch' : 'mouse'];
    if (end - point(event) < reach) return grip;
    const line = grip.line.index && host.grid.table.lines[axis].at(grip.line.index - 1);
    return line && point(event) - start < REACH.mouse ? { axis, line } : undefined;
  }

  #atEdge(event: MouseEvent, view: ItemView | undefined, act: (grip: Grip) => void): boolean {
    const grip = this.#edgeAt(event, view);
    if (grip) act(grip);
    return !!grip;
  }

  #drag(press: PointerEvent, grip: Grip): void {
    const host = this.#host;
    const { axis, line } = grip;
    const { viewport, element, sizing, table } = host.grid;
    const { point } = rulerOf(host, axis);
    const before = this.#choices[axis];
    const offset = this.#sizeOf(grip) - point(press);
    // Columns that share spare room would give way, and take the edge from under the pointer.
    const shares =
      axis === 'columns' && !sizing.columns.cell && viewport.scrollWidth <= viewport.clientWidth;
    const earlier = shares ? table.lines[axis].list.slice(0, line.order) : [];
    const { generation } = line;
    let size: number | undefined;
    drag(element, press, {
      move: (pointer) => {
        const wanted = offset + point(pointer);
        if (wanted === size || line.generation !== generation) return;
        for (const other of earlier.splice(0)) this.#choose({ axis, line: other });
        this.#choose(grip, (size = wanted));
      },
      end: (dropped) => {
        if (!dropped) this.#choices[axis] = before;
        else if (line.generation === generation) this.#settle(grip, size);
        host.redraw();
      },
    });
  }

  /** Fits the items that are drawn: the others may not even be loaded. */
  #fit(grip: Grip): void {
    const { axis, line } = grip;
    const { edges } = rulerOf(this.#host, axis);
    const boxes = this.#host.grid.table
      .views()
      .flatMap(({ row, column, element }) => (row === line || column === line ? element : []));
    for (const box of boxes) box.classList.add(`dm-fit-${axis}`);
    const sizes = boxes.map(edges).map(([start, end]) => end - start);
    for (const box of boxes) box.classList.remove(`dm-fit-${axis}`);
    this.#settle(grip, Math.ceil(Math.max(...sizes)));
  }

  #sizeOf({ axis, line }: Grip): number {
    const header = headerAt(this.#host.grid, axis, line.index)?.element as HTMLElement;
    return axis === 'rows' ? header.offsetHeight : header.offsetWidth;
  }

  #choose(grip: Grip, wanted = this.#sizeOf(grip)): number {
    const { key, sourceIndex } = grip.line;
    const { transposed } = this.#host.grid.shown;
    const size = Math.max(MIN_SIZE, Math.round(wanted));
    this.#choices[grip.axis] = this.#choices[grip.axis]
      .filter(
        (old) =>
          old.sourceIndex !== sourceIndex || old.key !== key || old.transposed !== transposed,
      )
      .concat({ key, sourceIndex, transposed, size });
    this.#host.redraw();
    return size;
  }

  #settle(grip: Grip, wanted: number | undefined): void {
    const host = this.#host;
    const size = this.#choose(grip, wanted).toLocaleString(host.locale);
    host.announce(host.messages(MESSAGES).resized(textOf(grip.line.value), size));
  }
}

export const create = (host: FeatureHost): Feature => new Resize(host);
