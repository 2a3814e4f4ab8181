import { isPivot } from '../model/measures.js';
import type { MatrixSource } from '../model/source.js';
import { TINY_AREA } from '../render/window/virtualizer.js';
import { requestEarly } from './data/request.js';
import type { FeatureModule, MatrixElement, Requests } from './feature.js';

/** What decides on features, besides the element's properties. */
export interface Situation extends Requests {
  /** The source in use, as far as it is known yet. */
  readonly source: MatrixSource | undefined;
  /** Whether the element has a `<table>` child. */
  readonly hasTable: boolean;
  /** Whether a cell template has a control with `dm-model`. */
  readonly hasModel: boolean;
  /** Whether the row headers have ever taken more than their share of the width. */
  readonly wasCramped: boolean;
}

type Condition = (element: MatrixElement, situation: Situation) => unknown;

export interface RegistryEntry {
  /** The feature runs while this holds. */
  readonly isWanted: Condition;
  /** Whether a draw without it would be wrong, and so must wait for it. By default, it is not. */
  readonly changesDraw?: Condition;
  /** Whether to fetch it in advance, because it may turn out to be wanted. */
  readonly isLikely?: Condition;
  /** Starts work that need not wait for the module. It is called in each update until that comes. */
  readonly whileLoading?: (element: MatrixElement) => void;
  /** The classic script has every module at once. */
  readonly load: () => Promise<FeatureModule> | FeatureModule;
}

const always = (): boolean => true;
const readsMarkup: Condition = ({ src }, { hasTable }) => src || hasTable;
const restoresState: Condition = ({ persist }, { state }) => persist || state;

/** Every feature, in the order in which they arrange lines, are offered events and draw. */
export const REGISTRY: readonly RegistryEntry[] = [
  {
    isWanted: readsMarkup,
    changesDraw: ({ source }) => !source,
    whileLoading: requestEarly,
    load: () => import('./data/index.js'),
  },
  { isWanted: restoresState, changesDraw: always, load: () => import('./state/index.js') },
  {
    isWanted: ({ pivotControls }) => pivotControls,
    changesDraw: always,
    load: () => import('./pivot-controls/index.js'),
  },
  {
    isWanted: ({ filter }) => filter,
    changesDraw: always,
    load: () => import('./filter/index.js'),
  },
  {
    isWanted: ({ filterable }, { state }) => filterable || state?.filters,
    changesDraw: always,
    load: () => import('./header-filters/index.js'),
  },
  {
    isWanted: ({ resizable }, { state }) => resizable || state?.sizes,
    changesDraw: restoresState,
    load: () => import('./resize/index.js'),
  },
  {
    isWanted: ({ clustered }) => clustered,
    changesDraw: always,
    load: () => import('./cluster/index.js'),
  },
  {
    isWanted: ({ sortable, sort }, { state }) => sortable || sort || state?.sort,
    changesDraw: ({ sort, persist }, { state }) => sort || persist || state,
    load: () => import('./sort/index.js'),
  },
  {
    isWanted: ({ reorderable }, { state }) => reorderable || state?.order,
    changesDraw: restoresState,
    load: () => import('./reorder/index.js'),
  },
  {
    // The user's pivot may have groups where the page's has none.
    isWanted: ({ pivotControls }, { source }) =>
      pivotControls || source?.rowGroups || source?.columnGroups,
    changesDraw: always,
    isLikely: readsMarkup,
    load: () => import('./groups/index.js'),
  },
  {
    isWanted: ({ pageSize }) => pageSize,
    changesDraw: always,
    load: () => import('./pager/index.js'),
  },
  {
    isWanted: ({ pageScroll }) => pageScroll,
    changesDraw: always,
    load: () => import('./page-scroll/index.js'),
  },
  { isWanted: (_, { wasCramped }) => wasCramped, load: () => import('./narrow/index.js') },
  {
    isWanted: ({ pinnedRows, pinnedColumns }) => pinnedRows || pinnedColumns,
    load: () => import('./pinned/index.js'),
  },
  {
    isWanted: ({ merged }) => merged,
    changesDraw: always,
    load: () => import('./merged/index.js'),
  },
  {
    isWanted: ({ headerAngle }) => headerAngle,
    changesDraw: always,
    load: () => import('./header-angle/index.js'),
  },
  {
    isWanted: ({ format }, { source }) => format || isPivot(source),
    changesDraw: always,
    isLikely: (it) => it.pivot || it.pivotRows || it.pivotColumns || it.pivotControls,
    load: () => import('./format/index.js'),
  },
  {
    // Cells of a few px are too many for the DOM, so they may need the canvas too.
    isWanted: ({ heat, zoom, zoomable, rowHeight, columnWidth }, { state, tinyCell }) =>
      heat ||
      heat === '' ||
      zoom ||
      zoomable ||
      state?.zoom ||
      tinyCell ||
      (rowHeight || 20) * (columnWidth || 40) < TINY_AREA,
    changesDraw: always,
    load: () => import('./heat/index.js'),
  },
  {
    // A form goes on submitting and resetting the edits after `editable` is switched off.
    isWanted: ({ editable, name }, { hasModel }) => editable || name || hasModel,
    changesDraw: (_, { hasModel }) => hasModel,
    load: () => import('./editing/index.js'),
  },
  { isWanted: ({ selectable }) => selectable, load: () => import('./selection/index.js') },
  {
    isWanted: ({ selectable, editable }) => selectable || editable,
    load: () => import('./clipboard/index.js'),
  },
  { isWanted: ({ name }) => name, load: () => import('./form/index.js') },
  { isWanted: ({ slotted }) => slotted, load: () => import('./slotted/index.js') },
  { isWanted: ({ flash }) => flash, load: () => import('./flash/index.js') },
  {
    isWanted: ({ searchable }, { find }) => searchable || find,
    changesDraw: ({ searchable }) => searchable,
    load: () => import('./find/index.js'),
  },
  { isWanted: (_, { tooltip }) => tooltip, load: () => import('./tooltip/index.js') },
  { isWanted: (_, { download }) => download, load: () => import('./download/index.js') },
];
