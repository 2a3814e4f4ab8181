import type { AxisName } from '../model/source.js';

/** How the user sizes one axis, in px. What is left out fits its content. */
export interface Sizing {
  readonly cell?: number;
  readonly header?: number;
  /** Single tracks, by index. */
  readonly chosen?: ReadonlyMap<number, number>;
  /** The header tracks that come before the ordinary one. */
  readonly bands?: number;
}

export const TRACK_PROPERTY = { rows: 'gridTemplateRows', columns: 'gridTemplateColumns' } as const;

/** Up to this many columns wrap their text to fit, as a table's do. More would rather scroll. */
export const MAX_SQUEEZED = 8;

/** A track that fits its content, but does not shrink below `size`. */
export const atLeast = (size?: number): string =>
  size ? `minmax(${size}px,max-content)` : 'max-content';

export function headerTracks({ header, bands = 0 }: Sizing, sizes: readonly number[]): string[] {
  return Array.from({ length: bands + 1 }, (_, at) =>
    header ? `${header}px` : atLeast(sizes[at]),
  );
}

/** Reads a resolved track list. It is exact under zoom and transforms, unlike bounding boxes. */
export const trackSizes = (list: string): number[] =>
  (list.match(/[\d.e+]+(?=px)/g) ?? []).map(Number);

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
