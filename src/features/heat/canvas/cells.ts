import { AXES, pair, type Pair } from '../../../model/pair.js';
import { pixelOf, visibleIn, type Frame } from './frame.js';
import type { Tile } from './tile.js';
import type { Tiles } from './tiles.js';

type Box = [x: number, y: number, width: number, height: number];

/** The last pixel of a tile may stand for fewer lines than the others, yet is as large. */
function boxOf(frame: Frame, tile: Tile): Box {
  const { start, level, image } = tile;
  // An old picture may be of fewer lines than the tile has now.
  const size = image ? { rows: image.height, columns: image.width } : tile.size;
  const from = pair((axis) => pixelOf(frame, axis, start[axis]));
  const to = pair((axis) => pixelOf(frame, axis, start[axis] + size[axis] * level.step[axis]));
  return [from.columns, from.rows, to.columns - from.columns, to.rows - from.rows];
}

const isSameLevel = (a: Tile, b: Tile): boolean =>
  AXES.every((axis) => a.level.step[axis] === b.level.step[axis]);

const isInView = (frame: Frame, tile: Tile): boolean =>
  AXES.every((axis) => {
    const { start, end } = visibleIn(frame[axis]);
    return tile.start[axis] < end && tile.end[axis] > start;
  });

/** Draws tiles at any size. Only a canvas can be scaled, so each passes through one. */
export function stretchTiles(
  context: CanvasRenderingContext2D,
  frame: Frame,
  tiles: readonly Tile[],
): void {
  const canvas = document.createElement('canvas');
  context.imageSmoothingEnabled = false;
  for (const tile of tiles) {
    if (!tile.image) continue;
    Object.assign(canvas, { width: tile.image.width, height: tile.image.height });
    canvas.getContext('2d')?.putImageData(tile.image, 0, 0);
    context.drawImage(canvas, ...boxOf(frame, tile));
  }
}

/** Where tiles in view have never been filled, draws those of another level behind them. */
export function paintStandIns(context: CanvasRenderingContext2D, frame: Frame, tiles: Tiles): void {
  const missing = tiles.wanted.filter((tile) => !tile.filledAt);
  if (!missing.length) return;
  const standIns = tiles.standIns.filter((tile) => isInView(frame, tile));
  context.save();
  context.beginPath();
  for (const tile of missing) context.rect(...boxOf(frame, tile));
  context.clip();
  context.globalCompositeOperation = 'destination-over';
  stretchTiles(
    context,
    frame,
    standIns.filter((tile) => isSameLevel(tile, standIns[0])),
  );
  context.restore();
}

/** Copies the tiles in view to a frame that has their own pixels. */
export function copyTiles(context: CanvasRenderingContext2D, frame: Frame, tiles: Tiles): void {
  for (const tile of tiles.wanted) {
    const [x, y] = boxOf(frame, tile);
    if (tile.image) context.putImageData(tile.image, x, y);
  }
}

/** The same for the pixel of one cell. */
export function copyPixel(
  context: CanvasRenderingContext2D,
  frame: Frame,
  tiles: Tiles,
  cell: Pair<number>,
): void {
  const tile = tiles.wanted.find((one) => one.has(cell));
  if (!tile?.image) return;
  const [x, y] = boxOf(frame, tile);
  const { rows, columns } = tile.pixelOf(cell);
  context.putImageData(tile.image, x, y, columns, rows, 1, 1);
}
