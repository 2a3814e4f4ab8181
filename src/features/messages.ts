/** Every text that the element shows, or says, of its own. Numbers come ready formatted. */
export interface MatrixMessages {
  /** Shown when an axis has no lines. */
  empty: string;
  loading: string;
  /** Shown in a cell that could not be read. Its tooltip gives the cause. */
  cellError: string;
  /** The button that tries a failed load again. */
  retry: string;
  /** What a screen reader calls an empty corner. */
  corner: string;
  /** Why a copy was refused. */
  copyTooLarge: (limit: string) => string;
  copyLoading: string;
  /** The name of the pager. */
  pager: string;
  firstPage: string;
  previousPage: string;
  nextPage: string;
  lastPage: string;
  pageStatus: (from: string, to: string, total: string) => string;
}
