import { sameKey } from '../../model/key-index.js';
import { AXES, pair, type Pair } from '../../model/pair.js';
import type { MatrixSort, SortKey } from '../../model/source.js';

export type Keys = Pair<readonly SortKey[]>;

/** Copies of each axis's keys. As in `sorted()`, a label alone stands for a key. */
export const keysOf = (sort: MatrixSort | undefined): Keys =>
  pair((axis) =>
    [sort?.[axis] ?? []].flat().map((key) => (typeof key === 'object' ? { ...key } : { by: key })),
  );

const FIELDS = ['by', 'index', 'descending'] as const;

/** Frameworks make an equal sort on every render, which must not sort again. */
export const isSameSort = (a: Keys, b: Keys): boolean =>
  AXES.every(
    (axis) =>
      a[axis].length === b[axis].length &&
      a[axis].every((key, at) => FIELDS.every((name) => sameKey(key[name], b[axis][at][name]))),
  );

export const isByHeaders = ({ by, index }: SortKey): boolean =>
  by === undefined && index === undefined;

/** Takes the `current` key from ascending to descending to off. Without one, `fresh` begins. */
export function cycle(
  keys: readonly SortKey[],
  current: SortKey | undefined,
  fresh: SortKey,
  keepsOthers: boolean,
): SortKey[] {
  const next = current?.descending ? [] : [{ ...fresh, descending: !!current }];
  if (!keepsOthers) return next;
  return current ? keys.flatMap((key) => (key === current ? next : key)) : [...keys, ...next];
}
