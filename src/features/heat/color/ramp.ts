import { INK_LUMINANCE } from '../../../template/heat.js';

/** Red, green and blue, each from 0 to 255. */
export type Rgb = readonly number[];

/** An odd number, so that a diverging scale has a colour for its very centre. */
export const SHADES = 255;

/** The shade of a value that the scale cannot take. */
export const OFF_SCALE = SHADES;
const OFF_SCALE_COLOR = [150, 150, 150];

export function luminanceOf(color: Rgb): number {
  const [red, green, blue] = color.map((part) =>
    part <= 10 ? part / 3294.6 : ((part / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** The shades of one palette. Cells in the DOM, the canvas and the legend all use these. */
export class Ramp {
  /** Each shade as a pixel of an `ImageData`. */
  readonly pixels: Uint32Array;
  /** Its red, green, blue and alpha. */
  readonly #bytes = new Uint8ClampedArray((SHADES + 1) * 4).fill(255);

  /** The stops lie so close together that straight lines between them will do. */
  constructor(stops: readonly Rgb[]) {
    for (let shade = 0; shade < SHADES; shade++) {
      const place = (shade / (SHADES - 1)) * (stops.length - 1);
      const from = stops[Math.floor(place)];
      const to = stops[Math.ceil(place)];
      for (let at = 0; at < 3; at++) {
        this.#bytes[shade * 4 + at] = Math.round(from[at] + (to[at] - from[at]) * (place % 1));
      }
    }
    this.#bytes.set(OFF_SCALE_COLOR, OFF_SCALE * 4);
    this.pixels = new Uint32Array(this.#bytes.buffer);
  }

  color(shade: number): string {
    return `rgb(${this.#rgbOf(shade).join(' ')})`;
  }

  /** Whether white text reads better on a shade than black does. */
  isDark(shade: number): boolean {
    return luminanceOf(this.#rgbOf(shade)) < INK_LUMINANCE;
  }

  #rgbOf(shade: number): Rgb {
    const bytes = this.#bytes;
    return [bytes[shade * 4], bytes[shade * 4 + 1], bytes[shade * 4 + 2]];
  }
}
