import { createElement } from '../../../dom/attributes.js';
import { pair, type Pair } from '../../../model/pair.js';

/** Makes a box as large as so many of the screen's pixels. */
export function sizeBox({ style }: HTMLElement, size: Pair<number>, density: number): void {
  style.height = `${size.rows / density}px`;
  style.width = `${size.columns / density}px`;
}

/** One of the canvases that make up the view. */
export class Layer {
  readonly canvas: HTMLCanvasElement;
  readonly context: CanvasRenderingContext2D;
  /** Its pixels, once it has been reset. */
  size = pair(() => 0);

  constructor(attributes: Record<string, string> = {}) {
    this.canvas = createElement('canvas', attributes);
    this.context = this.canvas.getContext('2d') as CanvasRenderingContext2D;
  }

  /** Empties the canvas, and gives it so many pixels, of which `density` make a CSS px. */
  reset(size: Pair<number>, density: number): void {
    const { canvas } = this;
    this.size = size;
    // Setting a size gets new memory, even if it is the same.
    if (canvas.width !== size.columns) canvas.width = size.columns;
    if (canvas.height !== size.rows) canvas.height = size.rows;
    sizeBox(canvas, size, density);
    this.context.clearRect(0, 0, size.columns, size.rows);
  }
}
