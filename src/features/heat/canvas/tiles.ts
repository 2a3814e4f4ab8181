import { clamp } from '../../../layout/axis-layout.js';
import { isPartlyLoaded } from '../../../model/lines.js';
import { AXES, pair, type Pair } from '../../../model/pair.js';
import { sizeOf } from '../../../model/span.js';
import { Pacer } from '../../../model/work.js';
import type { Coloring } from '../color/coloring.js';
import type { Settings } from '../settings.js';
import { visibleIn, type Frame } from './frame.js';
import { Tile, type Level } from './tile.js';

/** The pixels along a tile, and how many tiles are kept: about 50 MB. */
const EDGE = 256;
const KEPT = 200;

/** A view of more remote cells than this shows a coarse sample, of so many lines each way. */
const MAX_REMOTE_CELLS = 100_000;
const REMOTE_SAMPLE = 8;

/** How many replies one view waits for. They are asked for one at a time. */
const MAX_REQUESTS = 100;

/** A promise that settles within these ms has cost no request. */
const INSTANT = 2;

/** The ms between two paints of a view whose tiles are still being filled. */
const PROGRESS_INTERVAL = 150;

const powerOfTwoFrom = (least: number): number => 2 ** Math.max(0, Math.ceil(Math.log2(least)));

/**
 * The picture of the cells, in tiles that are kept, so that a pan or a zoom only copies them. A
 * tile's pixel is never smaller than the screen's, so no scaling can lose one.
 */
export class Tiles {
  reduce: Settings['reduce'] = 'mean';
  /** The tiles in view. */
  wanted: Tile[] = [];
  /** Settles when they have been filled, as far as they will be. */
  ready: Promise<void> | undefined;
  readonly #coloring: Coloring;
  readonly #onProgress: () => void;
  readonly #kept = new Map<string, Tile>();
  #counts = pair(() => 0);
  #origin = pair(() => 0);
  #scales: Coloring['scales'];
  #filled = 0;
  #requests = 0;
  #view = '';

  constructor(coloring: Coloring, onProgress: () => void) {
    this.#coloring = coloring;
    this.#onProgress = onProgress;
  }

  /** The lines in one pixel of the tiles in view. */
  get step(): Pair<number> | undefined {
    return this.wanted[0]?.level.step;
  }

  /** Whether the view leaves cells out. */
  get isSample(): boolean {
    const { step } = this;
    const isCoarse = !!step && AXES.some((axis) => step[axis] > 1);
    return !!this.#coloring.scales?.field.sampled && (isCoarse || this.#requests >= MAX_REQUESTS);
  }

  /** A sample of a remote source has loaded only every so many lines, headers included. */
  get loadedStep(): Pair<number> | undefined {
    return this.#coloring.scales?.field.isRemote ? this.step : undefined;
  }

  /** Tiles of other levels, the coarsest first, which can stand in for those not yet filled. */
  get standIns(): Tile[] {
    const cellsIn = ({ level }: Tile): number => level.step.rows * level.step.columns;
    const others = [...this.#kept.values()].filter(
      (tile) => tile.filledAt && !this.wanted.includes(tile),
    );
    return others.sort((a, b) => cellsIn(b) - cellsIn(a));
  }

  /** The old pictures of the tiles in view, and their stand-ins, stay until the new ones are ready. */
  invalidate(): void {
    const needsStandIns = this.wanted.some((tile) => !tile.filledAt);
    for (const [key, tile] of this.#kept) {
      tile.isCurrent = false;
      tile.filling = undefined;
      if (!needsStandIns && !this.wanted.includes(tile)) this.#kept.delete(key);
    }
  }

  clear(): void {
    this.#kept.clear();
    this.wanted = [];
    this.#requests = 0;
  }

  /** Paints the pixel of one cell again, in each tile that has it. */
  update(cell: Pair<number>): void {
    for (const tile of this.#kept.values()) {
      if (!tile.has(cell)) continue;
      if (tile.isCurrent) tile.update(this.#coloring, this.reduce, cell);
      else tile.filling = undefined;
    }
  }

  /** Picks the tiles for a view, and fills them for at most `budget` ms. The rest follows in slices. */
  prepare(frame: Frame, budget: number): void {
    const field = this.#coloring.scales?.field;
    if (!field) return this.clear();
    // Lines that have just been added may not have been read yet.
    const counts = pair((axis) =>
      clamp(field.size[axis] - this.#coloring.origin[axis], 0, frame[axis].count),
    );
    const { origin, scales } = this.#coloring;
    const hasOtherLines = AXES.some(
      (axis) => counts[axis] < this.#counts[axis] || origin[axis] !== this.#origin[axis],
    );
    // Another remote source may never be read whole, so nothing of the last may stay.
    if (hasOtherLines || (field.isRemote && scales !== this.#scales)) this.clear();
    this.#counts = counts;
    this.#origin = origin;
    this.#scales = scales;
    this.#pick(frame, field.isRemote);
    const deadline = performance.now() + budget;
    // Cells that must be asked for may be slow, so they are never read during a draw.
    while (!field.sampled && this.#next && performance.now() < deadline) this.#advance(this.#next);
    if (this.#next) this.ready ??= this.#fillLater();
  }

  /** The one that has waited longest, so that all get their turn while the source keeps changing. */
  get #next(): Tile | undefined {
    if (!this.#coloring.scales || this.#requests >= MAX_REQUESTS) return undefined;
    let next: Tile | undefined;
    for (const tile of this.wanted) {
      if (!tile.isCurrent && (!next || tile.filledAt < next.filledAt)) next = tile;
    }
    return next;
  }

  #advance(tile: Tile): Promise<unknown> | undefined {
    const { done, value } = (tile.filling ??= tile.fill(this.#coloring, this.reduce)).next();
    if (done)
      Object.assign(tile, { isCurrent: true, filling: undefined, filledAt: ++this.#filled });
    return value ?? undefined;
  }

  async #fillLater(): Promise<void> {
    const pacer = new Pacer({});
    let shownAt = performance.now();
    // The caller stores this promise before the loop can end and clear it.
    await undefined;
    for (let tile = this.#next; tile; tile = this.#next) {
      const reply = this.#advance(tile);
      if (reply) {
        const asked = performance.now();
        const lines = this.#coloring.scales?.field.shown.lines.rows;
        await reply;
        if (performance.now() - asked > INSTANT || (lines && isPartlyLoaded(lines)))
          this.#requests++;
      }
      if (reply || (tile.isCurrent && performance.now() - shownAt > PROGRESS_INTERVAL)) {
        shownAt = performance.now();
        this.#onProgress();
      }
      await pacer.pause(0);
    }
    this.ready = undefined;
    this.#onProgress();
  }

  #pick(frame: Frame, isRemote: boolean): void {
    const visible = pair((axis) => visibleIn({ ...frame[axis], count: this.#counts[axis] }));
    const lines = pair((axis) => sizeOf([visible[axis]]));
    const isCoarse = isRemote && lines.rows * lines.columns > MAX_REMOTE_CELLS;
    const level: Level = {
      step: pair((axis) =>
        powerOfTwoFrom(
          isCoarse ? lines[axis] / REMOTE_SAMPLE : 1 / (frame[axis].cell * frame.density),
        ),
      ),
      // Small tiles ask for little that is out of view.
      edge: isCoarse ? 2 : isRemote ? 32 : EDGE,
    };
    const starts = pair((axis) => {
      const span = level.edge * level.step[axis];
      const first = Math.floor(visible[axis].start / span);
      const length = Math.ceil(visible[axis].end / span) - first;
      return Array.from({ length }, (_, at) => (first + at) * span);
    });
    const view = JSON.stringify([level, starts]);
    if (view !== this.#view) this.#requests = 0;
    this.#view = view;

    this.wanted = starts.rows.flatMap((rows) =>
      starts.columns.map((columns) => {
        const key = [level.edge, level.step.rows, level.step.columns, rows, columns].join();
        const tile = this.#kept.get(key) ?? new Tile(level, { rows, columns });
        tile.growTo(this.#counts);
        // The map is in the order of use.
        this.#kept.delete(key);
        this.#kept.set(key, tile);
        return tile;
      }),
    );
    for (const key of this.#kept.keys()) {
      if (this.#kept.size <= Math.max(KEPT, this.wanted.length)) break;
      this.#kept.delete(key);
    }
  }
}
