import type { CSSResultOrNative } from 'lit';
import { isSimulated, windowOf } from './window.js';

/** For each window, its own copy of each sheet. */
const copies = /* @__PURE__ */ new WeakMap<Document, WeakMap<object, CSSStyleSheet>>();

/** A document adopts only sheets that its own window made, so any other is copied. */
function sheetFor(root: ShadowRoot, style: CSSResultOrNative): CSSStyleSheet {
  const { CSSStyleSheet } = windowOf(root);
  const original = 'cssRules' in style ? style : (style.styleSheet as CSSStyleSheet);
  const isOwn: boolean = original instanceof CSSStyleSheet;
  if (isOwn) return original;

  const known = copies.get(root.ownerDocument) ?? new WeakMap<object, CSSStyleSheet>();
  copies.set(root.ownerDocument, known);
  let copy = known.get(style);
  if (!copy) {
    const rules = 'cssRules' in style ? [...style.cssRules] : [style];
    copy = new CSSStyleSheet({ media: original.media.mediaText });
    copy.replaceSync(rules.map((rule) => rule.cssText).join('\n'));
    known.set(style, copy);
  }
  return copy;
}

/** Makes these the sheets of a shadow root. Returns whether that changed anything. */
export function adoptStyles(root: ShadowRoot, styles: readonly CSSResultOrNative[]): boolean {
  if (isSimulated(root) || !root.ownerDocument.defaultView) return false;
  const old = root.adoptedStyleSheets;
  const sheets = styles.map((style) => sheetFor(root, style));
  const changed = sheets.length !== old.length || sheets.some((sheet, at) => sheet !== old[at]);
  if (changed) root.adoptedStyleSheets = sheets;
  return changed;
}
