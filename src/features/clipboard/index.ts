import type { Feature, FeatureHost } from '../feature.js';
import { copyRanges } from './copy.js';
import { paste } from './paste.js';

/** Where cells cannot be selected, their text can. The browser then copies that. */
const hasHighlight = ({ selection, element }: FeatureHost): boolean =>
  !selection && !!element.ownerDocument.getSelection()?.toString();

/** Copies, cuts and pastes the selection, or else the focused cell. */
export const create = (host: FeatureHost): Feature => ({
  on: {
    copy: (event) => !hasHighlight(host) && copyRanges(host, host.targetRanges(), event),
    cut(event) {
      const ranges = host.targetRanges();
      if (!host.edits?.isEditable || !copyRanges(host, ranges, event)) return false;
      host.edits.fill(ranges, () => ({ text: '' }));
      return true;
    },
    paste(event) {
      const ranges = host.targetRanges();
      if (!host.edits?.isEditable || !event.clipboardData || !ranges.length) return false;
      // Before anything can throw: the focused cell is editable content, which the browser would fill.
      event.preventDefault();
      paste(host, host.edits, ranges, event.clipboardData);
      return true;
    },
  },
});
