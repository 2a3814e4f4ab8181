import type { AxisName } from '../model/source.js';

export interface Step {
  readonly axis: AxisName;
  readonly by: number;
}

/** The way that an arrow key points, in the element's reading direction. */
export function stepOf({ key }: KeyboardEvent, element: Element): Step | undefined {
  if (key === 'ArrowUp' || key === 'ArrowDown') {
    return { axis: 'rows', by: key === 'ArrowDown' ? 1 : -1 };
  }
  if (key !== 'ArrowLeft' && key !== 'ArrowRight') return undefined;
  return { axis: 'columns', by: (key === 'ArrowRight') === isRightToLeft(element) ? -1 : 1 };
}

export const isRightToLeft = (element: Element): boolean =>
  getComputedStyle(element).direction === 'rtl';
