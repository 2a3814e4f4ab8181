import { pair, type Pair } from '../../../model/pair.js';
import type { Coloring } from '../color/coloring.js';
import { shadeAt } from '../color/scale.js';
import type { Scales } from '../color/scales.js';
import type { Settings } from '../settings.js';
import { rowPainter } from './reduce.js';

/** It pauses after some pixels, and yields a promise that it has to wait for. */
export type Filling = Generator<Promise<unknown> | undefined, void, undefined>;

/** How coarse tiles are: the lines in one of their pixels, and the pixels along one tile. */
export interface Level {
  readonly step: Pair<number>;
  readonly edge: number;
}

/** A block of the matrix as a small picture. Each pixel stands for one cell or for several. */
export class Tile {
  readonly canvas = document.createElement('canvas');
  readonly level: Level;
  /** Its first line, its size in pixels, and the line after its last, in the page that is shown. */
  readonly start: Pair<number>;
  readonly size: Pair<number>;
  readonly end: Pair<number>;
  /** Whether it has a picture, even an old one. */
  isDrawn = false;
  isCurrent = false;
  filling: Filling | undefined;
  readonly #context: CanvasRenderingContext2D;

  constructor(level: Level, start: Pair<number>, counts: Pair<number>) {
    const { step, edge } = level;
    this.level = level;
    this.start = start;
    this.end = pair((axis) => Math.min(counts[axis], start[axis] + edge * step[axis]));
    this.size = pair((axis) => Math.ceil((this.end[axis] - start[axis]) / step[axis]));
    this.canvas.width = this.size.columns;
    this.canvas.height = this.size.rows;
    this.#context = this.canvas.getContext('2d') as CanvasRenderingContext2D;
  }

  /** Works out the pixels from `from` up to `to`, by default all. */
  *fill(
    coloring: Coloring,
    reduce: Settings['reduce'],
    from = pair(() => 0),
    to = this.size,
  ): Filling {
    const scales = coloring.scales as Scales;
    const { step } = this.level;
    const width = to.columns - from.columns;
    const image = new ImageData(width, to.rows - from.rows);
    const pixels = new Uint32Array(image.data.buffer);
    const first = pair(
      (axis) => coloring.origin[axis] + this.start[axis] + from[axis] * step[axis],
    );
    const end = pair((axis) =>
      Math.min(
        coloring.origin[axis] + this.end[axis],
        first[axis] + (to[axis] - from[axis]) * step[axis],
      ),
    );
    const show = (): void => {
      this.#context.putImageData(image, from.columns, from.rows);
      this.isDrawn = true;
    };
    const paintRow = scales.field.sampled
      ? undefined
      : rowPainter(coloring, reduce, step, first, end);

    for (let y = 0; y < image.height; y++) {
      const top = first.rows + y * step.rows;
      if (paintRow) paintRow(top, pixels.subarray(y * width));
      for (let x = 0; !paintRow && x < width; x++) {
        // Where not every cell can be read, the first in a pixel stands for them all.
        const column = first.columns + x * step.columns;
        let value = scales.field.fetch(top, column);
        if (typeof value !== 'number') {
          if (!this.isDrawn || y) show();
          yield value.then((late) => (value = late));
        }
        if (typeof value !== 'number' || Number.isNaN(value)) continue;
        coloring.saw(top, column, value);
        const scale = scales.get(scales.keyAt(top, column));
        pixels[y * width + x] = coloring.rampOf(scale).pixels[shadeAt(scale.place(value))];
      }
      if (!paintRow || y % 32 === 31) yield undefined;
    }
    show();
  }
}
