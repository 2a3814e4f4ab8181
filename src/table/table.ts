import { isEmpty } from '../model/compare.js';
import { quantityOf, TEXT, type Meaning, type MeaningOptions } from '../model/meaning/line.js';
import { textOf } from '../model/text.js';
import { valueAt, withValue, type Column } from './column.js';
import { findName, type Draft } from './draft.js';

export interface TableField {
  readonly name: string;
  /** What its values mean. `$5` in a field of numbers, or `May 1, 2024` among dates, is still text. */
  readonly type: 'number' | 'date' | 'boolean' | 'text';
}

/** Records, kept as one typed column for each field. */
export interface Table {
  /** The number of records. */
  readonly length: number;
  readonly fields: readonly TableField[];
  /** What the reader guessed or left out, in sentences. */
  readonly warnings: readonly string[];
  /** The values of a field, or its first `count`, in a new array. An empty one is `null`. */
  column(name: string, count?: number): unknown[];
}

const NUMBERS = /* @__PURE__ */ quantityOf([0]);
const DATES = /* @__PURE__ */ quantityOf([/* @__PURE__ */ new Date(0)]);

export function meaningOfColumn(column: Column, options: MeaningOptions): Meaning {
  if (column.codes) return quantityOf(column.values, options);
  return column.isDate ? DATES : NUMBERS;
}

/** Digits that name something, and are no quantity: `007`, or a number too long to hold. */
const isCode = (value: unknown): boolean =>
  typeof value === 'string' && /^(?:0\d+|\+\d{7,}|\d{16,})$/.test(value);

export function typeOf(column: Column, { kind }: Meaning): TableField['type'] {
  const some = column.codes ? column.values.slice(0, 1000).filter((value) => !isEmpty(value)) : [];
  if (some.length > 0 && some.every((value) => typeof value === 'boolean')) return 'boolean';
  return (kind === 'number' && !some.some(isCode)) || kind === 'date' ? kind : 'text';
}

/** A `Table`, with what the rest of the library needs to know of it. */
export class ColumnTable implements Table {
  readonly length: number;
  readonly columns: Column[];
  readonly names: readonly string[];
  readonly paths: Draft['paths'];
  readonly headerColumns: number;
  readonly warnings: string[];
  /** The indexes of the records that sum up others. */
  totals: readonly number[];
  readonly totalColumns: readonly number[];
  /** How the file spells what its values leave open. */
  readonly spelling: MeaningOptions;
  /** The columns that were asked to stay text. */
  readonly textColumns: ReadonlySet<number>;
  readonly #meanings: (Meaning | undefined)[] = [];

  constructor(
    draft: Draft,
    names: readonly string[],
    locale?: string,
    textColumns = new Set<number>(),
  ) {
    this.length = draft.length;
    this.columns = draft.columns;
    this.names = names;
    this.paths = draft.paths;
    this.headerColumns = Math.min(draft.headerColumns, draft.columns.length);
    this.warnings = [...draft.warnings];
    this.totals = draft.totals ?? [];
    this.totalColumns = draft.totalColumns ?? [];
    this.spelling = { locale, mark: draft.mark };
    this.textColumns = textColumns;
  }

  get fields(): TableField[] {
    return this.names.map((name, index) => ({
      name,
      type: this.typeAt(index),
    }));
  }

  column(name: string, count = this.length): unknown[] {
    const column = this.columns[findName(name, 'column', this.names)];
    const values = new Array<unknown>(Math.min(count, this.length));
    for (let index = 0; index < values.length; index++) values[index] = valueAt(column, index);
    return values;
  }

  typeAt(field: number): TableField['type'] {
    const column = this.columns[field];
    return column ? typeOf(column, this.meaningAt(field)) : 'text';
  }

  meaningAt(field: number): Meaning {
    if (this.textColumns.has(field)) return TEXT;
    return (this.#meanings[field] ??= meaningOfColumn(this.columns[field], this.spelling));
  }

  /** A value as it heads a row: as the file has it. */
  labelAt(field: number, index: number): unknown {
    const column = this.columns[field];
    return column.textAt ? column.textAt(index) : valueAt(column, index);
  }

  /** The labels of a record as one text, for a message. */
  nameOfRecord(index: number): string {
    const fields = Array.from({ length: Math.max(1, this.headerColumns) }, (_, field) => field);
    return fields
      .map((field) => textOf(this.labelAt(field, index)))
      .join(' ')
      .trim();
  }

  set(field: number, index: number, value: unknown): void {
    this.columns[field] = withValue(this.columns[field], index, value);
    this.#meanings[field] = undefined;
  }
}
