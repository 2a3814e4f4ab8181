// Gives the engine the fields of records, a table or an Arrow table alike: as typed columns.
import type { Meaning } from '../model/meaning/line.js';
import { finish, type Work } from '../model/work.js';
import {
  checkRecords,
  fieldNames,
  findField,
  readerFor,
  readField,
  type Accessor,
} from '../sources/fields.js';
import type { Column } from '../table/column.js';
import { doubtAbout } from '../table/complete.js';
import { findName, quote } from '../table/draft.js';
import { arrowFields, isArrowTable, type ArrowTable } from '../table/from-arrow.js';
import { columnOf } from '../table/from-objects.js';
import { recordReader } from '../table/records.js';
import { ColumnTable, meaningOfColumn, typeOf, type TableField } from '../table/table.js';

export interface Field {
  /** Undefined for a function of the record. */
  readonly name: string | undefined;
  readonly column: Column;
  readonly meaning: Meaning;
  /** Whether it was asked to stay text, and so is in the order of text. */
  readonly isText?: boolean;
  /** The first language that names of months and weekdays are looked for in. */
  readonly locale?: string;
}

export interface Dataset<T> {
  /** What another dataset of the same records is made from. */
  readonly input: unknown;
  readonly length: number;
  /** The indexes of the records that are totals, which must not be counted again. */
  readonly totals: readonly number[];
  /** Reading a field may add to these. */
  readonly warnings: string[];
  /** `option` is what an error calls the accessor. */
  field(accessor: Accessor<T>, option: string): Work<Field>;
  recordAt(index: number): T;
  listFields(): TableField[];
}

/** The fields of an array are found, with their types, in about this many of its records. */
const SAMPLED_RECORDS = 2000;

function describeField(name: string, work: Work<Column>): TableField {
  const column = finish(work);
  return { name, type: typeOf(column, meaningOfColumn(column, {})) };
}

function fieldsOfRecords(records: readonly object[]): TableField[] {
  const step = Math.max(1, records.length / SAMPLED_RECORDS);
  const length = Math.min(records.length, SAMPLED_RECORDS);
  const sample = Array.from({ length }, (_, at) => records[Math.floor(at * step)]);
  return fieldNames(sample).map((name) =>
    describeField(
      name,
      columnOf(length, (at) => readField(sample[at], name)),
    ),
  );
}

function ofRecords<T extends object>(given: readonly T[]): Dataset<T> {
  checkRecords(given);
  // Later changes to the caller's array must not reach the pivot.
  const records = given.slice();
  const warnings: string[] = [];
  return {
    input: records,
    length: records.length,
    listFields: () => fieldsOfRecords(records),
    totals: [],
    warnings,
    recordAt: (index) => records[index],
    *field(accessor, option) {
      const read = readerFor(accessor, option, records);
      const name = typeof accessor === 'string' ? findField(accessor, option, records) : undefined;
      const column = yield* columnOf(records.length, (index) => read(records[index]));
      const meaning = meaningOfColumn(column, {});
      const doubt = doubtAbout(name ?? option, meaning);
      if (doubt) warnings.push(doubt);
      return { name, column, meaning };
    },
  };
}

function totalsWarning(table: ColumnTable): string {
  const { length, 0: first } = table.totals;
  const name = table.nameOfRecord(first);
  const row = name ? `The row ${quote(name)}` : `Record ${first + 1}`;
  return length > 1
    ? `${row} and ${length - 1} more are totals, and were left out of the pivot.`
    : `${row} is a total, and was left out of the pivot.`;
}

function ofTable<T>(table: ColumnTable): Dataset<T> {
  const recordAt = recordReader(table) as (index: number) => T;
  return {
    input: table,
    length: table.length,
    listFields: () => table.fields,
    totals: table.totals,
    warnings: table.totals.length > 0 ? [totalsWarning(table)] : [],
    recordAt,
    *field(accessor, option) {
      if (typeof accessor === 'function') {
        const column = yield* columnOf(table.length, (index) => accessor(recordAt(index)));
        return { name: undefined, column, meaning: meaningOfColumn(column, table.spelling) };
      }
      // A file with nothing in it has no fields, and makes an empty pivot.
      if (table.names.length === 0) return yield* this.field(() => null, option);
      const index = findName(accessor, option, table.names);
      const column = table.columns[index];
      const isText = table.textColumns.has(index);
      const meaning = isText ? meaningOfColumn(column, table.spelling) : table.meaningAt(index);
      return { name: table.names[index], column, meaning, isText, locale: table.spelling.locale };
    },
  };
}

/** Only the fields that the pivot names are read, unless it asks for whole records. */
function ofArrow<T>(table: ArrowTable): Dataset<T> {
  const fields = arrowFields(table);
  const names = fields.map(({ name }) => name);
  let reader: ((index: number) => unknown) | undefined;
  function recordAt(index: number): T {
    reader ??= recordReader({ names, columns: fields.map((field) => finish(field.read())) });
    return reader(index) as T;
  }
  return {
    input: table,
    length: table.numRows,
    listFields: () => fields.map((field) => describeField(field.name, field.read())),
    totals: [],
    warnings: [],
    recordAt,
    *field(accessor, option) {
      const field =
        typeof accessor === 'function' ? undefined : fields[findName(accessor, option, names)];
      const column = yield* (
        field?.read() ??
        columnOf(table.numRows, (index) => (accessor as (record: T) => unknown)(recordAt(index)))
      );
      return { name: field?.name, column, meaning: meaningOfColumn(column, {}) };
    },
  };
}

export function datasetOf<T extends object>(input: unknown): Dataset<T> {
  if (input instanceof ColumnTable) return ofTable(input);
  return isArrowTable(input) ? ofArrow(input) : ofRecords(input as T[]);
}
