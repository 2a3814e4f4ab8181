/*
 * The one place that knows how the tracks of the CSS grid are laid out on an axis:
 *
 *     | group bands | header | pinned |  gap  | window |  gap  | pinned |
 *
 * Only a windowed matrix has the gaps. A line may have tracks for headings before its own.
 */
import type { AxisLayout, Ends } from '../layout/axis-layout.js';
import type { AxisName } from '../model/source.js';
import type { AxisScroller } from './window/scroller.js';

/** Headings that lie between the lines of an axis. They are not lines, and have no index. */
export interface Headings {
  /** How many come directly before this line. */
  countAt(index: number): number;
  /** How many come anywhere before this line. */
  countUpTo(index: number): number;
  /** Whether the line only holds the place of a collapsed group. It then takes no room. */
  hides(index: number): boolean;
  /** The earlier lines that must be drawn with this one, for their headings. */
  neededBy(index: number): number[];
}

/** How one axis is laid out. Sizes are in px, and one that is left out fits its content. */
export interface Sizing {
  readonly cell?: number;
  readonly header?: number;
  /** Single tracks, by index. */
  readonly chosen?: ReadonlyMap<number, number>;
  /** How many tracks of group headers come before the ordinary header track, and their size. */
  readonly bands?: number;
  readonly band?: number;
  /** How many lines at each end are always drawn. */
  readonly pinned?: Ends;
  readonly headings?: Headings;
  /** Whether items may span several lines. */
  readonly spans?: boolean;
  /** Room after the last line. */
  readonly tail?: number;
  /**
   * `window` draws only the lines in view, however small the matrix is. `spot` draws only the
   * focused line and one more, for a feature that paints the others itself.
   */
  readonly draws?: 'window' | 'spot';
  /** The px of data to scroll past, in place of keeping the first visible line. */
  readonly position?: number;
  /** What scrolls the axis, if the viewport does not. */
  readonly scroller?: AxisScroller;
  /** Called after each measurement, to say in the layout what sticks over the cells. */
  stick?(layout: AxisLayout): void;
}

export const TRACK_PROPERTY = { rows: 'gridTemplateRows', columns: 'gridTemplateColumns' } as const;

/** Up to this many columns wrap their text to fit, as a table's do. More would rather scroll. */
export const MAX_SQUEEZED = 8;

export const countHeaderTracks = ({ bands = 0 }: Sizing): number => bands + 1;

/** The ARIA index of the line that is shown at `index`. It counts from 1, headers included. */
export const ariaIndexOf = (sizing: Sizing, index: number): number =>
  countHeaderTracks(sizing) + (sizing.headings?.countUpTo(index) ?? 0) + index + 1;

/** The custom property of the grid that says how far from its edge a pinned line sticks. */
export const pinProperty = (axis: AxisName, index: number): string => `--_${axis}-pin-${index}`;

/** A track that fits its content, but does not shrink below `size`. */
export const atLeast = (size?: number): string =>
  size ? `minmax(${size}px,max-content)` : 'max-content';

/** The track of a line that is drawn with all the others. The browser sizes it. */
export const wholeTrack = (axis: AxisName, count: number): string =>
  axis === 'rows' ? atLeast() : `minmax(${count > MAX_SQUEEZED ? 'max' : 'min'}-content,1fr)`;

/** The size that a line must have, if it is not left to its content. */
export const fixedSize = (sizing: Sizing, index: number): number | undefined =>
  sizing.headings?.hides(index) ? 0 : (sizing.chosen?.get(index) ?? sizing.cell);

export interface TrackPlan {
  /** How many lines the axis has, and those that are drawn. */
  readonly count: number;
  readonly indexes: readonly number[];
  readonly gaps: Ends | undefined;
  /** The tracks of a header and of a line that fit their content. */
  header(level: number): string;
  flexible(index: number): string;
}

export interface TrackList {
  readonly css: string;
  /** The CSS grid line at which each drawn line starts. */
  readonly starts: readonly number[];
}

/** Each pinned line at the end starts at a grid line named `end`, and the first gap at `gap`. */
export function listTracks(sizing: Sizing, plan: TrackPlan): TrackList {
  const { bands = 0, pinned, headings } = sizing;
  const px = (size: number | undefined): string | undefined =>
    size === undefined ? undefined : `${size}px`;
  const tracks = Array.from(
    { length: countHeaderTracks(sizing) },
    (_, at) => px((at < bands && sizing.band) || sizing.header) ?? plan.header(at),
  );
  const gaps = plan.gaps ? [`[gap] ${plan.gaps.start}px`, `${plan.gaps.end}px`] : [];
  const firstAtEnd = plan.count - (pinned?.end ?? 0);

  const starts = plan.indexes.map((index) => {
    const gapsToCome = index >= firstAtEnd ? 0 : index >= (pinned?.start ?? 0) ? 1 : 2;
    while (gaps.length > gapsToCome) tracks.push(gaps.shift() as string);
    for (let left = headings?.countAt(index) ?? 0; left > 0; left--) {
      tracks.push(px(sizing.cell) ?? atLeast());
    }
    const track = px(fixedSize(sizing, index)) ?? plan.flexible(index);
    return tracks.push(index >= firstAtEnd ? `[end] ${track}` : track);
  });
  return { css: [...tracks, ...gaps].join(' '), starts };
}

/** Reads the real sizes. Unlike bounding boxes, they are exact under zoom and transforms. */
export const readTracks = (style: CSSStyleDeclaration, axis: AxisName): number[] =>
  (style[TRACK_PROPERTY[axis]].match(/[\d.e+]+(?=px)/g) ?? []).map(Number);
