import type { MatrixSource } from '../../model/source.js';
import type { Work } from '../../model/work.js';
import { buildPivot } from '../../pivot/pivot.js';
import { tableSource } from '../../sources/from-table.js';
import type { ColumnTable } from '../../table/table.js';
import { pivotOptionsOf, type PivotSettings } from './pivot-settings.js';

/** What the element shows of a table, or why it shows nothing. */
export interface Outcome {
  readonly source?: MatrixSource;
  readonly warnings?: readonly string[];
  /** Whether a column of the source has numbers, though they may be written as text. */
  isNumeric?(columnIndex: number): boolean;
  readonly error?: Error;
}

export function* showTable(table: ColumnTable, pivot: PivotSettings | undefined): Work<Outcome> {
  if (pivot) {
    const options = pivotOptionsOf(pivot, table.names);
    const source = yield* buildPivot(table, options, { prepares: true });
    return { source, warnings: [...table.warnings, ...source.warnings] };
  }
  const source = yield* tableSource(table);
  const numeric: boolean[] = [];
  return {
    source,
    warnings: table.warnings,
    isNumeric: (index) =>
      (numeric[index] ??= table.typeAt(table.headerColumns + index) === 'number'),
  };
}
