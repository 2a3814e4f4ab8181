import type { FeatureModule } from '../../features/feature.js';
import type { MatrixSource } from '../../model/source.js';
import { hasChild, type Settings } from '../settings.js';

export interface Entry {
  /** `source` is the one in use, once the features have supplied it. */
  readonly isWanted: (element: Settings, source: MatrixSource | undefined) => unknown;
  readonly load: () => Promise<FeatureModule>;
}

/** Every feature, in the order in which they arrange lines and take part in a draw. */
export const CATALOGUE: readonly Entry[] = [
  {
    isWanted: (element) => element.src || hasChild(element, 'table'),
    load: () => import('../../features/data/index.js'),
  },
  { isWanted: (element) => element.filter, load: () => import('../../features/filter.js') },
  {
    isWanted: (_, source) => source?.rowGroups ?? source?.columnGroups,
    load: () => import('../../features/groups/index.js'),
  },
  { isWanted: (element) => element.pageSize, load: () => import('../../features/pager.js') },
  { isWanted: (element) => element.flash, load: () => import('../../features/flash.js') },
];
