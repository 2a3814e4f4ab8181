import { spellingOf } from '../model/meaning/spelling.js';
import { pair } from '../model/pair.js';
import type { MatrixSource } from '../model/source.js';
import { finish } from '../model/work.js';
import { DISTANCES, type Distance } from './cluster/distance.js';
import { checkClusterable, clusterOrder } from './cluster/order.js';
import { liveView, type MatrixView } from './live.js';
import { listMapping } from './mapping.js';

export interface ClusterOptions {
  /** Which axes to order. Naming one as true leaves the other alone. By default, both. */
  readonly rows?: boolean;
  readonly columns?: boolean;
  /** `euclidean`, the default, compares values. `correlation` compares how they rise and fall. */
  readonly distance?: Distance;
}

/** The source with similar lines next to each other. It uses average linkage. */
export function clustered<R, C, V>(
  source: MatrixSource<R, C, V>,
  options?: ClusterOptions,
): MatrixView<R, C, V>;
export function clustered(source: MatrixSource, options: ClusterOptions = {}): MatrixView {
  const { distance = 'euclidean' } = options;
  if (!Object.hasOwn(DISTANCES, distance)) {
    throw new RangeError(`"distance" must be "euclidean" or "correlation", not "${distance}".`);
  }
  return liveView(source, (input) =>
    pair((axis) => {
      if (!(options[axis] ?? !(options.rows || options.columns))) return undefined;
      checkClusterable(input, axis);
      const order = finish(clusterOrder(input, axis, { ...spellingOf(source), distance }));
      return listMapping(order, order.length);
    }),
  ).view;
}
