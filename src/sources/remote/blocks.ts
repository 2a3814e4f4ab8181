import { createNotifier } from '../../model/notifier.js';
import { AXES, pair, type Pair } from '../../model/pair.js';
import type { AxisName } from '../../model/source.js';
import { textOf } from '../../model/text.js';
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
  error?: Error;
}

const MAX_AWAITED_BANDS = 1000;

/** What is known of a remote matrix, in every order that it is shown in, and what is on its way. */
export class Blocks {
  readonly notifier = createNotifier();
  counts: Pair<number> | undefined;
  readonly #load: Load;
  readonly #size: Pair<number>;
  readonly #limit: number;
  /** The least recently read come first. */
  readonly #blocks = new Map<string, Block>();
  /** The bands whose headers were read before they had come. */
  readonly #awaited = new Set<string>();
  #sent = 0;
  #newestLanded = 0;

  constructor(load: Load, size: Pair<number>, limit: number) {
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
    let outdated: unknown;
    for (const { bands, fresh, flight, error, reply } of this.#blocks.values()) {
      const header = bands[axis] === band ? reply?.[axis][index % this.#size[axis]] : undefined;
      if (header !== undefined && fresh && !flight && !error) return header;
      outdated = header ?? outdated;
    }
    this.#awaited.delete(band);
    const [oldest] = this.#awaited.add(band);
    if (this.#awaited.size > MAX_AWAITED_BANDS) this.#awaited.delete(oldest);
    return outdated;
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
    try {
      // Called later, so that a load() that throws fails just like one that rejects.
      const reply = await Promise.resolve().then(() => this.#load(block.request, signal));
      signal.throwIfAborted();
      const counts = checkReply(reply, block.request);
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
      if (!signal.aborted) this.#land(block, !before || before !== this.counts);
    }
  }

  #land(block: Block, recounted: boolean): void {
    block.flight = undefined;
    for (const [key, other] of this.#blocks) {
      if (this.#blocks.size <= this.#limit) break;
      if (!other.flight && other !== block) this.#blocks.delete(key);
    }
    // Overtaken by a change, it is shown first and then replaced, so a busy feed cannot starve it.
    if (!block.fresh) return void setTimeout(() => this.expire(() => false));
    if (recounted) this.#tellAll();
    for (const axis of AXES) {
      if (block.error || !this.#awaited.delete(block.bands[axis])) continue;
      block.reply?.[axis].forEach((_, offset) =>
        this.notifier.tell({ type: 'line', axis, index: block.request[axis].start + offset }),
      );
    }
  }
}
