/*
 * The one rule for who gets a key or a click. The first of these that applies has it:
 *
 * 1. Whoever has cancelled the event already.
 * 2. A popover or dialog that the event comes from. It also gets every key while it is open in
 *    the focused item, and Escape wherever it is, since the focus often stays on its button.
 * 3. A widget in an item, such as an input or a link.
 * 4. The grid.
 * 5. The page, if the grid has no use for the event.
 */
import { isElement, isSimulated } from '../dom/window.js';
import { FOCUSABLE, shownChildren } from './widgets.js';

export type Owner = 'overlay' | 'widget' | 'grid';

/** These say what has happened rather than ask for something, so an overlay cannot keep them. */
const NOTIFICATIONS = /^(input|change|focusin|focusout)$/;
const FROM_KEYBOARD = /^(keydown|keyup|copy|cut|paste|compositionstart)$/;

/** Hints are tooltips, which take no keys. The matrix's own floating boxes are widgets. */
const OPEN_POPOVER = ':popover-open:not(.dm-floating, [popover=hint])';
const CLOSED_BY_ESCAPE = ':popover-open:not([popover=manual])';

function isOverlay(element: Element): boolean {
  if (element.localName === 'dialog') return element.hasAttribute('open');
  return element.hasAttribute('popover') && !isSimulated(element) && element.matches(OPEN_POPOVER);
}

const holdsOverlay = (parent: Element): boolean =>
  shownChildren(parent).some((child) => isOverlay(child) || holdsOverlay(child));

/** Whether Escape would close a popover that the matrix is not itself inside. */
function hasPopoverToClose(path: readonly EventTarget[], item: Element): boolean {
  if (isSimulated(item)) return false;
  return path.some((node) => {
    const root = node as Partial<Document>;
    if (isElement(node) || !root.querySelectorAll) return false;
    return [...root.querySelectorAll(CLOSED_BY_ESCAPE)].some((popover) => !path.includes(popover));
  });
}

/** Who an event on an item is meant for. */
export function ownerOf(event: Event, item: Element): Owner {
  const path = event.composedPath();
  const inner = path.slice(0, Math.max(0, path.indexOf(item))).filter(isElement);
  if (inner.some(isOverlay)) return NOTIFICATIONS.test(event.type) ? 'widget' : 'overlay';
  if (FROM_KEYBOARD.test(event.type) && holdsOverlay(item)) return 'overlay';
  if ((event as KeyboardEvent).key === 'Escape' && hasPopoverToClose(path, item)) return 'overlay';
  return inner.some((node) => node.matches(`${FOCUSABLE}, label`)) ? 'widget' : 'grid';
}
