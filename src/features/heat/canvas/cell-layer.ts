import { createElement } from '../../../dom/attributes.js';
import { pair, type Pair } from '../../../model/pair.js';
import { sizeOf } from '../../../model/span.js';
import { copyPixel, copyTiles, paintStandIns } from './cells.js';
import { cellAreaOf, pixelOf, visibleIn, type Frame, type FrameAxis } from './frame.js';
import { Layer, sizeBox } from './layer.js';
import type { Tiles } from './tiles.js';

/** The lines in view on a canvas that has `present` pixels, each of which stands for `step` lines. */
function compact(axis: FrameAxis, density: number, step: number, present: number): FrameAxis {
  const pixelsAt = (px: number): number =>
    Math.min(Math.ceil(axis.count / step), Math.ceil(Math.max(0, axis.end - axis.start) / px) + 1);
  const needed = pixelsAt(axis.cell * step);
  // A new size costs new memory, so there is room to spare for the next steps of a zoom.
  const isFit = present >= needed && present <= needed * 3;
  const end = isFit ? present : pixelsAt(Math.max(1 / density, (axis.cell * step) / 2));
  const position = Math.floor(visibleIn(axis).start / step);
  return { ...axis, cell: 1 / step, position, start: 0, end };
}

/**
 * The canvas of the cells. It has only the pixels of their tiles, and the browser enlarges it. That
 * is often far less to fill and to copy than the screen's pixels.
 */
export class CellLayer {
  /** It cuts off what lies outside the view, and mirrors the rest for right-to-left. */
  readonly element = createElement('div', { class: 'dm-cell-area' });
  readonly #layer = new Layer({ part: 'canvas' });
  /** Where the lines lie among the canvas's own pixels. */
  #own: Frame | undefined;

  constructor() {
    this.element.append(this.#layer.canvas);
  }

  paint(frame: Frame, tiles: Tiles): void {
    const layer = this.#layer;
    const { step } = tiles;
    if (!step) return layer.reset(layer.size, 1);
    const axes = pair((axis) => compact(frame[axis], frame.density, step[axis], layer.size[axis]));
    const own = (this.#own = { ...frame, ...axes, density: 1 });
    layer.reset(
      pair((axis) => own[axis].end),
      1,
    );
    copyTiles(layer.context, own, tiles);
    paintStandIns(layer.context, own, tiles);
    this.#place(frame, own, step);
  }

  /** Paints only the pixels of these cells again. */
  update(tiles: Tiles, cells: readonly Pair<number>[]): void {
    if (!this.#own) return;
    for (const cell of cells) copyPixel(this.#layer.context, this.#own, tiles, cell);
  }

  #place(frame: Frame, own: Frame, step: Pair<number>): void {
    const { density } = frame;
    const { style, classList } = this.element;
    const area = cellAreaOf(frame);
    style.top = `${area.rows.start / density}px`;
    style.insetInlineStart = `${area.columns.start / density}px`;
    sizeBox(
      this.element,
      pair((axis) => sizeOf([area[axis]])),
      density,
    );
    classList.toggle('dm-mirrored', frame.isRightToLeft);

    const { rows: y, columns: x } = pair((axis) => {
      const { position, end } = own[axis];
      const [from, to] = [position, position + end].map(
        (pixel) => (pixelOf(frame, axis, pixel * step[axis]) - area[axis].start) / density,
      );
      return { shift: from, scale: (to - from) / end };
    });
    // A width and a height may be rounded down to whole px, which would drop a line of pixels.
    this.#layer.canvas.style.transform = `matrix(${[x.scale, 0, 0, y.scale, x.shift, y.shift]})`;
  }
}
