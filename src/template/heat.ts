/* Numbers to positions and colours. CSS does the mixing, so colours follow theme and scheme live. */

const LOW = 'var(--data-matrix-heat-low,light-dark(#eff5fd,#172233))';
const HIGH = 'var(--data-matrix-heat-high,light-dark(#1a4f9c,#8fc1ff))';
const MID = 'var(--data-matrix-heat-mid,light-dark(#f4f4f4,#222222))';
const NEGATIVE = 'var(--data-matrix-heat-negative,light-dark(#902c17,#ffa285))';

/**
 * Text is white on a colour darker than this. The ratios of WCAG 2 cross at 0.18, but on the middle
 * tones above that the eye finds white clearer. This is as far as white keeps a ratio of 3:1.
 */
export const INK_LUMINANCE = 0.3;

/** 1 on a dark colour, and 0 on a light one. */
const INK = `clamp(0,(${INK_LUMINANCE} - .2126*r - .7152*g - .0722*b)*1e6,1)`;

/** NaN for whatever is not a number or the text of one. */
export function toNumber(value: unknown): number {
  if (typeof value === 'string') return value.trim() ? Number(value) : NaN;
  return typeof value === 'number' || typeof value === 'bigint' ? Number(value) : NaN;
}

/** Maps `min`…`max` onto `from`…`to`, and stops at both ends. */
export function scale(value: unknown, min = 0, max = 1, from = 0, to = 1): number | undefined {
  const number = toNumber(value);
  if (Number.isNaN(number)) return undefined;
  const share = Math.min(1, Math.max(0, (number - min) / (max - min) || 0));
  return from + share * (to - from);
}

/** Equal steps in OKLab look equal. */
function mix(start: string, end: string, percent: number | undefined): string | undefined {
  if (percent === undefined) return undefined;
  return `color-mix(in oklab,${start},${end} ${Math.round(percent * 10) / 10}%)`;
}

/** Sequential as `heat(min, max)`, diverging as `heat(min, mid, max)`. */
export function heat(value: unknown, min = 0, second = 1, max?: number): string | undefined {
  if (max === undefined) return mix(LOW, HIGH, scale(value, min, second, 0, 100));
  const isLowSide = (toNumber(value) - second) * (max - min) < 0;
  return mix(MID, isLowSide ? NEGATIVE : HIGH, scale(value, second, isLowSide ? min : max, 0, 100));
}

/** Black or white, whichever reads better on an opaque CSS colour. */
export function contrast(color: unknown): string | undefined {
  return color ? `color(from ${color} srgb-linear ${INK} ${INK} ${INK})` : undefined;
}
