import { withMeasure, type LineMeasure } from '../../model/measures.js';
import { textOf } from '../../model/text.js';
import type { FeatureHost } from '../feature.js';
import type { Scales } from './color/scales.js';

export type Format = (value: number) => string;

/** Writes numbers as their cells show them. Undefined if the cells are plain numbers. */
export function cellFormat(
  host: FeatureHost,
  scales: Scales,
  measure: LineMeasure | undefined,
): Format | undefined {
  const { locale, element } = host;
  const { kind, isPercent } = scales.field.numbers;
  if (kind !== 'number') {
    const style = kind === 'date' ? { dateStyle: 'medium' } : { timeStyle: 'short' };
    return new Intl.DateTimeFormat(locale, { ...(style as object), timeZone: 'UTC' }).format;
  }
  // The grid has the format only once it is drawn, and sizes are needed before that.
  const format = host.all('services').find((services) => services.format)?.format;
  const header = measure && withMeasure({}, measure);
  if (format && element.format) return (value) => textOf(format(value, header));
  if (isPercent) {
    return new Intl.NumberFormat(locale, { style: 'percent', maximumSignificantDigits: 4 }).format;
  }
  return measure && new Intl.NumberFormat(locale, measure.format).format;
}

/** Writes these round numbers in the user's locale, all in the same notation. */
export function tickFormat(locale: string | undefined, ticks: readonly number[]): Format {
  const largest = Math.max(...ticks.map(Math.abs));
  // These need no separator, and a page's first use of `Intl` takes tens of ms.
  if (largest < 1000 && ticks.every(Number.isInteger)) return String;
  const isExtreme = largest >= 1e15 || (largest > 0 && largest < 0.001);
  const notation = isExtreme ? 'scientific' : largest >= 1e6 ? 'compact' : 'standard';
  const { format } = new Intl.NumberFormat(locale, { notation, maximumSignificantDigits: 12 });
  return (value) => (value || !isExtreme ? format(value) : value.toLocaleString(locale));
}

/** Writes a plain value in the user's locale, with enough digits to tell it from its neighbours. */
export const valueFormat = (locale: string | undefined, digits: number): Format =>
  new Intl.NumberFormat(locale, {
    maximumSignificantDigits: digits,
    maximumFractionDigits: 0,
    roundingPriority: 'morePrecision',
  }).format;
