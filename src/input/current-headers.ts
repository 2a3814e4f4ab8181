import { css } from 'lit';
import type { DrawnGrid } from '../render/drawn-grid.js';
import type { ItemView } from '../render/item-view.js';
import { HEADER } from '../render/line.js';

export const styles = css`
  @layer data-matrix {
    .dm-current {
      background: color-mix(in srgb, var(--_accent) 12%, var(--_head));
    }

    @media (forced-colors: active) {
      .dm-current {
        text-decoration: underline;
      }
    }
  }
`;

/** Marks the headers of the rows and columns that some items are in. */
export class CurrentHeaders {
  readonly #grid: DrawnGrid;
  #marked = new Set<ItemView>();

  constructor(grid: DrawnGrid) {
    this.#grid = grid;
  }

  show(views: readonly (ItemView | undefined)[]): void {
    const grid = this.#grid;
    const headers = views.flatMap((view) =>
      view ? [grid.viewAt(view.row.index, HEADER), grid.viewAt(HEADER, view.column.index)] : [],
    );
    const marked = new Set(headers.filter((view) => view && view.kind !== 'corner') as ItemView[]);
    for (const view of this.#marked) if (!marked.has(view)) view.mark('current', false);
    for (const view of marked) if (!this.#marked.has(view)) view.mark('current', true);
    this.#marked = marked;
  }
}
