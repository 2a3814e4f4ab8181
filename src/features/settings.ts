import type { LitElement } from 'lit';
import { across } from '../model/pair.js';
import type { AxisName, MatrixSort, MatrixSource } from '../model/source.js';
import type { Span } from '../model/span.js';
import type { MatrixMessages } from './messages.js';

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

/** The element, as features read it. */
export interface FeatureSettings extends LitElement {
  readonly source?: MatrixSource;
  readonly messages?: Partial<MatrixMessages>;
  readonly flash: boolean;
  readonly src?: string;
  readonly delimiter?: string;
  readonly encoding?: string;
  readonly dataLocale?: string;
  readonly pivotRows?: string;
  readonly pivotColumns?: string;
  readonly pivotValue?: string;
  readonly pivotAggregate?: string;
  readonly totals: boolean;
  readonly transposed: boolean;
  readonly filter?: MatrixFilter;
  readonly pageSize?: number;
  page: number;
  sort?: MatrixSort;
  readonly sortable: AxisSwitch;
  readonly selectable: boolean;
  selection: MatrixSelection;
  readonly editable: boolean;
  readonly resizable: AxisSwitch;
  readonly reorderable: AxisSwitch;
  readonly slotted?: string;
  readonly name?: string;
  readonly label?: string;
}
