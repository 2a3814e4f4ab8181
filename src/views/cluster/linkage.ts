import type { Work } from '../../model/work.js';

/** Two clusters that were joined, each named by one of its lines, and their mean distance. */
export interface Merge {
  readonly first: number;
  readonly second: number;
  readonly height: number;
}

export interface Clustering {
  /** The lines, in an order that keeps every cluster together. */
  readonly order: number[];
  readonly merges: Merge[];
}

/** The place of a pair in the lower triangle of the distances. */
const pairAt = (a: number, b: number): number =>
  a > b ? (a * (a - 1)) / 2 + b : (b * (b - 1)) / 2 + a;

/** Lines that cannot be compared are taken to be as far apart as any. */
function* measureAll(
  count: number,
  distance: (a: number, b: number) => number,
): Work<Float64Array> {
  const distances = new Float64Array(pairAt(count, 0));
  let furthest = 0;
  for (let a = 1, at = 0; a < count; a++) {
    for (let b = 0; b < a; b++, at++) {
      distances[at] = distance(a, b);
      if (distances[at] > furthest) furthest = distances[at];
      if (at % 256 === 0) yield;
    }
  }
  const unknown = Math.min(furthest, Number.MAX_VALUE / count);
  for (let at = 0; at < distances.length; at++) {
    if (!(distances[at] <= unknown)) distances[at] = unknown;
    if (at % 65_536 === 0) yield;
  }
  return distances;
}

/**
 * Average linkage by the nearest-neighbour chain, which takes quadratic time: it walks from each
 * cluster to its nearest until two are nearest to each other, and joins those. Of two
 * clusters that are joined, the one with the greater mean `weight` comes first.
 */
export function* averageLinkage(
  count: number,
  distance: (a: number, b: number) => number,
  weight: (line: number) => number,
): Work<Clustering> {
  const distances = yield* measureAll(count, distance);
  const members = Array.from({ length: count }, (_, line) => [line]);
  const open = members.map((_, line) => line);
  const weights = open.map(weight);
  const merges: Merge[] = [];
  const chain: number[] = [];

  function nearestTo(cluster: number, previous: number | undefined): number {
    // The previous one wins a tie, or the chain could go round for ever.
    let nearest = previous ?? open[open[0] === cluster ? 1 : 0];
    let least = distances[pairAt(cluster, nearest)];
    for (const other of open) {
      if (other === cluster || distances[pairAt(cluster, other)] >= least) continue;
      nearest = other;
      least = distances[pairAt(cluster, other)];
    }
    return nearest;
  }

  function join(first: number, second: number): void {
    const [a, b] = [members[first], members[second]];
    merges.push({ first, second, height: distances[pairAt(first, second)] });
    open.splice(open.indexOf(second), 1);
    for (const other of open) {
      if (other === first) continue;
      const sum =
        a.length * distances[pairAt(first, other)] + b.length * distances[pairAt(second, other)];
      distances[pairAt(first, other)] = sum / (a.length + b.length);
    }
    members[first] =
      weights[second] / b.length > weights[first] / a.length ? b.concat(a) : a.concat(b);
    weights[first] += weights[second];
    members[second] = [];
  }

  while (open.length > 1) {
    if (!chain.length) chain.push(open[0]);
    const [last, previous] = [chain[chain.length - 1], chain.at(-2)];
    const nearest = nearestTo(last, previous);
    if (nearest === previous) {
      chain.length -= 2;
      join(Math.min(last, nearest), Math.max(last, nearest));
    } else chain.push(nearest);
    yield;
  }
  return { order: members[0] ?? [], merges };
}
