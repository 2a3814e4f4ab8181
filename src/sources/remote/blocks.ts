import { GONE, NOT_LOADED } from '../../model/identity.js';
import { createNotifier } from '../../model/notifier.js';
import { AXES, pair, type Pair } from '../../model/pair.js';
import type { AxisName } from '../../model/source.js';
import { textOf } from '../../model/text.js';
import { idsOf, type KeyOf } from './ids.js';
import { checkReply, type Load, type RemoteReply, type RemoteRequest } from './protocol.js';

export type Sort = RemoteRequest['sort'];

/** A request under way. It is aborted once nobody waits for it. */
interface Flight {
  readonly controller: AbortController;
  readonly waiting: Set<unknown>;
  readonly landed: Promise<RemoteReply>;
}

interface Block {
  /** Names the lines that it spans on each axis. Blocks in one band have the same headers. */
  readonly bands: Pair<string>;
  readonly request: RemoteRequest;
  /** Its reply or error, come or coming, was asked for after the last change. */
  fresh?: boolean;
  flight?: Flight;
  reply?: RemoteReply;
  /** The id of each header of the reply. */
  ids?: Pair<readonly (string | undefined)[]>;
  error?: Error;
}

const MAX_AWAITED_BANDS = 1000;

const isCurrent = ({ fresh, flight, error }: Block): boolean => !!fresh && !flight && !error;

/** What is known of a remote matrix, in every order that it is shown in, and what is on its way. */
export class Blocks {
  readonly notifier = createNotifier();
  counts: Pair<number> | undefined;
  readonly #load: Load;
  readonly #size: Pair<number>;
  readonly #limit: number;
  readonly #keyOf: Pair<KeyOf>;
  /** The least recently read come first. */
  readonly #blocks = new Map<string, Block>();
  /** The bands whose headers were read before they had come. */
  readonly #awaited = new Set<string>();
  #sent = 0;
  #newestLanded = 0;

  constructor(load: Load, size: Pair<number>, limit: number, keyOf: Pair<KeyOf>) {
    this.#keyOf = keyOf;
    this.#load = load;
    this.#size = size;
    this.#limit = limit;
  }

  /** 0 until the first reply, which this asks for. Throws if that failed. */
  count(axis: AxisName, sort: Sort): number {
    if (!this.counts) this.#read({ rows: 0, columns: 0 }, sort).flight?.waiting.add(this);
    return this.counts?.[axis] ?? 0;
  }

  /** Never loads: headers come with their cells. Until then, an outdated one is better than none. */
  header(axis: AxisName, index: number, sort: Sort): unknown {
    const band = this.#band(axis, index, sort);
    const offset = index % this.#size[axis];
    const block = this.#headerBlock(axis, band, offset);
    if (!block || !isCurrent(block)) {
      this.#awaited.delete(band);
      const [oldest] = this.#awaited.add(band);
      if (this.#awaited.size > MAX_AWAITED_BANDS) this.#awaited.delete(oldest);
    }
    return block?.reply?.[axis][offset];
  }

  /** The id of the line that `header` gives, if it has one. */
  idAt(axis: AxisName, index: number, sort: Sort): string | undefined {
    const offset = index % this.#size[axis];
    return this.#headerBlock(axis, this.#band(axis, index, sort), offset)?.ids?.[axis][offset];
  }

  /** Where the line with this id is in this order: an index, `GONE` or `NOT_LOADED`. */
  indexOf(axis: AxisName, id: string, sort: Sort): number {
    const count = this.counts?.[axis] ?? 0;
    const currentBands = new Set<string>();
    let outdated: number | undefined;
    for (const block of this.#blocks.values()) {
      const { start } = block.request[axis];
      if (start >= count || block.bands[axis] !== this.#band(axis, start, sort)) continue;
      if (isCurrent(block)) currentBands.add(block.bands[axis]);
      const index = start + (block.ids?.[axis].indexOf(id) ?? -1);
      if (index < start || index >= count || this.idAt(axis, index, sort) !== id) continue;
      if (isCurrent(block)) return index;
      outdated = index;
    }
    const isAllKnown = this.counts && currentBands.size * this.#size[axis] >= count;
    return outdated ?? (isAllKnown ? GONE : NOT_LOADED);
  }

  cell(at: Pair<number>, sort: Sort): unknown {
    const block = this.#read(at, sort);
    const { flight } = block;
    const pick = (reply?: RemoteReply): unknown =>
      reply?.cells[at.rows % this.#size.rows]?.[at.columns % this.#size.columns];
    if (!flight) return pick(block.reply);

    const value = flight.landed.then(pick);
    // Whoever asked may have left by the time it fails.
    value.catch(() => {});
    flight.waiting.add(value);
    const abandon = (): void => {
      if (!flight.waiting.delete(value) || flight.waiting.size) return;
      // A cell that is read again is abandoned first, so the verdict waits for the task to end.
      setTimeout(() => {
        if (flight.waiting.size || block.flight !== flight) return;
        block.flight = block.fresh = undefined;
        flight.controller.abort();
      });
    };
    return Object.assign(value, { abandon });
  }

  /** Has the chosen blocks loaded again when they are next read. */
  expire(chosen: (block: Block) => unknown): void {
    for (const block of this.#blocks.values()) if (chosen(block)) block.fresh = false;
    // An empty matrix has no cell whose reading would bring new counts.
    if (!this.counts?.rows || !this.counts.columns) this.counts = undefined;
    this.#tellAll();
  }

  #tellAll(): void {
    this.notifier.tell({ type: 'all' });
  }

  #band(axis: AxisName, index: number, sort: Sort): string {
    return JSON.stringify([axis, Math.floor(index / this.#size[axis]), sort[axis]]);
  }

  /** The block of a band that best knows the header at this offset. */
  #headerBlock(axis: AxisName, band: string, offset: number): Block | undefined {
    let outdated: Block | undefined;
    for (const block of this.#blocks.values()) {
      if (block.bands[axis] !== band || block.reply?.[axis][offset] === undefined) continue;
      if (isCurrent(block)) return block;
      outdated = block;
    }
    return outdated;
  }

  /** Whether a reply puts other lines in the places that were known for its bands. */
  #movesLines({ bands }: Block, ids: Block['ids']): boolean {
    return AXES.some((axis) =>
      this.#headerBlock(axis, bands[axis], 0)?.ids?.[axis].some((id, at) => id !== ids?.[axis][at]),
    );
  }

  #read(at: Pair<number>, sort: Sort): Block {
    const bands = pair((axis) => this.#band(axis, at[axis], sort));
    const key = bands.rows + bands.columns;
    const spans = pair((axis) => {
      const start = at[axis] - (at[axis] % this.#size[axis]);
      return { start, end: start + this.#size[axis] };
    });
    const block = this.#blocks.get(key) ?? { bands, request: { ...spans, sort } };
    this.#blocks.delete(key);
    this.#blocks.set(key, block);

    const outgrown = AXES.some((axis) => {
      const held = spans[axis].start + (block.reply?.[axis].length ?? Infinity);
      return !block.error && at[axis] >= held && at[axis] < (this.counts?.[axis] ?? 0);
    });
    if (!block.flight && (!block.fresh || outgrown)) this.#send(block);
    if (block.error) throw block.error;
    return block;
  }

  #send(block: Block): void {
    const controller = new AbortController();
    const landed = this.#receive(block, controller.signal);
    landed.catch(() => {});
    block.flight = { controller, landed, waiting: new Set() };
    block.fresh = true;
    block.error = undefined;
  }

  async #receive(block: Block, signal: AbortSignal): Promise<RemoteReply> {
    const serial = ++this.#sent;
    const before = this.counts;
    let movesLines = false;
    try {
      // Called later, so that a load() that throws fails just like one that rejects.
      const reply = await Promise.resolve().then(() => this.#load(block.request, signal));
      signal.throwIfAborted();
      const counts = checkReply(reply, block.request);
      const ids = pair((axis) => idsOf(reply[axis], this.#keyOf[axis]));
      movesLines = this.#movesLines(block, ids);
      block.ids = ids;
      if (!this.counts || serial > this.#newestLanded) {
        this.#newestLanded = serial;
        if (AXES.some((axis) => counts[axis] !== this.counts?.[axis])) this.counts = counts;
      }
      return (block.reply = reply);
    } catch (cause) {
      signal.throwIfAborted();
      const retry = (): void => this.expire(({ error }) => error);
      throw (block.error = Object.assign(new Error(textOf(cause), { cause }), { retry }));
    } finally {
      if (!signal.aborted) this.#land(block, movesLines || !before || before !== this.counts);
    }
  }

  #land(block: Block, changesAxes: boolean): void {
    block.flight = undefined;
    for (const [key, other] of this.#blocks) {
      if (this.#blocks.size <= this.#limit) break;
      if (!other.flight && other !== block) this.#blocks.delete(key);
    }
    // Overtaken by a change, it is shown first and then replaced, so a busy feed cannot starve it.
    if (!block.fresh) return void setTimeout(() => this.expire(() => false));
    if (changesAxes) this.#tellAll();
    for (const axis of AXES) {
      if (block.error || !this.#awaited.delete(block.bands[axis])) continue;
      block.reply?.[axis].forEach((_, offset) =>
        this.notifier.tell({ type: 'line', axis, index: block.request[axis].start + offset }),
      );
    }
  }
}
