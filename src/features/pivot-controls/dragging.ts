import { createElement } from '../../dom/attributes.js';
import { isRightToLeft } from '../../dom/window.js';
import { drag } from '../../input/drag.js';
import { fits, type Entry, type Place, type Zone } from './zones.js';

/** The ms that a finger must rest on a field, so that the page can still be scrolled there. */
const HOLD = 250;

const holds = (element: Element, { x, y }: PointerEvent): boolean => {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return left <= x && x <= right && top <= y && y <= bottom;
};

/** The index of the first chip that comes after the pointer, in reading order. */
function indexAt(chips: readonly Element[], { x, y }: PointerEvent): number {
  const index = chips.findIndex((chip) => {
    const { left, width, top, bottom } = chip.getBoundingClientRect();
    return y < top || (y <= bottom && x < left + width / 2 !== isRightToLeft(chip));
  });
  return index < 0 ? chips.length : index;
}

/** Follows a press on a chip. `drop` gets a place, or none for a drop on the list of fields. */
export function dragChip(
  panel: HTMLElement,
  press: PointerEvent,
  entry: Entry,
  drop: (to: Place | undefined) => void,
): void {
  const chip = (press.currentTarget as Element).parentElement as HTMLElement;
  // A copy follows the pointer, outside the panel, whose scrolling would cut it off.
  const ghost = createElement('div', { class: 'dm-pivot-ghost dm-controls' });
  ghost.textContent = chip.textContent;
  let target: Place | 'fields' | undefined;
  /** The elements that have a `data-drop`, which the styles show. */
  let marked: HTMLElement[] = [];
  function mark(marks: readonly (readonly [HTMLElement | undefined, string])[]): void {
    for (const element of marked) delete element.dataset.drop;
    marked = marks.flatMap(([element]) => element ?? []);
    for (const [element, kind] of marks) if (element) element.dataset.drop = kind;
  }

  drag(panel, press, {
    hold: HOLD,
    move(pointer) {
      if (!ghost.parentNode) panel.after(ghost);
      const { left, top } = (ghost.offsetParent ?? panel).getBoundingClientRect();
      ghost.style.translate = `${pointer.x - left}px ${pointer.y - top}px`;
      const boxes = [...panel.querySelectorAll<HTMLElement>('[data-zone]')];
      const box = boxes.find((one) => holds(one, pointer));
      const zone = box?.dataset.zone as Zone | 'fields' | undefined;
      if (!box || !zone || zone === 'fields' || !fits(entry, zone)) {
        target = zone === 'fields' ? zone : undefined;
        return mark([]);
      }
      const all = [...box.querySelectorAll<HTMLElement>('.dm-pivot-chip')];
      const others = all.filter((one) => one !== chip);
      const next = others[indexAt(others, pointer)] as HTMLElement | undefined;
      target = { zone, index: next ? all.indexOf(next) : all.length };
      mark([[box, 'in'], next ? [next, 'before'] : [others.at(-1), 'after']]);
    },
    end(dropped) {
      ghost.remove();
      mark([]);
      if (dropped && target) drop(target === 'fields' ? undefined : target);
    },
  });
}
