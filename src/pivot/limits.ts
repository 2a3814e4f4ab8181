import type { AxisName } from '../model/source.js';
import { quote } from '../table/draft.js';
import type { Description } from './description.js';
import { fieldLabel } from './labels.js';

/** The most lines on one axis, with each measure counted and totals not. */
export const MAX_PIVOT_LINES = 1_000_000;
/** The same for `pivotedBy`, where a slip of the user must not cost much. */
export const MAX_CHOSEN_LINES = 100_000;
/** The most values of a field that a filter offers. */
export const MAX_FILTER_VALUES = 1000;

/** Gives the function that refuses so many paths of a length. */
export function lineCheck(
  description: Description<never, unknown>,
  axis: AxisName,
  most: number,
): (count: number, depth: number) => void {
  const measures = description.valuesAs === axis ? description.values.length : 1;
  return (count, depth) => {
    if (count * measures <= most) return;
    const name = quote(fieldLabel(description[axis][depth - 1]) ?? `field ${depth}`);
    throw new RangeError(
      `With ${name}, the pivot would have more than ${most.toLocaleString('en')} ${axis}. ` +
        'Keep only the top values, group them into wider bins or date parts, or add a filter.',
    );
  };
}
