import { across } from '../model/pair.js';
import type { AxisName } from '../model/source.js';
import type { Span } from '../model/span.js';

/** Predicates that pick the lines to show. Each gets a header and its index in the source. */
export interface MatrixFilter<R = unknown, C = unknown> {
  rows?(row: R, index: number): unknown;
  columns?(column: C, index: number): unknown;
}

/** The cells where some rows cross some columns, by source index. An axis left out means all. */
export type MatrixRange = { readonly [Name in AxisName]?: readonly Span[] };

export type MatrixSelection = readonly MatrixRange[];

/** Turns a feature on for both of the source's axes, or for the one that it names. */
export type AxisSwitch = boolean | AxisName;

export const isOnFor = (setting: AxisSwitch, axis: AxisName): boolean =>
  !!setting && setting !== across(axis);
