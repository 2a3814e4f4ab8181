/* Version 1 of the saved state. It is a stored format: docs/state.md describes it. */
import type { AxisName, MatrixSort } from '../model/source.js';

/** One list for each of the source's axes. */
export type ByAxis<T> = { readonly [Name in AxisName]?: readonly T[] };

/** Names a line of the source. */
export interface LineName {
  /** The line's key. An object stands as its `id` or `key`, or else as its label. */
  readonly key: string | number | boolean;
  /** Where the line was. It tells equal keys apart, and finds the line on a lazy axis. */
  readonly index?: number;
}

/** A column has a width and a row a height, or the other way round while they are transposed. */
export interface SavedSize extends LineName {
  readonly width?: number;
  readonly height?: number;
}

/** A line, and the two that it was put between. Either is enough. */
export interface SavedMove extends LineName {
  readonly after?: LineName;
  readonly before?: LineName;
}

/** What a line must hold in the crossing line that is named, or with no `key` as its header. */
export interface SavedFilter extends Partial<LineName> {
  /** Values as text. An empty cell is the empty text. */
  readonly only?: readonly string[];
  readonly except?: readonly string[];
  /** Numbers, or days such as `2030-01-31`. Both ends are included. */
  readonly from?: number | string;
  readonly to?: number | string;
}

export interface SavedGroup {
  /** The groups around it, outermost first, and then itself. */
  readonly path: readonly (string | number | boolean | null)[];
  /** Where one of its lines was. It finds the group on a lazy axis. */
  readonly index?: number;
}

/** What the user has arranged, as plain data. What is left out is as the source has it. */
export interface MatrixState {
  /** The format, which is 1. */
  readonly version: number;
  readonly filters?: ByAxis<SavedFilter>;
  readonly sizes?: ByAxis<SavedSize>;
  readonly sort?: MatrixSort;
  readonly order?: ByAxis<SavedMove>;
  readonly collapsed?: ByAxis<SavedGroup>;
  readonly page?: number;
  /** The `zoom` that the user has chosen. */
  readonly zoom?: 'fit' | number;
  /** The description that the user has chosen in `pivot-controls`. */
  readonly pivot?: object;
}

/** The state that these slices are in. */
export function saveSlices(slices: readonly { name: string; save(): unknown }[]): MatrixState {
  const saved = slices.map((slice) => [slice.name, slice.save()]).filter(([, value]) => value);
  return { version: 1, ...Object.fromEntries(saved) };
}
