import type { FeatureSettings } from '../features/settings.js';
import type { Look } from '../render/painter.js';
import type { Converter } from '../template/contract.js';

/** The element, as its controllers read it. */
export interface Settings extends FeatureSettings {
  readonly rowHeight?: number;
  readonly columnWidth?: number;
  readonly headerHeight?: number;
  readonly headerWidth?: number;
  readonly context?: unknown;
  readonly converters?: Readonly<Record<string, Converter>>;
  readonly renderers?: Look['renderers'];
  readonly styleSheets?: readonly CSSStyleSheet[];
}

/** A size in px, given as `28` or `28px`. Anything else leaves the track to fit its content. */
export function pixels(given: unknown): number | undefined {
  const size = Number(String(given).replace(/px$/, ''));
  return size > 0 && size < Infinity ? size : undefined;
}

export const hasChild = (element: Element, name: string): boolean =>
  !!element.querySelector(`:scope>${name}`);
