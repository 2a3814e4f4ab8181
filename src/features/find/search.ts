import { discard } from '../../model/discard.js';
import { groupsOf } from '../../model/groups.js';
import { createNotifier } from '../../model/notifier.js';
import { isPromiseLike } from '../../model/promise.js';
import { countWhile } from '../../model/search.js';
import type { AxisName } from '../../model/source.js';
import { textOf } from '../../model/text.js';
import { HEADER } from '../../render/line.js';
import type { Shown } from '../../render/shown.js';
import type { Matcher } from './matcher.js';
import { isRemote, type Region } from './region.js';

const MAX_MATCHES = 100_000;

/** Outside `remote`, each cell that is a promise may be a request of its own. */
const MAX_PROMISES = 2_000;

/** The ms of work after which the page gets a turn. */
const SLICE = 10;

/** The cells that are read between two looks at the clock, and that are waited for together. */
const BATCH = 64;

/** An item, by its indexes with every page and group open. -1 is the header. */
export interface Match {
  readonly rows: number;
  readonly columns: number;
  /** For a group's header, its level. The indexes are then those of its first line's header. */
  readonly level?: number;
}

/** Reading order. A group's header comes before its line's. */
export const compare = (a: Match, b: Match): number =>
  a.rows - b.rows ||
  a.columns - b.columns ||
  (a.level ?? Number.MAX_VALUE) - (b.level ?? Number.MAX_VALUE);

/** Looks through a region in reading order, in slices, and collects the matches. */
export class Search {
  readonly matches: Match[] = [];
  readonly input: Shown;
  /** What it looks through. It is cut short if a limit is reached on the way. */
  region: Region;
  state: 'running' | 'done' | 'cancelled' = 'running';
  /** Whether it has had to wait for cells. */
  hasWaited = false;
  readonly #matcher: Matcher;
  readonly #isCovered: (match: Match) => boolean;
  readonly #notifier = createNotifier<undefined>();
  /** For each axis, the groups of the line before. */
  readonly #groups = { rows: [] as string[], columns: [] as string[] };
  #awaited: PromiseLike<unknown>[] = [];
  #promises = 0;
  #sliceEnd = performance.now() + SLICE;

  /** Hears of its progress, and of its end. */
  readonly subscribe = this.#notifier.subscribe;

  constructor(
    input: Shown,
    region: Region,
    matcher: Matcher,
    isCovered: (match: Match) => boolean,
  ) {
    this.input = input;
    this.region = region;
    this.#matcher = matcher;
    this.#isCovered = isCovered;
  }

  /** Rejects if an axis cannot be read. */
  async run(): Promise<void> {
    try {
      await this.#scan();
    } finally {
      this.#end('done');
    }
  }

  cancel(): void {
    this.#awaited.forEach(discard);
    this.#end('cancelled');
  }

  /** How many matches come before this place. */
  countBefore(place: Match): number {
    return countWhile(this.matches.length, (at) => compare(this.matches[at], place) < 0);
  }

  /** The nearest match in one direction, going round at the end. It waits only as long as it must. */
  async step(
    from: Match,
    direction: 1 | -1,
    { inclusive = false } = {},
  ): Promise<Match | undefined> {
    const { matches } = this;
    while (this.state !== 'cancelled') {
      const before = this.countBefore(from);
      const isOnMatch = !!matches[before] && !compare(matches[before], from);
      const index = direction < 0 ? before - 1 : before + Number(isOnMatch && !inclusive);
      if (this.state === 'done') return matches.at(index % matches.length);
      if (matches[index] && matches[before]) return matches[index];
      await new Promise<void>((resolve) => {
        const stop = this.subscribe(() => (stop(), resolve()));
      });
    }
    return undefined;
  }

  #end(state: 'done' | 'cancelled'): void {
    if (this.state !== 'running') return;
    this.state = state;
    this.#notifier.tell(undefined);
  }

  async #scan(): Promise<void> {
    const { input, matches } = this;
    const { rows, columns } = this.region;
    const most = isRemote(input) ? Infinity : MAX_PROMISES;
    const headers: unknown[] = [];
    if (this.#matcher.header(input.source.corner)) matches.push({ rows: HEADER, columns: HEADER });

    for (let row = HEADER; row < rows.end; row = Math.max(row + 1, rows.start)) {
      const header = row === HEADER ? undefined : input.lines.rows.at(row);
      const cells: Match[] = [];
      for (let start = columns.start; start < columns.end; start += BATCH) {
        const end = Math.min(columns.end, start + BATCH);
        const work =
          row === HEADER
            ? this.#scanHeaders(start, end, headers)
            : this.#scanCells(row, header, start, end, headers, cells);
        if (work) await work;
        // The clock costs as much as a short row does.
        if ((start > columns.start || row % 16 === 0) && performance.now() > this.#sliceEnd)
          await this.#pause();
        if (this.state !== 'running') return;
      }
      if (row === HEADER) continue;
      // A remote header comes with its cells, so it is read after them.
      this.#scanHeader('rows', row, this.hasWaited ? input.lines.rows.at(row) : header);
      for (const match of cells.sort(compare)) if (!this.#isCovered(match)) matches.push(match);
      if (matches.length >= MAX_MATCHES || this.#promises >= most) {
        this.region = { columns, rows: { start: rows.start, end: row + 1 } };
        return;
      }
    }
  }

  /** Adds the headers of these columns to `headers`, and looks through them. */
  async #scanHeaders(start: number, end: number, headers: unknown[]): Promise<void> {
    const { input, region } = this;
    const { rows, columns } = input.lines;
    for (let column = start; column < end; column++) {
      if (isRemote(input) && rows.length) {
        const row = region.rows.start;
        const cell = this.#read(row, rows.at(row), column, columns.at(column));
        if (isPromiseLike(cell)) await this.#wait([cell]);
        if (this.state !== 'running') return;
      }
      headers.push(columns.at(column));
      this.#scanHeader('columns', column, headers.at(-1));
    }
  }

  #scanHeader(axis: AxisName, index: number, header: unknown): void {
    const place = (): Match => ({ rows: HEADER, columns: HEADER, [axis]: index });
    const path = groupsOf(this.input.source, axis)?.(header);
    if (path) {
      const labels = path.map(textOf);
      const firstNew = labels.findIndex((label, level) => label !== this.#groups[axis][level]);
      this.#groups[axis] = labels;
      for (let level = firstNew; level >= 0 && level < path.length; level++) {
        if (this.#matcher.header(path[level])) this.matches.push({ ...place(), level });
      }
    }
    if (this.#matcher.header(header)) this.matches.push(place());
  }

  /** Adds the matching cells of a part of one row to `found`. Gives a promise if it has to wait. */
  #scanCells(
    row: number,
    header: unknown,
    start: number,
    end: number,
    headers: readonly unknown[],
    found: Match[],
  ): Promise<void> | undefined {
    const first = this.region.columns.start;
    let waiting: Map<number, PromiseLike<unknown>> | undefined;
    for (let column = start; column < end; column++) {
      const value = this.#read(row, header, column, headers[column - first]);
      if (isPromiseLike(value)) (waiting ??= new Map()).set(column, value);
      else if (this.#matcher.cell(value, header, headers[column - first]))
        found.push({ rows: row, columns: column });
    }
    if (!waiting) return undefined;
    return this.#wait([...waiting.values()]).then((values) => {
      [...waiting.keys()].forEach((column, at) => {
        if (this.#matcher.cell(values[at], header, headers[column - first]))
          found.push({ rows: row, columns: column });
      });
    });
  }

  /** A cell that fails holds nothing. Showing it reports the error. */
  #read(rowIndex: number, row: unknown, columnIndex: number, column: unknown): unknown {
    try {
      return this.input.source.cell(row, column, rowIndex, columnIndex);
    } catch {
      return undefined;
    }
  }

  async #wait(promises: PromiseLike<unknown>[]): Promise<unknown[]> {
    this.hasWaited = true;
    this.#promises += promises.length;
    this.#awaited = promises;
    this.#notifier.tell(undefined);
    const outcomes = await Promise.allSettled(promises);
    this.#awaited = [];
    return outcomes.map((outcome) => (outcome.status === 'fulfilled' ? outcome.value : undefined));
  }

  async #pause(): Promise<void> {
    this.#notifier.tell(undefined);
    await new Promise((resolve) => setTimeout(resolve));
    this.#sliceEnd = performance.now() + SLICE;
  }
}
