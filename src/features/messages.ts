/** Every text that the element shows, or says, of its own. */
export interface MatrixMessages {
  /** Shown when an axis has no lines. */
  empty: string;
  loading: string;
  /** Shown in a cell that could not be read. Its tooltip gives the cause. */
  cellError: string;
  /** What a screen reader calls an empty corner. */
  corner: string;
}

export const defaultMessages: MatrixMessages = {
  empty: 'No data',
  loading: 'Loading…',
  cellError: 'Error',
  corner: 'Row headers',
};
