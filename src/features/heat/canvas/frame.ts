import { clamp } from '../../../layout/axis-layout.js';
import { pair, type Pair } from '../../../model/pair.js';
import type { AxisName } from '../../../model/source.js';
import type { Span } from '../../../model/span.js';

/** Where one axis lies on a canvas. Lengths are in CSS px, and grow in the reading direction. */
export interface FrameAxis {
  readonly count: number;
  readonly cell: number;
  /** How far the lines are scrolled. */
  readonly position: number;
  /** The tracks of group headers that come first, and the size of each. */
  readonly bands: number;
  readonly band: number;
  /** Where the cells start, after all headers, and where the canvas ends. */
  readonly start: number;
  readonly end: number;
}

/** What a canvas shows of a matrix. */
export interface Frame extends Pair<FrameAxis> {
  /** The canvas's pixels to a CSS px. */
  readonly density: number;
  readonly isRightToLeft: boolean;
  /** The degrees by which the column labels are turned. */
  readonly angle: number;
}

export const edgeOf = ({ start, cell, position }: FrameAxis, index: number): number =>
  start + (index * cell - position);

/** The same in the canvas's whole pixels, so that neighbours meet with no seam. */
export const pixelOf = (frame: Frame, axis: AxisName, index: number): number =>
  Math.round(edgeOf(frame[axis], index) * frame.density);

export const sizeOfView = (frame: Frame): Pair<number> =>
  pair((axis) => Math.round(frame[axis].end * frame.density));

/** The pixels of the view that show cells. */
export function cellAreaOf(frame: Frame): Pair<Span> {
  const view = sizeOfView(frame);
  return pair((axis) => {
    const start = Math.round(frame[axis].start * frame.density);
    // The last pixel may stand for fewer lines than the others, and must not be cut off.
    const last = pixelOf(frame, axis, frame[axis].count) + Math.ceil(2 * frame.density);
    return { start, end: Math.max(start, Math.min(last, view[axis])) };
  });
}

/** The line at a point, which may be past either end. */
export const indexAt = ({ start, cell, position }: FrameAxis, point: number): number =>
  Math.floor((point - start + position) / cell);

export const visibleIn = (axis: FrameAxis): Span => ({
  start: clamp(indexAt(axis, axis.start), 0, axis.count),
  end: clamp(indexAt(axis, axis.end) + 1, 0, axis.count),
});

/** Makes the context count in the canvas's own pixels, from the corner in the reading direction. */
export function usePixels(context: CanvasRenderingContext2D, { isRightToLeft }: Frame): void {
  context.setTransform(
    isRightToLeft ? -1 : 1,
    0,
    0,
    1,
    isRightToLeft ? context.canvas.width : 0,
    0,
  );
}

/** The same in CSS px. */
export function useCssPixels(context: CanvasRenderingContext2D, frame: Frame): void {
  usePixels(context, frame);
  context.scale(frame.density, frame.density);
}

export function clipTo(
  context: CanvasRenderingContext2D,
  ...box: [x: number, y: number, width: number, height: number]
): void {
  context.beginPath();
  context.rect(...box);
  context.clip();
}
