import type { TemplateResult } from 'lit';
import type { ItemKind, MatrixItem } from '../model/item.js';

/** Functions that fill items, by kind. A string is text; `undefined` leaves it to the templates. */
export type MatrixRenderers<R = unknown, C = unknown, V = unknown> = {
  readonly [Kind in ItemKind]?: (
    item: Extract<MatrixItem<R, C, V>, { kind: Kind }>,
  ) => string | number | Node | TemplateResult | null | undefined;
};
