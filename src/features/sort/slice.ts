import { isIndex, isOptional, readByAxis, writeByAxis } from '../../api/slices.js';
import { pair } from '../../model/pair.js';
import { isPlainKey, plain } from '../../model/saved-line.js';
import type { SortKey } from '../../model/source.js';
import type { FeatureHost, StateSlice } from '../feature.js';
import { keysOf } from './keys.js';
import type { Sorter } from './sorter.js';

/** A key that is an object is saved as its label, by which a sort finds a line too. */
const plainKey = ({ by, index, descending }: SortKey): SortKey => ({
  ...(by !== undefined && { by: plain(by) }),
  ...(index !== undefined && { index }),
  descending: !!descending,
});

/** The `sort` property, as a part of the state. */
export const sortSlice = ({ element }: FeatureHost, sorter: Sorter): StateSlice => ({
  name: 'sort',
  save: () => writeByAxis(pair((axis) => keysOf(element.sort)[axis].map(plainKey))),
  restore(saved): void {
    sorter.restored = readByAxis<SortKey>(
      saved,
      ({ by, index }) => isOptional(by, isPlainKey) && isOptional(index, isIndex),
    );
    element.sort = writeByAxis(sorter.restored);
  },
});
