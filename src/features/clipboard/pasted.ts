import type { DecimalMark } from '../../model/meaning/locale.js';

export type ExactValue = string | number | boolean | Date;

export interface PastedCell {
  /** What the cell showed, which may be rounded. */
  readonly text: string;
  /** What the cell held, if the program that it came from has said so. */
  readonly value?: ExactValue;
}

export interface PastedTable {
  /** Rows may differ in length. */
  readonly rows: readonly (readonly (PastedCell | undefined)[])[];
  /** The decimal mark of the matrix that made the copy. Undefined if another program made it. */
  readonly mark?: DecimalMark;
}
