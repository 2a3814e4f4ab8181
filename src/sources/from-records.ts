import { kindOf } from '../model/check.js';
import { AXES } from '../model/pair.js';
import type { AxisName, MatrixSource } from '../model/source.js';
import {
  checkRecords,
  fieldNames,
  findField,
  readField,
  writeField,
  type Accessor,
} from './fields.js';
import { recordMatrix, type RecordMatrix } from './record-matrix.js';

/** A field's name, or an object with that name and whatever else templates need. */
export type Field = string | { readonly field: string; readonly label: string };

export interface RecordsOptions<T, F extends Field = Field, As extends AxisName = AxisName> {
  /** The attributes to show. By default, every field that some record has, except `header`. */
  readonly fields?: readonly F[];
  /** What heads a record's line. By default, the record itself. */
  readonly header?: Accessor<T>;
  /** The axis that the records are on. By default, the columns. */
  readonly recordsAs?: As;
}

type Editable<T, R, C> = RecordMatrix<T, R, C, unknown> &
  Required<Pick<MatrixSource<R, C>, 'setCell'>>;

type Oriented<T, Header, F, As> = As extends 'rows'
  ? Editable<T, Header, F>
  : Editable<T, F, Header>;

const nameOf = (field: Field): string => (typeof field === 'string' ? field : field?.field);

/** A source from an array of objects. Edits are written into those objects. */
export function fromRecords<
  T extends object,
  F extends Field = string,
  As extends AxisName = 'columns',
>(
  records: readonly T[],
  options?: RecordsOptions<T, F, As> & { readonly header?: undefined },
): Oriented<T, T, F, As>;
export function fromRecords<
  T extends object,
  F extends Field = string,
  As extends AxisName = 'columns',
>(records: readonly T[], options: RecordsOptions<T, F, As>): Oriented<T, unknown, F, As>;
export function fromRecords<T extends object>(
  records: readonly T[],
  { fields, header, recordsAs = 'columns' }: RecordsOptions<T> = {},
): unknown {
  checkRecords(records);
  if (fields !== undefined) checkFields(fields);
  if (!AXES.includes(recordsAs)) {
    throw new RangeError(`"recordsAs" must be "rows" or "columns", not "${recordsAs}".`);
  }
  const spelled = new Map(
    fields?.map(nameOf).map((name) => [name, findField(name, 'fields', records)]),
  );
  const keyOf = (field: Field): string => spelled.get(nameOf(field)) ?? nameOf(field);
  const headerKey = typeof header === 'string' && findField(header, 'header', records);
  return recordMatrix<T, Field>(records, {
    recordsAs,
    header,
    attributes: fields ?? ((all) => fieldNames(all).filter((name) => name !== headerKey)),
    read: (record, field) => readField(record, keyOf(field)),
    write: (record, field, value) => writeField(record, keyOf(field), value),
  });
}

function checkFields(fields: readonly Field[]): void {
  if (!Array.isArray(fields)) {
    throw new TypeError(`"fields" must be an array, not ${kindOf(fields)}.`);
  }
  const index = fields.findIndex((field) => typeof nameOf(field) !== 'string');
  if (index >= 0) throw new TypeError(`fields[${index}] must be a name or { field, label }.`);
}
