import { createElement, setAttribute } from '../../../dom/attributes.js';
import { isRightToLeft, nextFrame, windowOf } from '../../../dom/window.js';
import { AXES, pair, type Pair } from '../../../model/pair.js';
import type { AxisName } from '../../../model/source.js';
import type { ItemView } from '../../../render/item-view.js';
import type { FeatureHost } from '../../feature.js';
import type { Coloring } from '../color/coloring.js';
import { leanOf, viewportOf } from '../zoom/view.js';
import type { Zoomer } from '../zoom/zoomer.js';
import { paintFlat } from './flat.js';
import { sizeOfView, type Frame } from './frame.js';
import { holdGrid, placeItems, viewUnder } from './items.js';
import { sizeBox } from './layer.js';
import { Layers } from './layers.js';
import { Tiles } from './tiles.js';

/** The ms that a pan or a zoom may spend on new tiles, and a change of colours. */
const BUDGET = { move: 4, recolor: 40 };

/** Past this many changed cells, one paint of the whole view is quicker. */
const SINGLE_PAINTS = 16;

/** Shows the matrix on canvases behind the grid, and keeps those in step with the view. */
export class Stage {
  readonly tiles: Tiles;
  readonly #host: FeatureHost;
  readonly #coloring: Coloring;
  readonly #zoomer: Zoomer;
  readonly #layers: Layers;
  readonly #onPainted: () => void;
  #frame: Frame | undefined;
  /** What the layers show, to tell whether they must be painted again. */
  #painted: { view: string; selection: string } | undefined;
  #current: Pair<number> | undefined;
  #cancelFrame: (() => void) | undefined;

  constructor(host: FeatureHost, coloring: Coloring, zoomer: Zoomer, onPainted: () => void) {
    this.#host = host;
    this.#coloring = coloring;
    this.#zoomer = zoomer;
    this.#onPainted = onPainted;
    this.tiles = new Tiles(coloring, () => this.#paintSoon());
    this.#layers = new Layers(coloring.theme);
    viewportOf(host).before(this.#layers.element);
    viewportOf(host).classList.add('dm-on-canvas');
    // A browser may take the pixels of a canvas away, as when its tab is long hidden.
    this.#layers.element.addEventListener('contextrestored', () => this.#paintSoon(), true);
  }

  remove(): void {
    this.#cancelFrame?.();
    this.#frame = undefined;
    this.tiles.clear();
    this.#layers.element.remove();
    viewportOf(this.#host).classList.remove('dm-on-canvas');
    holdGrid(this.#host, false);
  }

  /** Makes the next `follow` paint everything. */
  expire(): void {
    this.#painted = undefined;
  }

  /** Follows the scroll position, the sizes and the selection. */
  follow(budget = BUDGET.move): void {
    const frame = (this.#frame = this.#readFrame());
    placeItems(this.#host, frame);
    holdGrid(this.#host, frame.isRightToLeft);
    const layers = this.#layers;
    // The first paint waits for the cells to be read.
    if (!this.#coloring.scales && !layers.element.style.width) return;
    if (!frame.columns.end || !frame.rows.end) return;
    const selected = this.#host.selection?.ranges() ?? [];
    const wanted = { view: JSON.stringify(frame), selection: JSON.stringify(selected) };
    const painted = this.#painted;
    this.#painted = wanted;
    const isSameView = wanted.view === painted?.view;
    if (!isSameView || wanted.selection !== painted.selection) layers.paintMarks(frame, selected);
    if (isSameView) return;
    sizeBox(layers.element, sizeOfView(frame), frame.density);
    this.tiles.prepare(frame, this.tiles.wanted.length ? budget : BUDGET.recolor);
    layers.cells.paint(frame, this.tiles);
    for (const axis of AXES) this.#paintLabels(axis);
    setAttribute(layers.element, 'aria-busy', this.tiles.ready && true);
    this.#onPainted();
  }

  /** Paints some cells of the field again, or all of them. */
  recolor(cells?: readonly Pair<number>[]): void {
    const { origin } = this.#coloring;
    const shown = cells?.map((cell) => pair((axis) => cell[axis] - origin[axis]));
    if (shown) for (const cell of shown) this.tiles.update(cell);
    else this.tiles.invalidate();
    if (shown && shown.length <= SINGLE_PAINTS) return this.#layers.cells.update(this.tiles, shown);
    this.expire();
    this.follow(BUDGET.recolor);
  }

  /** Makes the labels of an item's lines stand out. */
  markLabels(place: Pair<number> | undefined): void {
    const moved = AXES.filter((axis) => place?.[axis] !== this.#current?.[axis]);
    this.#current = place;
    for (const axis of moved) this.#paintLabels(axis);
  }

  /** A copy of what is in view. */
  snapshot(): HTMLCanvasElement {
    const frame = this.#readFrame();
    const { rows: height, columns: width } = sizeOfView(frame);
    const copy = createElement('canvas', { class: 'dm-snapshot', width, height });
    const scene = { tiles: this.tiles, theme: this.#coloring.theme, shown: this.#host.grid.shown };
    paintFlat(copy.getContext('2d') as CanvasRenderingContext2D, frame, scene);
    return copy;
  }

  viewUnder(event: MouseEvent): ItemView | undefined {
    return this.#frame && viewUnder(this.#host, this.#frame, event);
  }

  #paintLabels(axis: AxisName): void {
    if (!this.#frame) return;
    const [loaded, current] = [this.tiles.loadedStep?.[axis], this.#current?.[axis]];
    this.#layers.paintLabels(this.#frame, this.#host.grid.shown, axis, loaded, current);
  }

  #paintSoon(): void {
    this.#cancelFrame ??= nextFrame(this.#host.element, () => {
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
