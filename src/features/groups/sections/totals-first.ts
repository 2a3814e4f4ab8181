import { isOneOfMeasures } from '../../../model/measures.js';
import { isTotal } from '../../../model/total.js';
import { sharedDepth, type Outline, type Path } from '../outline.js';

/**
 * The lines in the order in which sections show them: the total that ends a group comes first in
 * it. Undefined if none moves, or if the axis is too lazy to be walked.
 */
export function totalsFirst(outline: Outline): Int32Array | undefined {
  const { lines } = outline;
  if (!lines.searchable) return undefined;
  const order = new Int32Array(lines.length);
  /** Where the groups that are open began, by level. */
  const starts: number[] = [];
  let hasMoved = false;
  let previous: Path = [];
  for (let index = 0; index < lines.length; index++) {
    const path = outline.pathAt(index);
    starts.length = sharedDepth(path, previous);
    while (starts.length < path.length) starts.push(index);
    previous = path;

    const start = starts.at(-1) ?? index;
    const endsGroup = (): boolean =>
      index + 1 === lines.length || sharedDepth(path, outline.pathAt(index + 1)) < path.length;
    const header = lines.at(index);
    const moves = start < index && isTotal(header) && !isOneOfMeasures(header) && endsGroup();
    if (moves) order.copyWithin(start + 1, start, index);
    order[moves ? start : index] = index;
    hasMoved ||= moves;
  }
  return hasMoved ? order : undefined;
}
