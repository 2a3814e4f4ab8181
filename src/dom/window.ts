/* The element may be moved to a frame or a popup, so nothing here relies on the global window. */

/** The window that a node is shown in now. */
export const windowOf = (node: Node): Window & typeof globalThis =>
  node.ownerDocument?.defaultView ?? window;

/** Whether this is jsdom or happy-dom, which apps run their tests in. They lay nothing out. */
export const isSimulated = (node: Node): boolean =>
  /jsdom|HappyDOM/.test(windowOf(node).navigator.userAgent) || !windowOf(node).ResizeObserver;

/** Calls back before the node's window next paints. Returns the function that cancels this. */
export function nextFrame(node: Node, callback: () => void): () => void {
  if (isSimulated(node)) {
    const timer = setTimeout(callback);
    return () => clearTimeout(timer);
  }
  const view = windowOf(node);
  const frame = view.requestAnimationFrame(callback);
  return () => view.cancelAnimationFrame(frame);
}

/** An observer of the node's window, since it reports only while its own window paints. */
export function createResizeObserver(node: Node, callback: () => void): ResizeObserver | undefined {
  return isSimulated(node) ? undefined : new (windowOf(node).ResizeObserver)(callback);
}

export const styleOf = (element: Element): CSSStyleDeclaration =>
  windowOf(element).getComputedStyle(element);

export const isRightToLeft = (element: Element): boolean => styleOf(element).direction === 'rtl';

/** The element that has the focus in the same document or shadow root as `node`. */
export const activeElementNear = (node: Node): Element | null =>
  (node.getRootNode() as Partial<ShadowRoot>).activeElement ?? null;

/** `instanceof` fails for a node that another window made. */
export const isElement = (target: unknown): target is HTMLElement =>
  (target as Node | null)?.nodeType === 1;
