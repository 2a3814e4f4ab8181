import type { Work } from '../model/work.js';

/** Takes the numbers of one cell, at least one, each with the index of its record. */
export interface Aggregator {
  add(number: number, record: number): void;
  /** Takes in all that another of its kind was given, as a total does. */
  merge(other: this): void;
  result(): unknown;
  /** The same as `result`, for an aggregate that takes long over many numbers. */
  resultInSteps?(): Work<unknown>;
}
