import type { AxisName } from './source.js';

/** One of something for each axis. This is how rows and columns share their code. */
export type Pair<T> = Record<AxisName, T>;

export const AXES: readonly AxisName[] = ['rows', 'columns'];

export const pair = <T>(make: (axis: AxisName) => T): Pair<T> => ({
  rows: make('rows'),
  columns: make('columns'),
});

export const across = (axis: AxisName): AxisName => (axis === 'rows' ? 'columns' : 'rows');
