import type { PivotMessages } from './pivot-messages.js';

/** The element's own texts, shown or announced. Numbers are passed in already formatted. */
export interface MatrixMessages extends PivotMessages {
  // A key that is added after a release is optional, so that whole translations go on compiling.

  /** Shown when an axis has no lines. */
  empty: string;
  loading: string;
  /** Shown in a cell that could not be read. Its tooltip gives the cause. */
  cellError: string;
  /** The button that tries a failed load again. */
  retry: string;
  /** What a screen reader calls an empty corner. */
  corner: string;
  /** What a screen reader says for the two signs of `format="check"`. */
  yes?: string;
  no?: string;
  /** Why a copy was refused. */
  copyTooLarge: (limit: string) => string;
  copyLoading: string;
  /** The name of an editor. The cell's row and column are said after it. */
  editor: string;
  /** Said when an edit has been accepted. */
  saved: string;
  /** Said instead of `saved` for a checkbox, an undo or a redo. */
  checked?: string;
  unchecked?: string;
  undone?: string;
  redone?: string;
  /** Said when the selection is extended, or cleared. */
  selected?: (cells: string) => string;
  selectionCleared?: string;
  /** Said when the user collapses or expands a group. */
  collapsed?: string;
  expanded?: string;
  /** The reasons for which the element itself refuses an edit. */
  readOnly: string;
  notEditable: string;
  cellGone: string;
  invalidValue: (text: string, example: string) => string;
  notAChoice?: (text: string, choices: string) => string;
  choiceNeeded?: (choices: string) => string;
  editLimit: (limit: string) => string;
  pasteClipped: string;
  /** The name of the legend. The next three label its ends when `heat-by` is set. */
  legend?: string;
  lowestInRow?: string;
  lowestInColumn?: string;
  highest?: string;
  /** The legend's key for empty cells. */
  noValue?: string;
  /** Shown under a heatmap that has not read all its cells, or does not show them all. */
  partialRange?: string;
  sampled?: string;
  /** Shown under a matrix without `heat` whose cells are drawn on the canvas. */
  tooSmall?: string;
  /** The buttons of `zoomable`. */
  zoomIn?: string;
  zoomOut?: string;
  zoomToFit?: string;
  /** The name of the pager. */
  pager: string;
  firstPage: string;
  previousPage: string;
  nextPage: string;
  lastPage: string;
  /** The name of the find bar, and of its field. */
  find?: string;
  previousMatch?: string;
  nextMatch?: string;
  closeFind?: string;
  /** Which match the user is at, and how many there are. */
  matchStatus?: (current: string, total: string) => string;
  noMatches?: string;
  searching?: string;
  /** Says how far a search has looked, if that was not everywhere. */
  searchedRows?: (from: string, to: string, total: string) => string;
  searchedColumns?: (from: string, to: string, total: string) => string;
  searchFurther?: string;
  /** The name of a header's filter button, without and with a filter in effect. */
  filter?: string;
  filtered?: string;
  /** The name of a filter's menu. The label is empty under an empty corner. */
  filterBy?: (label: string) => string;
  filterFrom?: string;
  filterTo?: string;
  searchValues?: string;
  allValues?: string;
  /** Stands for empty cells in the list of values. */
  emptyValue?: string;
  noValues?: string;
  valuesCut?: (listed: string, total: string) => string;
  clearFilter?: string;
  closeFilter?: string;
  /** How many lines pass the filters. */
  filteredRows?: (shown: string, total: string) => string;
  filteredColumns?: (shown: string, total: string) => string;
  clearFilters?: string;
  unfiltered?: string;
  /** Said when a line has been resized, or moved. */
  resized: (line: string, size: string) => string;
  moved: (line: string, place: string, total: string) => string;
  /** Printed above a matrix that is too large to print whole. */
  printCut: (rows: string, allRows: string, columns: string, allColumns: string) => string;
  /** Said for each sort key. The label is empty for a sort by headers under an empty corner. */
  sorted: (label: string, descending: boolean) => string;
  unsorted: string;
  pageStatus: (from: string, to: string, total: string) => string;
}
