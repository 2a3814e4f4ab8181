import { isOnFor } from '../../api/options.js';
import { setAttribute } from '../../dom/attributes.js';
import { isPartlyLoaded } from '../../model/lines.js';
import { spellingOf } from '../../model/meaning/spelling.js';
import { AXES, pair } from '../../model/pair.js';
import { finish, Pacer, type Work } from '../../model/work.js';
import { Arrangement } from '../../views/arrangement.js';
import { checkClusterable, clusterOrder } from '../../views/cluster/order.js';
import { listMapping, type Mappings, type Snapshot } from '../../views/mapping.js';
import type { Arranger, Feature, FeatureHost } from '../feature.js';

/** Up to this many cells are clustered before the draw. More are shown first, and then ordered. */
const CELLS_AT_ONCE = 20_000;
const LINES_AT_ONCE = 300;

/** Lines are compared as they are coloured. */
const TRANSFORMS: Readonly<Record<string, (value: number) => number>> = {
  log: (value) => (value > 0 ? Math.log(value) : NaN),
  sqrt: (value) => Math.sign(value) * Math.sqrt(Math.abs(value)),
};

/** Puts similar lines together, and leaves the page free while it works that out. */
class Cluster implements Feature, Arranger {
  readonly arranger = this;
  readonly reorders = true;
  readonly #host: FeatureHost;
  /** What the latest run is for. */
  #asked: readonly unknown[] = [];
  #mappings: Mappings = {};
  #finished = 0;
  #running: AbortController | undefined;

  constructor(host: FeatureHost) {
    this.#host = host;
  }

  settings(): unknown[] {
    const { clustered, heatScale } = this.#host.element;
    return [clustered, heatScale, this.#finished];
  }

  arrange(input: Snapshot): Arrangement {
    const asked = [input, ...this.settings().slice(0, -1)];
    if (asked.some((value, at) => value !== this.#asked[at])) this.#start(input);
    this.#asked = asked;
    // Until the new order is known, the old one stands if it still can.
    const mappings = pair((axis) => {
      const mapping = this.#mappings[axis];
      return mapping?.length === input.lines[axis].length ? mapping : undefined;
    });
    return new Arrangement(input, mappings);
  }

  connect(): () => void {
    return () => {
      if (this.#running) this.#asked = [];
      this.#stop();
    };
  }

  #stop(): void {
    this.#running?.abort();
    this.#running = undefined;
    setAttribute(this.#host.grid.element, 'aria-busy', null);
  }

  #start(input: Snapshot): void {
    const { rows, columns } = input.lines;
    const isSmall =
      rows.length * columns.length <= CELLS_AT_ONCE &&
      Math.max(rows.length, columns.length) <= LINES_AT_ONCE;
    const work = this.#cluster(input);
    this.#stop();
    if (isSmall) return finish(work);

    const { signal } = (this.#running = new AbortController());
    setAttribute(this.#host.grid.element, 'aria-busy', true);
    new Pacer({ signal }).run(work).then(
      () => {
        if (signal.aborted) return;
        this.#stop();
        this.#finished++;
        this.#host.redraw();
      },
      () => {},
    );
  }

  /** A matrix that cannot be clustered is reported, and shown as it is. */
  *#cluster(input: Snapshot): Work {
    const { element, base, locale } = this.#host;
    const axes = AXES.filter((axis) => isOnFor(element.clustered, axis));
    const options = {
      locale,
      ...spellingOf(base.source),
      isRemote: isPartlyLoaded(input.lines.rows),
      transform: TRANSFORMS[element.heatScale ?? ''],
    };
    const mappings: Mappings = {};
    try {
      if (options.isRemote) throw new TypeError('Cannot cluster a remote source. Load it first.');
      for (const axis of axes) checkClusterable(input, axis);
      for (const axis of axes) {
        const order = yield* clusterOrder(input, axis, options);
        mappings[axis] = listMapping(order, order.length);
      }
    } catch (error) {
      this.#host.report(error);
    }
    this.#mappings = mappings;
  }
}

export const create = (host: FeatureHost): Feature => new Cluster(host);
