import { styleOf } from './window.js';

/** Whether a box may hide some of its content. This is quick, and errs towards yes. */
export function mayBeCutOff(box: Element): boolean {
  if (!box.clientWidth) return false;
  // An ellipsis begins at the padding, which `scrollWidth` counts as room.
  const content = box.ownerDocument.createRange();
  content.selectNodeContents(box);
  const padding = 2 * parseFloat(styleOf(box).paddingLeft);
  return (
    content.getBoundingClientRect().width + padding > box.getBoundingClientRect().width ||
    box.scrollHeight > box.clientHeight
  );
}
