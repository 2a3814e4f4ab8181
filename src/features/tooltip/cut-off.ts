import { styleOf } from '../../dom/window.js';

/** Less than this many px is rounding. */
const TOLERANCE = 0.02;
const SHOW_TEXT = 4;

/** Whether a box hides a part of this text, or puts an ellipsis in its place. */
function hides(box: Element, text: DOMRect): boolean {
  const style = styleOf(box);
  if (style.overflowX === 'visible' || style.display === 'inline') return false;
  const { left, right, top, bottom, width } = box.getBoundingClientRect();
  const { offsetWidth } = box as HTMLElement;
  // `offsetWidth` is rounded, so a small difference is no transform, and a scale is not exact.
  const scale = Math.abs(width - offsetWidth) < 1 ? 1 : width / offsetWidth;
  const tolerance = scale === 1 ? TOLERANCE : scale;
  const inset = (side: 'Left' | 'Right'): number =>
    style.textOverflow === 'ellipsis'
      ? (parseFloat(style[`padding${side}`]) + parseFloat(style[`border${side}Width`])) * scale
      : 0;
  // A line of text has room above and below its letters, which may be cut without harm.
  const leading = (parseFloat(style.fontSize) / 4) * scale;
  return (
    text.width > right - left - inset('Left') - inset('Right') + tolerance ||
    text.right > right + 1 ||
    text.left < left - 1 ||
    text.top < top - leading ||
    text.bottom > bottom + leading
  );
}

/** Whether some text of an item cannot be read whole. */
export function isCutOff(item: HTMLElement): boolean {
  if (!item.clientWidth) return false;
  const range = item.ownerDocument.createRange();
  const walker = item.ownerDocument.createTreeWalker(item, SHOW_TEXT);
  while (walker.nextNode()) {
    range.selectNodeContents(walker.currentNode);
    const text = range.getBoundingClientRect();
    let box = text.width ? walker.currentNode.parentElement : null;
    for (; box && item.contains(box); box = box.parentElement) {
      // What is only for screen readers is hidden on purpose, and what floats is not in the item.
      if (box.offsetWidth <= 1 || box.matches('[popover], dialog')) break;
      if (hides(box, text)) return true;
    }
  }
  return false;
}
