import { AXES, pair, type Pair } from '../../../model/pair.js';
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
  readonly level: Level;
  /** Its first line, its size in pixels, and the line after its last, in the page that is shown. */
  readonly start: Pair<number>;
  size = pair(() => 0);
  end = pair(() => 0);
  /** Its picture, which may be an old one. */
  image: ImageData | undefined;
  /** When its picture was last completed, counted in tiles. It is 0 until then. */
  filledAt = 0;
  isCurrent = false;
  filling: Filling | undefined;

  constructor(level: Level, start: Pair<number>) {
    this.level = level;
    this.start = start;
  }

  /** Takes as many of so many lines as it has room for. */
  growTo(counts: Pair<number>): void {
    const { step, edge } = this.level;
    const end = pair((axis) => Math.min(counts[axis], this.start[axis] + edge * step[axis]));
    if (AXES.every((axis) => end[axis] === this.end[axis])) return;
    this.end = end;
    this.size = pair((axis) => Math.ceil((end[axis] - this.start[axis]) / step[axis]));
    this.isCurrent = false;
    this.filling = undefined;
  }

  /** Works out a new picture. */
  fill(coloring: Coloring, reduce: Settings['reduce']): Filling {
    const image = new ImageData(this.size.columns, this.size.rows);
    return this.#paint(
      coloring,
      reduce,
      pair(() => 0),
      image,
      () => (this.image = image),
    );
  }

  /** Works out the pixel of one cell again. */
  update(coloring: Coloring, reduce: Settings['reduce'], cell: Pair<number>): void {
    const [from, pixel] = [this.pixelOf(cell), new ImageData(1, 1)];
    const show = (): void =>
      this.image?.data.set(pixel.data, (from.rows * this.size.columns + from.columns) * 4);
    Array.from(this.#paint(coloring, reduce, from, pixel, show));
  }

  has(cell: Pair<number>): boolean {
    return AXES.every((axis) => cell[axis] >= this.start[axis] && cell[axis] < this.end[axis]);
  }

  pixelOf(cell: Pair<number>): Pair<number> {
    return pair((axis) => Math.floor((cell[axis] - this.start[axis]) / this.level.step[axis]));
  }

  /** Fills an image with the pixels that begin at `from`, and calls `show` when it is worth seeing. */
  *#paint(
    coloring: Coloring,
    reduce: Settings['reduce'],
    from: Pair<number>,
    image: ImageData,
    show: () => void,
  ): Filling {
    const scales = coloring.scales as Scales;
    const { step } = this.level;
    const { width, height } = image;
    const size = { rows: height, columns: width };
    const pixels = new Uint32Array(image.data.buffer);
    const first = pair(
      (axis) => coloring.origin[axis] + this.start[axis] + from[axis] * step[axis],
    );
    const end = pair((axis) =>
      Math.min(coloring.origin[axis] + this.end[axis], first[axis] + size[axis] * step[axis]),
    );
    const paintRow = scales.field.sampled
      ? undefined
      : rowPainter(coloring, reduce, step, first, end);

    for (let y = 0; y < height; y++) {
      const top = first.rows + y * step.rows;
      if (paintRow) paintRow(top, pixels.subarray(y * width));
      for (let x = 0; !paintRow && x < width; x++) {
        // Where not every cell can be read, the first in a pixel stands for them all.
        const column = first.columns + x * step.columns;
        let value = scales.field.fetch(top, column);
        if (typeof value !== 'number') {
          if (!this.image || y) show();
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
