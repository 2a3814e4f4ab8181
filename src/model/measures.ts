// A pivot marks the headers of one axis with their measure. Views pass headers on as they are, so
// the mark is there after any sort, filter or transposition.

/** What the cells of a line hold. All the lines of a measure share this object. */
export interface LineMeasure {
  /** Its place among the measures, and how many there are. */
  readonly index: number;
  readonly count: number;
  readonly label: string;
  /** Whether it is a count or a share, which has no unit whatever its field holds. */
  readonly isUnitless: boolean;
  /** How its numbers are shown. */
  readonly format: Intl.NumberFormatOptions;
}

const MEASURE = /* @__PURE__ */ Symbol.for('data-matrix.measure');

/** Gives the header, with a mark that no copy or comparison of it will see. */
export const withMeasure = <Header extends object>(header: Header, measure: LineMeasure): Header =>
  Object.defineProperty(header, MEASURE, { value: measure, configurable: true });

export const measureOfLine = (header: unknown): LineMeasure | undefined =>
  (header as { [MEASURE]?: LineMeasure } | null | undefined)?.[MEASURE];

/** The measure of the cell at these headers, in either order. Undefined outside a pivot. */
export const measureOfCell = (row: unknown, column: unknown): LineMeasure | undefined =>
  measureOfLine(column) ?? measureOfLine(row);

/** The member that is true in a pivot, and in any view of one. */
export const IS_PIVOT = /* @__PURE__ */ Symbol.for('data-matrix.pivot');

export const isPivot = (source: object | undefined): boolean | undefined =>
  (source as { [IS_PIVOT]?: boolean } | undefined)?.[IS_PIVOT];

/** Whether a line is one of several measures of the same records, which stay together. */
export const isOneOfMeasures = (header: unknown): boolean =>
  (measureOfLine(header)?.count ?? 1) > 1;
