import { AXES, pair } from '../../../model/pair.js';
import type { CellRange } from '../../feature.js';
import type { Theme } from '../color/theme.js';
import {
  cellAreaOf,
  clipTo,
  edgeOf,
  pixelOf,
  useCssPixels,
  usePixels,
  visibleIn,
  type Frame,
} from './frame.js';

/** From these px up, cells have lines between them, as those in the DOM do. */
const RULED_CELL = 9;

export const hasRules = (frame: Frame): boolean =>
  AXES.every((axis) => frame[axis].cell >= RULED_CELL);

/** Paints what lies over the cells: the lines between them, and the selection. */
export function paintMarks(
  context: CanvasRenderingContext2D,
  frame: Frame,
  theme: Theme,
  selected: readonly CellRange[] = [],
): void {
  const { rows, columns } = cellAreaOf(frame);
  context.save();
  usePixels(context, frame);
  clipTo(context, columns.start, rows.start, context.canvas.width, context.canvas.height);
  context.fillStyle = theme.background;
  if (hasRules(frame)) paintRules(context, frame);
  useCssPixels(context, frame);
  for (const range of selected) paintSelection(context, frame, range, theme);
  context.restore();
}

function paintRules(context: CanvasRenderingContext2D, frame: Frame): void {
  const { width, height } = context.canvas;
  context.globalAlpha = 0.4;
  for (const axis of AXES) {
    const { start, end } = visibleIn(frame[axis]);
    for (let index = start + 1; index <= end; index++) {
      const at = pixelOf(frame, axis, index) - 1;
      if (axis === 'rows') context.fillRect(0, at, width, 1);
      else context.fillRect(at, 0, 1, height);
    }
  }
  context.globalAlpha = 1;
}

/** Draws a light and a dark outline, so that one shows on any colour. A tint would look like data. */
function paintSelection(
  context: CanvasRenderingContext2D,
  frame: Frame,
  range: CellRange,
  theme: Theme,
): void {
  const [from, to] = (['start', 'end'] as const).map((end) =>
    // A canvas loses precision far outside itself.
    pair((axis) =>
      Math.max(-9, Math.min(edgeOf(frame[axis], range[axis][end]), frame[axis].end + 9)),
    ),
  );
  for (const [color, width] of [
    [theme.background, 4],
    [theme.accent, 2],
  ] as const) {
    context.strokeStyle = color;
    context.lineWidth = width;
    context.strokeRect(from.columns, from.rows, to.columns - from.columns, to.rows - from.rows);
  }
}
