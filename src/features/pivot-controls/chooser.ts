import { isPromiseLike } from '../../model/promise.js';
import { AXES } from '../../model/pair.js';
import type { MatrixSource, SortKey } from '../../model/source.js';
import {
  descriptionOf,
  isOpen,
  plainDescription,
  type Description,
  type PivotOptions,
} from '../../pivot/description.js';
import type { PivotSource } from '../../pivot/source.js';
import { snapshotOf } from '../../views/relay.js';
import { findSortLine } from '../../views/sort-line.js';
import type { FeatureHost, SourceProvider, StateSlice } from '../feature.js';

/** A description as text, without its language. Undefined if it has functions, which text cannot hold. */
function serialise(description: Description): string | undefined {
  try {
    return JSON.stringify(plainDescription({ ...description, locale: undefined }));
  } catch {
    return undefined;
  }
}

const NO_PIVOT =
  '"pivot-controls" needs a pivot. Use "src", or a source from pivot() or remotePivot().';

/** Stands in for the page's pivot with the one that the user has chosen. */
export class Chooser implements SourceProvider, StateSlice {
  readonly name = 'pivot';
  /** Why the last choice is not on show. */
  failure: { readonly error: unknown } | undefined;
  readonly #host: FeatureHost;
  readonly #onChange: () => void;
  /** The page's pivot. It is kept while another is loading, to compare the two. */
  #base: PivotSource | undefined;
  #hasBase = false;
  /** Whether the page's source is no pivot. */
  #isRefused = false;
  /** The last choice, and the last that worked. */
  #wanted: Description | undefined;
  #applied: Description | undefined;
  #shown: PivotSource | undefined;
  #job: AbortController | undefined;
  #isStale = false;
  /** Whether the choice comes from a state that is newer than the page's pivot. */
  #isRestored = false;

  constructor(host: FeatureHost, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
  }

  get loading(): boolean {
    return !!this.#job;
  }

  /** The pivot on show. */
  get pivot(): PivotSource | undefined {
    return this.#hasBase ? (this.#shown ?? this.#base) : undefined;
  }

  /** What the panel shows. A choice that was refused stays there, so that the user can fix it. */
  get description(): Description | undefined {
    return this.#wanted ?? this.pivot?.options;
  }

  get hasChoice(): boolean {
    return !!this.#wanted;
  }

  provide(source: MatrixSource | undefined): MatrixSource | undefined {
    const base = source as PivotSource | undefined;
    this.#hasBase = typeof base?.pivotedBy === 'function';
    const wasRefused = this.#isRefused;
    this.#isRefused = !!base && !this.#hasBase;
    if (this.#isRefused && !wasRefused) this.#host.report(new TypeError(NO_PIVOT));
    if (!base || !this.#hasBase) {
      this.stop();
      this.#shown = undefined;
      return source;
    }
    if (base !== this.#base) {
      // New data keeps the user's choice, but a new description from the page replaces it.
      const before = this.#base?.options ?? base.options;
      if (!this.#isRestored && serialise(before) !== serialise(base.options))
        this.restore(undefined);
      this.#base = base;
      this.#isStale = true;
    }
    this.#isRestored = false;
    if (this.#isStale) this.#start(false);
    // While a restored choice loads, nothing is shown, or the page's pivot would appear briefly.
    return this.#shown ?? (this.#job && !this.#host.base.lines.rows.length ? undefined : base);
  }

  refresh(): void {
    this.#isStale = true;
  }

  save(): unknown {
    const text = this.#applied && serialise(this.#applied);
    return text && JSON.parse(text);
  }

  restore(saved: unknown): void {
    this.#wanted = this.#applied =
      saved === undefined ? saved : descriptionOf(saved as PivotOptions);
    this.#isStale = this.#isRestored = true;
  }

  /** With no description, goes back to the page's pivot. */
  choose(description: PivotOptions | undefined): void {
    this.#wanted = description && descriptionOf(description);
    this.#start(true);
    this.#onChange();
  }

  /** Drops the work that is under way. The next draw starts it again. */
  stop(): void {
    this.#job?.abort();
    this.#job = undefined;
    this.#isStale = true;
  }

  #start(isByUser: boolean): void {
    this.stop();
    this.#isStale = false;
    this.failure = undefined;
    const [base, wanted] = [this.#base as PivotSource, this.#wanted];
    const job = (this.#job = new AbortController());
    /** Within a draw, the draw itself takes up the result. */
    let mustDraw = isByUser;

    const settle = (act: () => void): void => {
      if (job !== this.#job) return;
      this.#job = undefined;
      act();
      if (mustDraw) this.#host.redraw(true);
    };
    const succeed = (pivot?: PivotSource): void =>
      settle(() => {
        [this.#shown, this.#applied] = [pivot, wanted];
        if (!isByUser) return;
        this.#dropLostSortKeys(pivot ?? base);
        this.#host.stateChanged();
      });
    const fail = (error: unknown): void =>
      settle(() => {
        this.failure = { error };
        // What is on show may be of data that has been replaced.
        if (!isByUser) this.#shown = undefined;
      });

    if (!wanted) return succeed();
    try {
      const where = Object.entries(wanted.where).filter(([, condition]) => !isOpen(condition));
      const options = { ...wanted, where: Object.fromEntries(where), locale: base.options.locale };
      const made = base.pivotedBy(options, job.signal);
      if (!isPromiseLike(made)) return succeed(made as PivotSource);
      mustDraw = true;
      (made as Promise<PivotSource>).then(succeed, fail);
    } catch (error) {
      fail(error);
    }
  }

  /** Removes the sort keys whose lines the user has just taken away, so that they cause no error. */
  #dropLostSortKeys(pivot: PivotSource): void {
    const { element } = this.#host;
    const input = snapshotOf(pivot);
    for (const axis of AXES) {
      const keys: readonly SortKey[] = [element.sort?.[axis] ?? []].flat();
      const kept = keys.filter((given) => {
        const key = typeof given === 'object' ? given : { by: given };
        return (key.by ?? key.index) === undefined || findSortLine(input, axis, key) >= 0;
      });
      if (kept.length < keys.length) element.sort = { ...element.sort, [axis]: kept };
    }
  }
}
