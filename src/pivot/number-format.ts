// How the numbers of a measure are shown where the description does not say.
import type { Measure } from './description.js';

const USUAL_DECIMALS = 2;
/** Small numbers get more decimals, so that a typical one keeps this many digits. */
const SIGNIFICANT_DIGITS = 3;
const MOST_DECIMALS = 12;

const fixed = (least: number, most = least): Intl.NumberFormatOptions => ({
  minimumFractionDigits: least,
  maximumFractionDigits: most,
});

/** Some of a measure's values, and whether they are all that it has. */
export interface Sample {
  readonly values: readonly unknown[];
  readonly isWhole: boolean;
}

function decimalsFor({ values, isWhole }: Sample): Intl.NumberFormatOptions {
  const sizes = values
    .flatMap((value) => (Number.isFinite(value) && value !== 0 ? Math.abs(value as number) : []))
    .sort((a, b) => a - b);
  const typical = sizes[(sizes.length - 1) >> 1] ?? 1;
  const wanted = SIGNIFICANT_DIGITS - 1 - Math.floor(Math.log10(typical));
  const most = Math.min(MOST_DECIMALS, Math.max(USUAL_DECIMALS, wanted));
  let needed = 0;
  for (const size of sizes) {
    while (needed < most && Math.abs(Number(size.toFixed(needed)) - size) > size * 1e-14) needed++;
  }
  // A value outside the sample may need more, and must not be rounded to a whole number.
  return fixed(needed, isWhole ? needed : most);
}

export const isCount = ({ aggregate, per }: Measure<never, unknown>): boolean =>
  per === undefined && (aggregate === 'count' || aggregate === 'distinct');

export function formatOf(
  measure: Measure<never, unknown>,
  sample: () => Sample,
): Intl.NumberFormatOptions {
  const { format, share } = measure;
  if (format) return share ? { style: 'percent', ...format } : format;
  if (share) return { style: 'percent', ...fixed(1) };
  return isCount(measure) ? fixed(0) : decimalsFor(sample());
}
