/** The texts of `pivot-controls`. Numbers come ready formatted. */
export interface PivotMessages {
  /** The heading of the panel of `pivot-controls`. */
  pivotPanel?: string;
  pivotHint?: string;
  /** The four boxes that fields go to. */
  pivotRows?: string;
  pivotColumns?: string;
  pivotValues?: string;
  pivotFilters?: string;
  pivotDropHere?: string;
  pivotRecordCount?: string;
  /** Stands for a function, or for a list that gives an order. */
  pivotCustom?: string;
  pivotAddTo?: string;
  pivotMoveTo?: string;
  pivotEarlier?: string;
  pivotLater?: string;
  pivotRemove?: (field: string) => string;
  /** Said when a field has been put in a box. */
  pivotPlaced?: (field: string, box: string, place: string) => string;
  pivotDone?: string;
  pivotReset?: string;
  pivotTotals?: string;
  pivotValuesAsRows?: string;
  /** The settings of a field. */
  pivotLabel?: string;
  pivotBy?: string;
  pivotEachValue?: string;
  pivotYear?: string;
  pivotQuarter?: string;
  pivotMonth?: string;
  pivotWeekday?: string;
  pivotDay?: string;
  pivotHour?: string;
  pivotStep?: string;
  pivotTop?: string;
  pivotStepNote?: (width: string) => string;
  pivotTopNote?: (count: string) => string;
  pivotOrder?: string;
  pivotNatural?: string;
  pivotAsMet?: string;
  pivotLargestFirst?: string;
  pivotIgnoreCase?: string;
  /** The settings of a measure. */
  pivotAggregate?: string;
  pivotSum?: string;
  pivotCount?: string;
  pivotMean?: string;
  pivotMedian?: string;
  pivotMin?: string;
  pivotMax?: string;
  pivotDistinct?: string;
  pivotPer?: string;
  pivotNothing?: string;
  pivotShare?: string;
  pivotNumber?: string;
  pivotOfRow?: string;
  pivotOfColumn?: string;
  pivotOfGrand?: string;
  pivotOfParent?: string;
  /** The settings of a filter. */
  pivotAll?: string;
  pivotNone?: string;
  pivotBlank?: string;
  pivotFrom?: string;
  pivotTo?: string;
  pivotSearch?: string;
  pivotMoreValues?: string;
  /** Follows the labels of a cell, above the records behind it. */
  pivotRecords?: (count: string) => string;
  pivotClose?: string;
}
