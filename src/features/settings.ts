import type { LitElement } from 'lit';
import type { MatrixSource } from '../model/source.js';
import type { MatrixMessages } from './messages.js';

/** Predicates that pick the lines to show. Each gets a header and its index in the source. */
export interface MatrixFilter<R = unknown, C = unknown> {
  rows?(row: R, index: number): unknown;
  columns?(column: C, index: number): unknown;
}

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
}
