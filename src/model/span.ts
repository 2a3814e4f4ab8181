/** The indexes from `start` up to, but without, `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}
