import type { ItemKind, MatrixItem } from '../model/item.js';
import type { CompiledTemplate, Scope } from '../template/contract.js';
import type { TemplateSet } from '../template/library.js';
import type { Content } from './content.js';

export const MESSAGES = {
  empty: 'No data',
  loading: 'Loading…',
  cellError: 'Error',
  retry: 'Retry',
  corner: 'Row headers',
};

/** Converts a value for a cell that has no template. What it cannot read, it gives as it is. */
export interface CellFormat {
  /** A number of a pivot needs its headers, in either order. */
  (value: unknown, row?: unknown, column?: unknown): unknown;
  /** Shows the converted value. */
  fill(content: Content, item: MatrixItem | undefined): void;
}

/** Everything that decides how items look. */
export interface Appearance {
  readonly templates: TemplateSet['slots'];
  readonly renderers?: Partial<Record<ItemKind, (item: never) => unknown>>;
  readonly format?: CellFormat;
  readonly context?: unknown;
  /** The page's language. It is looked up only when needed, since `Intl` is slow to start. */
  locale?(): string | undefined;
  readonly messages: Readonly<typeof MESSAGES>;
}

/** The first template whose `dm-when` holds. */
export function pickTemplate(
  templates: readonly CompiledTemplate[] | undefined,
  scope: Scope,
): CompiledTemplate | undefined {
  if (templates) for (const template of templates) if (template.matches(scope)) return template;
  return undefined;
}
