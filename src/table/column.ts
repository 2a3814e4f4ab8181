// A column is plain data, so that one made by the separate formats script is as good as any.
import { isEmpty } from '../model/compare.js';
import { withRoomFor, type Codes } from './codes.js';

/** Numbers, or moments in milliseconds. NaN is an empty value. */
export interface NumberColumn {
  readonly numbers: Float64Array;
  readonly isDate?: boolean;
  readonly codes?: undefined;
}

/** Each record has the index of its value in a dictionary. A large dictionary may repeat values. */
export interface CodedColumn {
  readonly codes: Codes;
  readonly values: unknown[];
}

export type Column = (NumberColumn | CodedColumn) & {
  /** The text that a value was read from, for a column that heads the rows. */
  readonly textAt?: (index: number) => string;
};

/** A dictionary looks values up among this many. More would make it pause long to grow. */
export const MAX_LOOKED_UP = 2 ** 17;

export function valueAt(column: Column, index: number): unknown {
  if (column.codes) return column.values[column.codes[index]];
  const number = column.numbers[index];
  if (Number.isNaN(number)) return null;
  return column.isDate ? new Date(number) : number;
}

/** A column that later edits do not reach. An edit only adds to a dictionary, so that is shared. */
export const copyOf = (column: Column): Column =>
  column.codes
    ? { ...column, codes: column.codes.slice() }
    : { ...column, numbers: column.numbers.slice() };

/** Collects values of any type. It keeps them as numbers for as long as they all are. */
export class ColumnBuilder {
  length = 0;
  #numbers: Float64Array | undefined;
  #isDate: boolean | undefined;
  #codes: Codes = new Uint8Array(0);
  readonly #values: unknown[] = [];
  readonly #known = new Map<unknown, number>();
  readonly #capacity: number;

  constructor(capacity: number) {
    this.#capacity = capacity;
    this.#numbers = new Float64Array(capacity);
  }

  push(value: unknown): void {
    if (this.#numbers) {
      const isDate = value instanceof Date;
      const isNull = value === null || value === undefined;
      if (
        isNull ||
        ((isDate || typeof value === 'number') && (this.#isDate ??= isDate) === isDate)
      ) {
        this.#numbers[this.length++] = isNull ? NaN : Number(value);
        return;
      }
      this.#encode();
    }
    this.#setCode(this.length++, value ?? null);
  }

  build(): Column {
    if (!this.#numbers)
      return { codes: this.#codes.subarray(0, this.length), values: this.#values };
    return { numbers: this.#numbers.subarray(0, this.length), isDate: this.#isDate };
  }

  #encode(): void {
    const column = this.build();
    this.#numbers = undefined;
    this.#codes = new Uint8Array(this.#capacity);
    for (let index = 0; index < this.length; index++) this.#setCode(index, valueAt(column, index));
  }

  #setCode(index: number, value: unknown): void {
    let code = this.#known.get(value);
    if (code === undefined) {
      code = this.#values.push(value) - 1;
      if (code < MAX_LOOKED_UP) this.#known.set(value, code);
      this.#codes = withRoomFor(this.#codes, code, index);
    }
    this.#codes[index] = code;
  }
}

/** Writes a value. Gives the column, or a new one if this one cannot hold the value. */
export function withValue(column: Column, index: number, value: unknown): Column {
  if (column.codes) {
    const code = column.values.push(value) - 1;
    const codes = withRoomFor(column.codes, code);
    codes[index] = code;
    return codes === column.codes ? column : { ...column, codes };
  }
  if (value === null || (column.isDate ? value instanceof Date : typeof value === 'number')) {
    column.numbers[index] = isEmpty(value) ? NaN : Number(value);
    return column;
  }
  const values = Array.from(column.numbers, (_, at) =>
    at === index ? value : valueAt(column, at),
  );
  return { codes: Uint32Array.from(values.keys()), values };
}
