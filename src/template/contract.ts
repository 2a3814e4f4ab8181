import type { MatrixItem } from '../model/item.js';

/** What an expression sees. A stamp keeps the scope it is given and reads it on each update. */
export interface Scope {
  /** Missing in the states of the whole matrix: empty, loading and error. */
  readonly item: MatrixItem | undefined;
  readonly selected: boolean;
  readonly context: unknown;
  /** What went wrong, for the `error` template. */
  readonly error: unknown;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each converter types its own input
export type Converter = (value: any, ...args: any[]) => unknown;

/** What templates need from the element. Templates are compiled again when it is replaced. */
export interface TemplateHost {
  /** The user's converters; they come before the built-in ones. */
  readonly converters: Readonly<Record<string, Converter>> | undefined;
  readonly locale: string | undefined;
  command(command: string, scope: Scope, originalEvent: Event): void;
  /** Takes an error in the markup, found while compiling. */
  report(error: Error): void;
}

/** Thrown by an update when something else, such as a page translator, has replaced a bound text. */
export class TextReplaced extends Error {}

/** One copy of a template, living in a container. */
export interface Stamp {
  /** Writes the bindings that changed. Throws what a converter or a call throws. */
  update(): void;
  /** Takes its bindings and listeners off the container. The caller removes the children. */
  release(): void;
}

export interface CompiledTemplate {
  /** It has nodes with state of their own, so a stamp of it must not pass to another item. */
  readonly stateful: boolean;
  /** Something in it may take the focus. */
  readonly mayHaveWidgets: boolean;
  /** Whether its `dm-when` holds. */
  matches(scope: Scope): boolean;
  /** Appends a copy to the empty container. Nothing is bound until the first update. */
  stamp(container: HTMLElement, scope: Scope): Stamp;
}
