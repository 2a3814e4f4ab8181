import { HEADER } from '../../render/line.js';
import { drag } from '../drag/drag.js';
import { rulerOf, type Grip } from '../drag/headers.js';
import type { FeatureHost } from '../feature.js';
import { headerAt } from '../header-at.js';
import { landing } from './order.js';

/** The ms that a finger rests on a header to pick it up. */
const HOLD = 400;

/** A pointer within this many px of an end of the view scrolls it, the faster the further out. */
const MARGIN = 24;

/** Carries a line with the pointer, and shows where it would land. */
export function carry(
  host: FeatureHost,
  press: PointerEvent,
  { axis, line }: Grip,
  drop: (to: number) => void,
): void {
  const { grid, element } = host;
  const { sign, point, edges } = rulerOf(host, axis);
  const header = headerAt(grid, axis, line.index)?.element as HTMLElement;
  const { generation } = line;
  const marker = document.createElement('div');
  marker.className = `dm-drop dm-drop-${axis}`;
  marker.part.add('drop-marker');
  const edgesAt = (index: number): number[] => {
    const box = headerAt(grid, axis, index)?.element;
    return box ? edges(box) : [];
  };
  let to = line.index;

  drag(grid.element, press, {
    hold: HOLD,
    move(pointer) {
      if (!marker.parentNode) {
        element.renderRoot.append(marker);
        header.classList.add('dm-carried');
        // The focus keeps the line drawn while the view scrolls away from it.
        header.tabIndex = 0;
        header.focus({ preventScroll: true });
      }
      const [origin, end] = edges(grid.viewport);
      const start = edgesAt(HEADER)[1];
      const wanted = point(pointer);
      const at = Math.max(start, Math.min(wanted, end));
      const { list } = grid.table.lines[axis];
      const under = list.find(({ index }) => edgesAt(index)[1] > at) ?? list.at(-1) ?? line;
      to = landing(grid.shown, axis, line.index, under.index);
      const edge = edgesAt(to)[to > line.index ? 1 : 0];
      marker.hidden = edge === undefined;
      const offset = Math.max(start, Math.min(edge, end - 2)) - origin;
      marker.style.setProperty('--_at', `${offset}px`);
      const beyond = Math.min(0, wanted - start - MARGIN) + Math.max(0, wanted - end + MARGIN);
      if (beyond)
        grid.viewport[axis === 'rows' ? 'scrollTop' : 'scrollLeft'] += (sign * beyond) / 2;
    },
    end(dropped) {
      marker.remove();
      header.classList.remove('dm-carried');
      if (dropped && line.generation === generation) drop(to);
    },
  });
}
