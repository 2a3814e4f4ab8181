/*
 * The one place that knows how the tracks of the CSS grid are laid out on an axis:
 *
 *     | group bands | header |  gap  | drawn lines |  gap  |
 *
 * Only a windowed matrix has the gaps.
 */
import type { AxisName } from '../model/source.js';

/** How the user sizes one axis, in px. What is left out fits its content. */
export interface Sizing {
  readonly cell?: number;
  readonly header?: number;
  /** Single tracks, by index. */
  readonly chosen?: ReadonlyMap<number, number>;
  /** The tracks of group headers, which come before the ordinary header track. */
  readonly bands?: number;
}

export const TRACK_PROPERTY = { rows: 'gridTemplateRows', columns: 'gridTemplateColumns' } as const;

/** Up to this many columns wrap their text to fit, as a table's do. More would rather scroll. */
export const MAX_SQUEEZED = 8;

export const countHeaderTracks = ({ bands = 0 }: Sizing): number => bands + 1;

/** The ARIA index of the line that is shown at `index`. It counts from 1, headers included. */
export const ariaIndexOf = (sizing: Sizing, index: number): number =>
  countHeaderTracks(sizing) + index + 1;

/** The CSS grid line at which the drawn line with this `order` starts. */
export const gridLineOf = (sizing: Sizing, windowed: boolean, order: number): number =>
  countHeaderTracks(sizing) + (windowed ? 1 : 0) + order + 1;

/** A track that fits its content, but does not shrink below `size`. */
export const atLeast = (size?: number): string =>
  size ? `minmax(${size}px,max-content)` : 'max-content';

function headerTracks(sizing: Sizing, measured: readonly number[]): string[] {
  return Array.from({ length: countHeaderTracks(sizing) }, (_, at) =>
    sizing.header ? `${sizing.header}px` : atLeast(measured[at]),
  );
}

/** The tracks of an axis that is drawn whole. The browser sizes them. */
export function wholeTracks(axis: AxisName, sizing: Sizing, count: number): string[] {
  const sharing = `minmax(${count > MAX_SQUEEZED ? 'max' : 'min'}-content,1fr)`;
  const tracks = Array.from({ length: count }, (_, index) => {
    const size = sizing.chosen?.get(index) ?? sizing.cell;
    if (size) return `${size}px`;
    return axis === 'rows' ? atLeast() : sharing;
  });
  return [...headerTracks(sizing, []), ...tracks];
}

/** The tracks of a windowed axis: those of the drawn lines, between two gaps given in px. */
export function windowTracks(
  sizing: Sizing,
  headerSizes: readonly number[],
  lines: readonly string[],
  gaps: { readonly before: number; readonly after: number },
): string[] {
  const headers = headerTracks(sizing, headerSizes);
  return [...headers, `[gap] ${gaps.before}px`, ...lines, `${gaps.after}px`];
}

/** Reads the real sizes. Unlike bounding boxes, they are exact under zoom and transforms. */
export function readTracks(
  style: CSSStyleDeclaration,
  axis: AxisName,
  sizing: Sizing,
  windowed: boolean,
): { headers: number[]; lines: number[] } {
  const sizes = (style[TRACK_PROPERTY[axis]]?.match(/[\d.e+]+(?=px)/g) ?? []).map(Number);
  return {
    headers: sizes.slice(0, countHeaderTracks(sizing)),
    lines: sizes.slice(gridLineOf(sizing, windowed, 0) - 1),
  };
}
