import { measureOfCell, type LineMeasure } from '../../model/measures.js';

/** Gives a function that shows a number of a pivot in the format of its measure. */
export function measureFormatter(
  locale: string | undefined,
): (value: unknown, row: unknown, column: unknown) => unknown {
  const formats = new WeakMap<LineMeasure, Intl.NumberFormat>();
  return (value, row, column) => {
    const measure = typeof value === 'number' && measureOfCell(row, column);
    if (!measure) return value;
    let format = formats.get(measure);
    if (!format) {
      // What rounds to zero has no sign.
      format = new Intl.NumberFormat(locale, { signDisplay: 'negative', ...measure.format });
      formats.set(measure, format);
    }
    return format.format(value);
  };
}
