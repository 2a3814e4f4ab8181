import { AXES, pair, type Pair } from '../../../model/pair.js';
import type { CellRange } from '../../feature.js';
import type { Theme } from '../color/theme.js';
import { clipTo, edgeOf, useCssPixels, usePixels, visibleIn, type Frame } from './frame.js';
import type { Tile } from './tile.js';
import type { Tiles } from './tiles.js';

/** From these px up, cells have lines between them, as those in the DOM do. */
const RULED_CELL = 9;

export type Box = [x: number, y: number, width: number, height: number];

/** The box of some lines in the canvas's pixels, so that neighbours meet with no seam. */
export function boxOf(frame: Frame, start: Pair<number>, end: Pair<number>): Box {
  const [from, to] = [start, end].map((lines) =>
    pair((axis) => Math.round(edgeOf(frame[axis], lines[axis]) * frame.density)),
  );
  return [from.columns, from.rows, to.columns - from.columns, to.rows - from.rows];
}

/** The last pixel of a tile may stand for fewer lines than the others, yet is as large. */
function boxOfTile(frame: Frame, { start, size, level }: Tile): Box {
  return boxOf(
    frame,
    start,
    pair((axis) => start[axis] + size[axis] * level.step[axis]),
  );
}

/** Paints the cells and the selection. With `only`, the rest of the canvas stays as it is. */
export function paintCells(
  context: CanvasRenderingContext2D,
  frame: Frame,
  { tiles, theme, selected }: { tiles: Tiles; theme: Theme; selected: readonly CellRange[] },
  only?: Box,
): void {
  const { width, height } = context.canvas;
  const corner = pair((axis) => Math.round(frame[axis].start * frame.density));
  context.save();
  usePixels(context, frame);
  clipTo(context, corner.columns, corner.rows, width, height);
  if (only) clipTo(context, ...only);
  context.fillStyle = theme.background;
  context.clearRect(0, 0, width, height);
  context.fillRect(0, 0, width, height);
  context.imageSmoothingEnabled = false;

  const draw = (tile: Tile): void => context.drawImage(tile.canvas, ...boxOfTile(frame, tile));
  const missing = tiles.wanted.filter((tile) => !tile.isDrawn);
  context.save();
  const [x, y, across, down] = boxOf(
    frame,
    pair(() => 0),
    pair((axis) => frame[axis].count),
  );
  const spare = pair((axis) => (frame[axis].cell * frame.density < 1 ? 2 : 0));
  clipTo(context, 0, 0, x + across + spare.columns, y + down + spare.rows);
  for (const tile of tiles.wanted) if (tile.isDrawn) draw(tile);
  if (missing.length) {
    context.beginPath();
    for (const tile of missing) context.rect(...boxOfTile(frame, tile));
    context.clip();
    const { standIns } = tiles;
    for (const tile of standIns) if (isSameLevel(tile, standIns[0])) draw(tile);
  }
  context.restore();

  if (AXES.every((axis) => frame[axis].cell >= RULED_CELL)) paintRules(context, frame);
  useCssPixels(context, frame);
  for (const range of selected) paintSelection(context, frame, range, theme);
  context.restore();
}

const isSameLevel = (a: Tile, b: Tile): boolean =>
  AXES.every((axis) => a.level.step[axis] === b.level.step[axis]);

function paintRules(context: CanvasRenderingContext2D, frame: Frame): void {
  const { width, height } = context.canvas;
  context.globalAlpha = 0.4;
  for (const axis of AXES) {
    const { start, end } = visibleIn(frame[axis]);
    for (let index = start + 1; index <= end; index++) {
      const at = Math.round(edgeOf(frame[axis], index) * frame.density) - 1;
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
