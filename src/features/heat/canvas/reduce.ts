import type { Pair } from '../../../model/pair.js';
import type { Coloring } from '../color/coloring.js';
import type { Values } from '../color/field.js';
import { shadeAt } from '../color/scale.js';
import type { Scales } from '../color/scales.js';
import type { Settings } from '../settings.js';

/** Takes a row of values into a row of pixels, each of which stands for `2 ** shift` of them. */
function gather(
  values: Values,
  shift: number,
  reduce: Settings['reduce'],
  results: Float64Array,
  counts: Uint32Array,
): void {
  const isMean = reduce === 'mean';
  const isMax = reduce === 'max';
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    if (Number.isNaN(value)) continue;
    const pixel = at >> shift;
    if (isMean) results[pixel] += value;
    else if (!counts[pixel] || value > results[pixel] === isMax) results[pixel] = value;
    counts[pixel]++;
  }
}

/** Gives the function that paints one row of pixels from all the cells in them. */
export function rowPainter(
  coloring: Coloring,
  reduce: Settings['reduce'],
  step: Pair<number>,
  first: Pair<number>,
  end: Pair<number>,
): (top: number, pixels: Uint32Array) => void {
  const scales = coloring.scales as Scales;
  const { values, size } = scales.field;
  const { shared } = scales;
  const length = end.columns - first.columns;
  const keys = Array.from({ length: shared ? 0 : length }, (_, at) =>
    scales.keyOf('columns', first.columns + at),
  );
  const results = new Float64Array(Math.ceil(length / step.columns));
  const counts = new Uint32Array(results.length);
  const shift = Math.log2(step.columns);

  function valuesIn(row: number): Values {
    const start = row * size.columns + first.columns;
    const line = values.subarray(start, start + length);
    if (shared) return line;
    // Values on different scales can be compared only by their places.
    const key = scales.keyOf('rows', row);
    return line.map((value, at) =>
      Number.isNaN(value) ? value : scales.get(key + keys[at]).place(value),
    );
  }

  /** One number for each pixel, or NaN. */
  function reduced(top: number): Values {
    if (step.rows * step.columns === 1) return valuesIn(top);
    results.fill(0);
    counts.fill(0);
    for (let row = top; row < Math.min(end.rows, top + step.rows); row++) {
      gather(valuesIn(row), shift, reduce, results, counts);
    }
    for (let x = 0; x < results.length; x++) {
      if (reduce === 'mean' || !counts[x]) results[x] /= counts[x];
    }
    return results;
  }

  if (shared) {
    const colors = coloring.rampOf(shared).pixels;
    return (top, pixels) => shared.paint(reduced(top), colors, pixels);
  }
  return (top, pixels) => {
    const numbers = reduced(top);
    const key = scales.keyOf('rows', top);
    numbers.forEach((place, x) => {
      if (Number.isNaN(place)) return;
      pixels[x] = coloring.rampOf(scales.get(key + keys[x << shift])).pixels[shadeAt(place)];
    });
  };
}
