import type { Bookmark } from '../../model/bookmark.js';
import { AXES, pair, type Pair } from '../../model/pair.js';
import { sizeOf } from '../../model/span.js';
import { HEADER } from '../../render/line.js';
import type { Shown } from '../../render/shown.js';
import type { DrawnItem, FeatureHost } from '../feature.js';
import { createMatcher, type Matcher } from './matcher.js';
import {
  activePlace,
  isCovered,
  itemOf,
  shownPlace,
  unfold,
  unfolded,
  viewOrigin,
} from './places.js';
import { isRemote, regionAfter, regionFrom, type Region } from './region.js';
import { Search, type Match } from './search.js';

/** Up to this many cells are counted again whenever they change. More wait for the next step. */
const RECOUNTED_CELLS = 200_000;

/** How often a step starts again because the lines have moved under it. */
const ATTEMPTS = 3;

const BEFORE_ALL: Match = { rows: HEADER - 1, columns: HEADER };

/** Each reading of an axis has functions of its own. */
const hasSameLines = (a: Shown, b: Shown): boolean =>
  AXES.every((axis) => a.lines[axis].at === b.lines[axis].at);

/** The match that the user was taken to last. It follows its lines. */
interface Current {
  readonly bookmarks: Pair<Bookmark | undefined>;
  readonly level: number | undefined;
  readonly transposed: boolean;
}

/** One text: its search, and the way from one of its matches to the next. */
export class Finder {
  readonly matcher: Matcher;
  search: Search;
  readonly #host: FeatureHost;
  readonly #onProgress: () => void;
  #revision = 0;
  #current: Current | undefined;
  #isCancelled = false;
  /** Steps are taken one after another. */
  #steps: Promise<unknown> = Promise.resolve();

  constructor(host: FeatureHost, text: string, onProgress: () => void) {
    const input = unfolded(host);
    const { format } = host.grid.appearance;
    this.#host = host;
    this.#onProgress = onProgress;
    this.matcher = createMatcher(text, format);
    this.search = this.#start(input, regionFrom(input, viewOrigin(host, input)));
  }

  get current(): Match | undefined {
    return this.#locate(this.search.input);
  }

  get currentItem(): DrawnItem | undefined {
    const input = unfolded(this.#host);
    const match = this.#locate(input);
    return match && itemOf(this.#host, input, match);
  }

  get #isStale(): boolean {
    return this.#revision !== this.#host.revision || this.#hasMoved;
  }

  get #hasMoved(): boolean {
    return !hasSameLines(this.search.input, unfolded(this.#host));
  }

  cancel(): void {
    this.#isCancelled = true;
    this.search.cancel();
  }

  /** Counts again if the data has changed. What a search fetches counts as a change, so that would never end. */
  recount(): void {
    const { state, hasWaited, input, region } = this.search;
    if (state !== 'done' || hasWaited || isRemote(input) || !this.#isStale) return;
    const { lines } = unfolded(this.#host);
    const isSmall = sizeOf([region.rows]) * sizeOf([region.columns]) <= RECOUNTED_CELLS;
    const isResized = AXES.some((axis) => lines[axis].length !== input.lines[axis].length);
    if (isSmall || isResized) this.#restart();
  }

  /** Goes on to the part of a vast matrix that follows the one looked through. */
  searchFurther(): void {
    const input = unfolded(this.#host);
    this.search.cancel();
    this.search = this.#start(input, regionAfter(input, this.search.region));
  }

  /** Scrolls to the next match, and makes it the active item. */
  step(
    direction: 1 | -1,
    options: { inclusive?: boolean; fromStart?: boolean } = {},
  ): Promise<DrawnItem | undefined> {
    const step = this.#steps.then(() => this.#step(direction, options));
    this.#steps = step.catch(() => {});
    return step;
  }

  async #step(
    direction: 1 | -1,
    { inclusive = false, fromStart = false },
  ): Promise<DrawnItem | undefined> {
    const host = this.#host;
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      await host.element.updateComplete;
      if (this.#isCancelled) break;
      if (this.search.state === 'done' ? this.#isStale : attempt > 0) this.#restart();
      const { search } = this;
      const { input } = search;
      const match = await search.step(fromStart ? BEFORE_ALL : this.#origin(input), direction, {
        inclusive,
      });
      if (!match) break;
      await unfold(host, input, match);
      if (this.#isCancelled) break;
      const drawn = this.#goTo(input, match);
      if (drawn) return drawn;
    }
    return undefined;
  }

  /** Gives nothing if the data has changed, so that the item there is no match now. */
  #goTo(input: Shown, match: Match): DrawnItem | undefined {
    const host = this.#host;
    const place = shownPlace(host, input, match);
    if (!place) return undefined;
    host.scrolling.reveal(place);
    const view = host.grid.viewAt(place.rows, place.columns);
    const drawn = itemOf(host, input, match);
    const matches = this.matcher[view?.kind === 'cell' ? 'cell' : 'header'];
    if (
      !drawn ||
      !(view?.awaited || matches(drawn.item?.value, drawn.item?.row, drawn.item?.column))
    )
      return undefined;
    host.grid.activate(view);
    this.#current = {
      bookmarks: pair((axis) =>
        place[axis] < 0 ? undefined : host.grid.shown.lines[axis].bookmark(place[axis]),
      ),
      level: match.level,
      transposed: input.transposed,
    };
    return drawn;
  }

  /** Steps begin at the active item. A group's header shares that with its line's header. */
  #origin(input: Shown): Match {
    const active = activePlace(this.#host, input);
    const current = this.#locate(input);
    const isAtCurrent = current && AXES.every((axis) => current[axis] === active?.[axis]);
    return (isAtCurrent ? current : active) ?? BEFORE_ALL;
  }

  #locate(input: Shown): Match | undefined {
    if (this.#current?.transposed !== input.transposed) return undefined;
    const { bookmarks, level } = this.#current;
    const place = pair((axis) =>
      bookmarks[axis] ? input.lines[axis].locate(bookmarks[axis]) : HEADER,
    );
    return AXES.some((axis) => bookmarks[axis] && place[axis] < 0)
      ? undefined
      : { ...place, level };
  }

  #restart(): void {
    const input = unfolded(this.#host);
    const { region } = this.search;
    this.search.cancel();
    this.search = this.#start(
      input,
      regionFrom(
        input,
        pair((axis) => region[axis].start),
      ),
    );
  }

  #start(input: Shown, region: Region): Search {
    const search = new Search(input, region, this.matcher, (match) =>
      isCovered(this.#host, input, match),
    );
    this.#revision = this.#host.revision;
    search.subscribe(() => search.state !== 'cancelled' && this.#onProgress());
    search.run().catch((error) => this.#host.report(error));
    return search;
  }
}
