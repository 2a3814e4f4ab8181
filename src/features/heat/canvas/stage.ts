import { createElement, setAttribute } from '../../../dom/attributes.js';
import { isRightToLeft, nextFrame, windowOf } from '../../../dom/window.js';
import { clamp } from '../../../layout/axis-layout.js';
import { across, AXES, pair, type Pair } from '../../../model/pair.js';
import type { AxisName } from '../../../model/source.js';
import type { ItemView } from '../../../render/item-view.js';
import { HEADER } from '../../../render/line.js';
import type { FeatureHost } from '../../feature.js';
import type { Coloring } from '../color/coloring.js';
import { leanOf, pointOf, viewportOf } from '../zoom/view.js';
import { boxOf, paintCells } from './cells.js';
import { edgeOf, indexAt, type Frame } from './frame.js';
import { Labels } from './labels.js';
import { Tiles } from './tiles.js';

/** The ms that a pan or a zoom may spend on new tiles, and a change of colours. */
const BUDGET = { move: 4, recolor: 40 };

/** Past this many changed cells, one paint of the whole view is quicker. */
const SINGLE_PAINTS = 16;

const PROPERTIES = { rows: ['--_y', '--_height'], columns: ['--_x', '--_width'] };

/**
 * Shows the matrix on one canvas, behind the grid. The grid then draws only the focused lines and
 * those under the pointer. Their items are put over their pixels, so the other features go on
 * working with real elements.
 */
export class Stage {
  readonly tiles: Tiles;
  readonly #host: FeatureHost;
  readonly #coloring: Coloring;
  readonly #canvas = createElement('canvas', {
    class: 'dm-canvas',
    part: 'canvas',
    'aria-hidden': 'true',
  });
  readonly #context = this.#canvas.getContext('2d') as CanvasRenderingContext2D;
  readonly #onPainted: () => void;
  #frame: Frame | undefined;
  /** What the canvas shows, to tell whether it must be painted again. */
  #painted = '';
  #current: Pair<number> | undefined;
  #cancelFrame: (() => void) | undefined;

  constructor(host: FeatureHost, coloring: Coloring, onPainted: () => void) {
    this.#host = host;
    this.#coloring = coloring;
    this.#onPainted = onPainted;
    this.tiles = new Tiles(coloring, () => this.#paintSoon());
    viewportOf(host).before(this.#canvas);
    viewportOf(host).classList.add('dm-on-canvas');
    // A browser may take the pixels of a canvas away, as when its tab is long hidden.
    this.#canvas.addEventListener('contextrestored', () => {
      this.tiles.clear();
      this.recolor();
    });
  }

  remove(): void {
    this.#cancelFrame?.();
    this.#frame = undefined;
    this.tiles.clear();
    this.#canvas.remove();
    viewportOf(this.#host).classList.remove('dm-on-canvas');
  }

  /** Makes the next `follow` paint everything. */
  expire(): void {
    this.#painted = '';
  }

  /** Follows the scroll position, the sizes and the selection. */
  follow(budget = BUDGET.move): void {
    const frame = (this.#frame = this.#readFrame());
    this.placeItems();
    const wanted = JSON.stringify([frame, this.#selected]);
    if (wanted === this.#painted || !frame.columns.end || !frame.rows.end) return;
    this.#painted = wanted;
    const { style } = this.#canvas;
    const [height, width] = AXES.map((axis) => Math.round(frame[axis].end * frame.density));
    if (this.#canvas.width !== width || this.#canvas.height !== height) {
      Object.assign(this.#canvas, { width, height });
    }
    style.width = `${width / frame.density}px`;
    style.height = `${height / frame.density}px`;
    this.tiles.prepare(frame, this.tiles.wanted.length ? budget : BUDGET.recolor);
    this.#paintCells(frame);
    this.#paintLabels();
    setAttribute(this.#canvas, 'aria-busy', this.tiles.ready && true);
    this.#onPainted();
  }

  /** Paints some cells of the field again, or all of them. */
  recolor(cells?: readonly Pair<number>[]): void {
    const frame = this.#frame;
    const { origin } = this.#coloring;
    const shown = cells?.map((cell) => pair((axis) => cell[axis] - origin[axis]));
    if (shown) for (const cell of shown) this.tiles.update(cell);
    else this.tiles.invalidate();
    const step = this.tiles.wanted[0]?.level.step;
    if (!frame || !step || !shown || shown.length > SINGLE_PAINTS) {
      this.expire();
      return this.follow(BUDGET.recolor);
    }
    for (const cell of shown) {
      const start = pair((axis) => cell[axis] - (cell[axis] % step[axis]));
      const [x, y, width, height] = boxOf(
        frame,
        start,
        pair((axis) => start[axis] + step[axis]),
      );
      this.#paintCells(frame, [x - 2, y - 2, width + 4, height + 4]);
    }
  }

  /** Makes the labels of an item's lines stand out. */
  markLabels(place: Pair<number> | undefined): void {
    if (AXES.every((axis) => place?.[axis] === this.#current?.[axis])) return;
    this.#current = place;
    this.#paintLabels();
  }

  /** The item under a pointer, which is drawn for the purpose. A drag stays among the cells. */
  viewUnder(event: MouseEvent): ItemView | undefined {
    const { scrolling, grid } = this.#host;
    const frame = this.#frame;
    if (!frame) return undefined;
    const point = pointOf(this.#host, event);
    const isDrag = event.type === 'pointermove' && event.buttons > 0;
    const place = pair((axis) =>
      point[axis] < frame[axis].start ? HEADER : indexAt(frame[axis], point[axis]),
    );
    let hasMoved = false;
    for (const axis of AXES) {
      const { start, end, count } = frame[axis];
      if (place[axis] === HEADER && !isDrag) continue;
      const layout = scrolling.layoutOf(axis);
      const spot = clamp(
        indexAt(frame[axis], clamp(point[axis], start + Number(isDrag), end - 1)),
        0,
        count - 1,
      );
      hasMoved ||= spot !== layout.spot;
      layout.spot = spot;
      // The last pixel of the cells may reach a little past them.
      if (place[axis] !== HEADER && point[axis] < edgeOf(frame[axis], count) + 1)
        place[axis] = spot;
    }
    if (hasMoved) scrolling.followScroller(false);
    const isOnGroup = AXES.some((axis) => point[axis] < frame[axis].bands * frame[axis].band);
    const view = grid.viewAt(place.rows, place.columns);
    return isOnGroup && view?.kind !== 'corner' ? undefined : view;
  }

  /** Puts each drawn item over its pixels. */
  placeItems(): void {
    const frame = this.#frame;
    if (!frame) return;
    const put = (element: HTMLElement, axis: AxisName, from: number, to: number): void => {
      const [start, end] = [from, to].map((edge) => clamp(edge, -99, frame[axis].end + 99));
      element.style.setProperty(PROPERTIES[axis][0], `${start}px`);
      element.style.setProperty(PROPERTIES[axis][1], `${Math.max(1, end - start)}px`);
    };
    for (const { element, place, kind } of this.#host.grid.views()) {
      let isCovered = false;
      for (const axis of AXES) {
        const { start, bands, band } = frame[axis];
        const [from, to] = [0, 1].map((more) => edgeOf(frame[axis], place[axis] + more));
        if (place[axis] === HEADER) put(element, axis, kind === 'corner' ? 0 : bands * band, start);
        else put(element, axis, from, to);
        isCovered ||= place[axis] !== HEADER && to < start;
      }
      element.classList.toggle('dm-covered', isCovered);
    }
    for (const { element, item } of this.#host.all('items').flatMap((own) => own.list())) {
      if (!item || !('group' in item)) continue;
      const axis = item.gridRow ? 'rows' : 'columns';
      const first = item.gridRow + item.gridColumn - 1;
      const { band } = frame[across(axis)];
      const { level, span } = item.group;
      const from = Math.max(frame[axis].start, edgeOf(frame[axis], first));
      put(element, axis, from, edgeOf(frame[axis], first + span));
      put(element, across(axis), level * band, (level + 1) * band);
    }
  }

  get #selected(): ReturnType<FeatureHost['targetRanges']> {
    return this.#host.selection?.ranges() ?? [];
  }

  #paintCells(frame: Frame, only?: ReturnType<typeof boxOf>): void {
    const { theme } = this.#coloring;
    paintCells(this.#context, frame, { tiles: this.tiles, theme, selected: this.#selected }, only);
  }

  #paintLabels(): void {
    if (!this.#frame) return;
    const { shown } = this.#host.grid;
    new Labels(this.#context, this.#frame, shown, this.#coloring.theme).paint(this.#current);
  }

  #paintSoon(): void {
    this.#cancelFrame ??= nextFrame(this.#canvas, () => {
      this.#cancelFrame = undefined;
      if (!this.#frame) return;
      this.expire();
      this.follow(0);
    });
  }

  #readFrame(): Frame {
    const { grid, scrolling, element } = this.#host;
    const axes = pair((axis) => {
      const { cell = 1, header = 0, bands = 0, band = 0 } = grid.sizing[axis];
      const { position, viewport } = scrolling.layoutOf(axis);
      const count = grid.shown.lines[axis].length;
      return { count, cell, position, bands, band, start: header + bands * band, end: viewport };
    });
    return {
      ...axes,
      density: windowOf(element).devicePixelRatio * (element.currentCSSZoom ?? 1),
      isRightToLeft: isRightToLeft(element),
      angle: leanOf(this.#host, grid.sizing.rows.header ?? 0).angle,
    };
  }
}
