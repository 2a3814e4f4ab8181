import { drag } from '../../input/drag.js';
import { Ruler } from '../../input/ruler.js';
import { AXES, pair, type Pair } from '../../model/pair.js';
import { HEADER } from '../../render/line.js';
import type { FeatureHost } from '../feature.js';

/**
 * Follows the pointer from a press on the item at `from`, and scrolls at the edges. Calls `reach`
 * with each other item that it comes to, and `drop` with the last.
 */
export function sweep(
  host: FeatureHost,
  press: PointerEvent,
  from: Pair<number>,
  { reach, drop }: Record<'reach' | 'drop', (at: Pair<number>) => void>,
): void {
  const rulers = pair((axis) => new Ruler(host, axis));
  const itemAt = (pointer: PointerEvent): Pair<number> =>
    pair((axis) =>
      from[axis] === HEADER ? HEADER : (rulers[axis].lineAt(pointer)?.index ?? HEADER),
    );
  const axes = AXES.filter((axis) => from[axis] !== HEADER);
  let at = from;

  drag(host.grid.element, press, {
    // A press that slips within its item is still a click, which may sort.
    hasLeft: (pointer) =>
      axes.some((axis) => {
        const [start, end] = rulers[axis].edgesOfLine(from[axis]) ?? [0, 0];
        const point = rulers[axis].point(pointer);
        return point < start || point > end || rulers[axis].isAtEdge(pointer);
      }),
    move(pointer) {
      const to = itemAt(pointer);
      for (const axis of axes) rulers[axis].scrollTowards(pointer);
      if (axes.some((axis) => to[axis] !== at[axis])) reach((at = to));
    },
    end() {
      if (at !== from) drop(at);
    },
  });
}
