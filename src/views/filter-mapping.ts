import { changedLine } from '../model/change.js';
import { kindOf } from '../model/check.js';
import type { AxisName } from '../model/source.js';
import { listMapping, walkableLength, type Mapping, type Snapshot } from './mapping.js';

export type Predicate<T = unknown> = (header: T, index: number) => unknown;

/** The lines that pass a test. */
export function filterMapping(input: Snapshot, axis: AxisName, predicate: Predicate): Mapping {
  if (typeof predicate !== 'function') {
    throw new TypeError(`The filter of the ${axis} must be a function, not ${kindOf(predicate)}.`);
  }
  const length = walkableLength(input, axis, 'filter');
  const passes = (index: number): boolean => !!predicate(input.lines[axis].at(index), index);
  const kept: number[] = [];
  for (let index = 0; index < length; index++) if (passes(index)) kept.push(index);

  const mapping = listMapping(kept, length);
  return {
    ...mapping,
    isOutdatedBy(change): boolean {
      const index = changedLine(change, axis);
      // A header is often the record itself, so a change to a cell can change the answer.
      if (index === undefined) return true;
      return index >= 0 && index < length && passes(index) !== mapping.fromSource(index) >= 0;
    },
  };
}
