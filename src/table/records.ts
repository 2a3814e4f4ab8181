import { valueAt } from './column.js';
import type { ColumnTable } from './table.js';

/** Gives a function that makes the record at an index, as a plain object. */
export function recordReader({
  names,
  columns,
}: Pick<ColumnTable, 'names' | 'columns'>): (index: number) => Record<string, unknown> {
  // Copies of one object share their shape, and have a field named __proto__ as their own.
  const blank: Record<string, unknown> = Object.fromEntries(names.map((name) => [name, null]));
  return (index) => {
    const record = { ...blank };
    for (let field = 0; field < names.length; field++) {
      record[names[field]] = valueAt(columns[field], index);
    }
    return record;
  };
}
