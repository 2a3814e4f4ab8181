import { pivot } from '../../../src/index.ts';
import { all, part, textOf } from '../../helpers.js';
import { boxOf } from '../../scenarios/helpers.js';

// A scrollbar that lies over the content, as WebKitGTK's does, hides the items under it.
const probe = document.body.appendChild(document.createElement('div'));
probe.style.overflow = 'scroll';
if (probe.offsetWidth === probe.clientWidth) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(':root, ::part(viewport) { scrollbar-width: none }');
  document.adoptedStyleSheets = [sheet];
}
probe.remove();

/** The item that the user sees at a point of the window. */
export const itemAt = (element, x, y) =>
  element.shadowRoot.elementFromPoint(x, y)?.closest('.dm-item') ?? undefined;

/** Whether a node is on top at its middle and just inside two opposite corners. */
export function isUncovered(element, node) {
  const { left, top, right, bottom } = boxOf(node);
  const points = [
    [left + 2, top + 2],
    [(left + right) / 2, (top + bottom) / 2],
    [right - 2, bottom - 2],
  ];
  return points.every(([x, y]) => itemAt(element, x, y) === node);
}

/** The part of the window in which the matrix shows, without its scrollbars. */
export function viewOf(element) {
  const viewport = part(element, 'viewport');
  const box = boxOf(viewport);
  const left = box.left + viewport.clientLeft;
  return {
    left,
    right: left + viewport.clientWidth,
    top: Math.max(0, box.top),
    bottom: Math.min(document.documentElement.clientHeight, box.top + viewport.clientHeight),
  };
}

/** The items that are seen along the left or the top edge, in order. */
export function seenAlong(element, axis) {
  const { left, right, top, bottom } = viewOf(element);
  const seen = new Set();
  const [from, to] = axis === 'rows' ? [top, bottom] : [left, right];
  for (let at = from + 3; at < to - 2; at += 3) {
    seen.add(axis === 'rows' ? itemAt(element, left + 4, at) : itemAt(element, at, top + 4));
  }
  return [...seen].filter(Boolean).slice(1).map(textOf);
}

/** The text of what is not hidden, row by row. */
export const shownTable = (element) =>
  all(element, '[role=row]')
    .map((row) =>
      [...row.querySelectorAll(':scope > .dm-item')].filter((item) =>
        item.checkVisibility({ visibilityProperty: true }),
      ),
    )
    .filter((items) => items.length)
    .map((items) => items.map(textOf));

/** A pivot of two regions with two cities each. Every shop sells 1 in each of two years. */
export function sales(shops = 2, options = {}) {
  const records = ['North', 'South'].flatMap((region) =>
    ['1', '2'].flatMap((city) =>
      Array.from({ length: shops }, (_, shop) =>
        [2024, 2025].map((year) => ({ region, city: region[0] + city, shop: `s${shop}`, year })),
      ).flat(),
    ),
  );
  return pivot(records, { rows: ['region', 'city', 'shop'], columns: ['year'], ...options });
}
