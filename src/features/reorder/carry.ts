import { createElement } from '../../dom/attributes.js';
import { drag } from '../../input/drag.js';
import type { HeaderTarget } from '../../input/header-target.js';
import { Ruler } from '../../input/ruler.js';
import type { FeatureHost } from '../feature.js';
import { landing } from './order.js';

/** The ms that a finger rests on a header to pick it up. */
const HOLD = 400;

/** Carries a line with the pointer, and shows where it would land. */
export function carry(
  host: FeatureHost,
  press: PointerEvent,
  { axis, line }: HeaderTarget,
  drop: (to: number) => void,
): void {
  const { grid, element } = host;
  const ruler = new Ruler(host, axis);
  const header = grid.headerAt(axis, line.index)?.element as HTMLElement;
  const { generation } = line;
  const marker = createElement('div', { class: `dm-drop dm-drop-${axis}`, part: 'drop-marker' });
  let to = line.index;

  drag(grid.element, press, {
    hold: HOLD,
    move(pointer) {
      if (!marker.parentNode) {
        element.renderRoot.append(marker);
        header.classList.add('dm-carried');
        // The focus keeps the line drawn while the view scrolls away from it.
        header.focus({ preventScroll: true });
      }
      to = landing(grid.shown, axis, line.index, (ruler.lineAt(pointer) ?? line).index);
      const edge = ruler.edgesOfLine(to)?.[to > line.index ? 1 : 0];
      const [start, end] = ruler.cells;
      const offset = Math.max(start, Math.min(edge ?? start, end - 2)) - ruler.view[0];
      marker.hidden = edge === undefined;
      marker.style.setProperty('--_at', `${offset}px`);
      ruler.scrollTowards(pointer);
    },
    end(dropped) {
      marker.remove();
      header.classList.remove('dm-carried');
      if (dropped && line.generation === generation) drop(to);
    },
  });
}
