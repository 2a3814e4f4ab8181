import type { FeatureModule } from '../../features/feature.js';
import type { MatrixSource } from '../../model/source.js';
import { hasChild, type Settings } from '../settings.js';

export interface State {
  /** The source in use, once the features have supplied it. */
  readonly source: MatrixSource | undefined;
  /** Whether the user has reached for the matrix, or a feature that takes input is on. */
  readonly interactive: boolean;
  /** Whether a template uses `dm-model`. */
  readonly hasModel: boolean | undefined;
}

export interface Entry {
  readonly isWanted: (element: Settings, state: State) => unknown;
  readonly load: () => Promise<FeatureModule>;
}

/** Every feature, in the order in which they arrange lines, are offered events and draw. */
export const CATALOGUE: readonly Entry[] = [
  {
    isWanted: (element) => element.src || hasChild(element, 'table'),
    load: () => import('../../features/data/index.js'),
  },
  { isWanted: (element) => element.filter, load: () => import('../../features/filter.js') },
  {
    isWanted: (element) => element.resizable,
    load: () => import('../../features/resize/index.js'),
  },
  {
    isWanted: (element) => element.sortable || element.sort,
    load: () => import('../../features/sort/index.js'),
  },
  {
    isWanted: (element) => element.reorderable,
    load: () => import('../../features/reorder/index.js'),
  },
  {
    isWanted: (_, { source }) => source?.rowGroups ?? source?.columnGroups,
    load: () => import('../../features/groups/index.js'),
  },
  { isWanted: (element) => element.pageSize, load: () => import('../../features/pager.js') },
  {
    isWanted: (element, { hasModel }) => element.editable || hasModel,
    load: () => import('../../features/editing/index.js'),
  },
  {
    isWanted: (element) => element.selectable,
    load: () => import('../../features/selection/index.js'),
  },
  {
    isWanted: (_, { interactive }) => interactive,
    load: () => import('../../features/keyboard/index.js'),
  },
  { isWanted: (element) => element.name, load: () => import('../../features/form.js') },
  { isWanted: (element) => element.slotted, load: () => import('../../features/slotted.js') },
  { isWanted: (element) => element.flash, load: () => import('../../features/flash.js') },
];
