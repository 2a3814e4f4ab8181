import { createElement, setAttribute } from '../../../dom/attributes.js';
import { isRightToLeft, nextFrame, windowOf } from '../../../dom/window.js';
import { AXES, pair, type Pair } from '../../../model/pair.js';
import type { ItemView } from '../../../render/item-view.js';
import type { CellRange, FeatureHost } from '../../feature.js';
import type { Coloring } from '../color/coloring.js';
import { leanOf, viewportOf } from '../zoom/view.js';
import type { Zoomer } from '../zoom/zoomer.js';
import { boxOf, paintCells, type Box } from './cells.js';
import type { Frame } from './frame.js';
import { placeItems, viewUnder } from './items.js';
import { Labels } from './labels.js';
import { Tiles } from './tiles.js';

/** The ms that a pan or a zoom may spend on new tiles, and a change of colours. */
const BUDGET = { move: 4, recolor: 40 };

/** Past this many changed cells, one paint of the whole view is quicker. */
const SINGLE_PAINTS = 16;

/** Shows the matrix on one canvas, behind the grid, and keeps that in step with the view. */
export class Stage {
  readonly tiles: Tiles;
  readonly #host: FeatureHost;
  readonly #coloring: Coloring;
  readonly #zoomer: Zoomer;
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

  constructor(host: FeatureHost, coloring: Coloring, zoomer: Zoomer, onPainted: () => void) {
    this.#host = host;
    this.#coloring = coloring;
    this.#zoomer = zoomer;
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
    placeItems(this.#host, frame);
    const wanted = JSON.stringify([frame, this.#selected]);
    // The first paint waits for the cells to be read.
    if (!this.#coloring.scales && !this.#canvas.style.width) return;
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

  /** A copy of what is in view. */
  snapshot(): HTMLCanvasElement {
    const { width, height } = this.#canvas;
    const copy = createElement('canvas', { class: 'dm-snapshot' });
    Object.assign(copy, { width, height }).getContext('2d')?.drawImage(this.#canvas, 0, 0);
    return copy;
  }

  viewUnder(event: MouseEvent): ItemView | undefined {
    return this.#frame && viewUnder(this.#host, this.#frame, event);
  }

  get #selected(): CellRange[] {
    return this.#host.selection?.ranges() ?? [];
  }

  #paintCells(frame: Frame, only?: Box): void {
    const { theme } = this.#coloring;
    paintCells(this.#context, frame, { tiles: this.tiles, theme, selected: this.#selected }, only);
  }

  #paintLabels(): void {
    if (!this.#frame) return;
    const { shown } = this.#host.grid;
    const labels = new Labels(this.#context, this.#frame, shown, this.#coloring.theme);
    labels.paint(this.tiles.loadedStep, this.#current);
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
      angle: this.#zoomer.isUpright ? 90 : leanOf(this.#host, grid.sizing.rows.header ?? 0).angle,
    };
  }
}
