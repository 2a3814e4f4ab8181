import type { Scale } from '../color/scale.js';

// Adding zero turns -0, which `Intl` writes with its sign, into 0.
const rounded = (value: number): number => Number(value.toPrecision(12)) + 0;

/** The multiples of a round step, about `count` of them. */
function roundNumbers(min: number, max: number, count: number): number[] {
  const rough = (max - min) / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power * 1.3 >= rough) ?? 10);
  const first = Math.ceil(rounded(min / step));
  const length = Math.floor(rounded(max / step)) - first + 1;
  return Array.from({ length }, (_, at) => rounded((first + at) * step));
}

function powers(min: number, max: number, factors: readonly number[]): number[] {
  const first = Math.floor(Math.log10(min));
  return Array.from({ length: Math.log10(max) - first + 1 }, (_, at) => 10 ** (first + at))
    .flatMap((power) => factors.map((factor) => rounded(factor * power)))
    .filter((value) => value >= min && value <= max);
}

/** Rounds each value to one digit more than it takes to tell it from its neighbours. */
export const shortened = (values: readonly number[]): number[] =>
  values.map((value) => {
    const gaps = values.map((other) => Math.abs(other - value) || Math.abs(value) || Infinity);
    const step = 10 ** Math.floor(Math.log10(Math.min(...gaps)) - 1);
    return value && rounded(Math.round(value / step) * step);
  });

const quartiles = (ranked: readonly number[]): number[] =>
  [0, 1, 2, 3, 4].map((quarter) => ranked[Math.round((quarter * (ranked.length - 1)) / 4)]);

/** Values worth naming on a scale, in order. There may be more than there is room for. */
export function ticksOf({ kind, range, ranked, isDiverging }: Scale): number[] {
  const [min, max] = [range[0], range[range.length - 1]];
  if (min === max) return [min];
  let ticks: number[];
  if (kind === 'quantile') ticks = quartiles(ranked);
  else if (kind === 'log' && max / min >= 10) {
    ticks = powers(min, max, max / min >= 1000 ? [1] : [1, 3]);
  } else if (isDiverging) {
    ticks = [...roundNumbers(min, range[1], 2.5), range[1], ...roundNumbers(range[1], max, 2.5)];
  } else ticks = roundNumbers(min, max, 5);
  return [...new Set(ticks)];
}
