import { css } from 'lit';
import type { Handlers } from '../../input/dispatcher.js';
import { drag } from '../../input/drag.js';
import { headerTarget, type HeaderTarget } from '../../input/header-target.js';
import { stepOf } from '../../input/keys.js';
import { Ruler } from '../../input/ruler.js';
import { pair, type Pair } from '../../model/pair.js';
import { textOf } from '../../model/text.js';
import type { ItemView } from '../../render/item-view.js';
import type { Sizing } from '../../render/track-list.js';
import type { Feature, FeatureHost } from '../feature.js';
import { Sizes } from './sizes.js';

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
const KEY_STEP = 10;
const REACH = { mouse: 5, touch: 10 };

/** Lets the user choose the sizes of single lines. */
class Resize implements Feature {
  readonly slice: Sizes;
  readonly #host: FeatureHost;

  readonly on: Handlers = {
    pointermove: (event, view) => {
      if (!view?.kind.endsWith('header')) return;
      const axis = this.#edgeAt(event, view)?.axis;
      view.element.style.cursor = axis ? `${axis.slice(0, 3)}-resize` : '';
    },
    pointerdown: (event, view) => this.#atEdge(event, view, (target) => this.#drag(event, target)),
    click: (event, view) => event.detail && this.#edgeAt(event, view),
    dblclick: (event, view) => this.#atEdge(event, view, (target) => this.#fit(target)),
    keydown: (event, view) => {
      const target = this.#targetOf(view);
      if (!target || !event.altKey || event.shiftKey) return false;
      const step = stepOf(event, this.#host.element);
      if (event.key === 'Enter') this.#fit(target);
      else if (step?.axis === target.axis)
        this.#settle(target, this.#sizeOf(target) + step.by * KEY_STEP);
      else return false;
      return true;
    },
  };

  constructor(host: FeatureHost) {
    this.#host = host;
    this.slice = new Sizes(host);
  }

  size(sizing: Pair<Sizing>): Pair<Sizing> {
    return pair((axis) => {
      const chosen = this.slice.shown(axis);
      return chosen.size ? { ...sizing[axis], chosen } : sizing[axis];
    });
  }

  #targetOf(view: ItemView | undefined): HeaderTarget | undefined {
    return this.#host.disabled ? undefined : headerTarget(view, this.#host.element.resizable);
  }

  /** The line whose end is under the pointer, from either side. */
  #edgeAt(event: MouseEvent, view: ItemView | undefined): HeaderTarget | undefined {
    const host = this.#host;
    const target = this.#targetOf(view);
    if (!target || !view) return undefined;
    const { axis } = target;
    const ruler = new Ruler(host, axis);
    const point = ruler.point(event);
    const [start, end] = ruler.edgesOf(view.element);
    const reach = REACH[(event as PointerEvent).pointerType === 'touch' ? 'touch' : 'mouse'];
    if (end - point < reach) return target;
    const line = host.grid.lines(axis).find(({ index }) => index === target.line.index - 1);
    return line && point - start < REACH.mouse ? { axis, line } : undefined;
  }

  #atEdge(
    event: MouseEvent,
    view: ItemView | undefined,
    act: (target: HeaderTarget) => void,
  ): boolean {
    const target = this.#edgeAt(event, view);
    if (target) act(target);
    return !!target;
  }

  #drag(press: PointerEvent, target: HeaderTarget): void {
    const host = this.#host;
    const { axis, line } = target;
    const { grid, scrolling } = host;
    const ruler = new Ruler(host, axis);
    const before = this.slice.choices;
    const offset = this.#sizeOf(target) - ruler.point(press);
    // Columns that share spare room would give way, and take the edge from under the pointer.
    const shares = axis === 'columns' && !grid.sizing.columns.cell && !scrolling.overflows(axis);
    const earlier = shares ? grid.lines(axis).slice(0, line.order) : [];
    const { generation } = line;
    let size: number | undefined;
    drag(grid.element, press, {
      move: (pointer) => {
        const wanted = offset + ruler.point(pointer);
        if (wanted === size || line.generation !== generation) return;
        for (const other of earlier.splice(0)) this.#choose({ axis, line: other });
        this.#choose(target, (size = wanted));
      },
      end: (dropped) => {
        if (!dropped) this.slice.choices = before;
        else if (line.generation === generation) this.#settle(target, size);
        host.redraw();
      },
    });
  }

  /** Fits the items that are drawn: the others may not even be loaded. */
  #fit(target: HeaderTarget): void {
    const { axis, line } = target;
    const ruler = new Ruler(this.#host, axis);
    const boxes = this.#host.grid
      .views()
      .flatMap(({ row, column, element }) => (row === line || column === line ? element : []));
    for (const box of boxes) box.classList.add(`dm-fit-${axis}`);
    const sizes = boxes.map((box) => ruler.edgesOf(box)).map(([start, end]) => end - start);
    for (const box of boxes) box.classList.remove(`dm-fit-${axis}`);
    this.#settle(target, Math.ceil(Math.max(...sizes)));
  }

  #sizeOf({ axis, line }: HeaderTarget): number {
    const header = this.#host.grid.headerAt(axis, line.index)?.element as HTMLElement;
    return axis === 'rows' ? header.offsetHeight : header.offsetWidth;
  }

  #choose(target: HeaderTarget, wanted = this.#sizeOf(target)): number {
    const size = this.slice.choose(target.axis, target.line.sourceIndex, wanted);
    this.#host.redraw();
    return size;
  }

  #settle(target: HeaderTarget, wanted: number | undefined): void {
    const host = this.#host;
    const size = this.#choose(target, wanted).toLocaleString(host.locale);
    host.announce(host.messages(MESSAGES).resized(textOf(target.line.value), size));
    host.stateChanged();
  }
}

export const create = (host: FeatureHost): Feature => new Resize(host);
