import { AXES } from '../../../model/pair.js';
import { sizeOf } from '../../../model/span.js';
import type { Shown } from '../../../render/shown.js';
import type { Theme } from '../color/theme.js';
import { paintStandIns, stretchTiles } from './cells.js';
import { cellAreaOf, clipTo, usePixels, type Frame } from './frame.js';
import { Labels } from './labels.js';
import { paintMarks } from './marks.js';
import type { Tiles } from './tiles.js';

/** Paints the cells and their labels on one canvas, for a file or for paper. */
export function paintFlat(
  context: CanvasRenderingContext2D,
  frame: Frame,
  { tiles, theme, shown }: { tiles: Tiles; theme: Theme; shown: Shown },
): void {
  const { rows, columns } = cellAreaOf(frame);
  context.save();
  usePixels(context, frame);
  clipTo(context, columns.start, rows.start, sizeOf([columns]), sizeOf([rows]));
  stretchTiles(context, frame, tiles.wanted);
  paintStandIns(context, frame, tiles);
  context.restore();
  context.globalCompositeOperation = 'destination-over';
  context.fillStyle = theme.background;
  context.fillRect(0, 0, context.canvas.width, context.canvas.height);
  context.globalCompositeOperation = 'source-over';
  paintMarks(context, frame, theme);
  const labels = new Labels(context, frame, shown, theme);
  for (const axis of AXES) labels.paint(axis, tiles.loadedStep?.[axis]);
}
