import type { MESSAGES } from './messages.js';
import type { Rule } from './rule.js';

/** One way to change a rule in a filter's menu. */
export interface Section {
  readonly element: HTMLElement;
  /** Shows the rule as it is now. */
  update?(): void;
  /** Applies what has been typed, without waiting for a pause. */
  flush?(): void;
  /** Drops what has been typed. */
  clear?(): void;
}

export interface SectionOwner {
  readonly rule: Rule;
  readonly messages: typeof MESSAGES;
  readonly locale: string | undefined;
  /** Is aborted when the menu closes. */
  readonly signal: AbortSignal;
  /** A value as the matrix shows it. */
  labelOf(value: unknown): string;
  change(rule: Rule): void;
}
