import { styleOf } from '../../dom/window.js';

/** The parent as it is shown: through a slot, and out of a shadow root. */
const parentOf = (element: Element): Element | null =>
  element.assignedSlot ??
  element.parentElement ??
  (element.getRootNode() as ShadowRoot).host ??
  null;

export interface ScrollParent {
  /** The nearest ancestor that scrolls up and down; undefined if that is the page. */
  readonly element: Element | undefined;
  /** Whether a box that does not scroll comes first. Sticky headers would stick to that. */
  readonly isScreened: boolean;
}

export function scrollParentOf(start: Element): ScrollParent {
  const { body, documentElement } = start.ownerDocument;
  let isScreened = false;
  for (let at = parentOf(start); at && at !== documentElement; at = parentOf(at)) {
    const { overflowY } = styleOf(at);
    // The body hands its overflow on to the page, unless the root has one of its own.
    const isPage = at === body && styleOf(documentElement).overflowY === 'visible';
    if (isPage || overflowY === 'visible' || overflowY === 'clip') continue;
    if (overflowY !== 'hidden' && at.scrollHeight > at.clientHeight + 1) {
      return { element: at, isScreened };
    }
    isScreened = true;
  }
  return { element: undefined, isScreened };
}

/** The document and each shadow root around an element. A scroll event does not leave its own. */
export function rootsAround(start: Element): Set<Node> {
  const roots = new Set<Node>();
  for (let at: Element | null = start; at; at = parentOf(at)) roots.add(at.getRootNode());
  return roots;
}
