import type { Grid } from '../grid.js';

/**
 * When no track depends on its content, each row is laid out and painted as a box of its own.
 * A change then costs one row, where in a single grid it costs the whole window.
 */
export class RowBoxes {
  readonly #grid: Grid;
  readonly #written = new WeakMap<HTMLElement, string>();
  #on = false;

  constructor(grid: Grid) {
    this.#grid = grid;
  }

  configure(on: boolean): void {
    const { element, sizing } = this.#grid;
    this.#on = on;
    element.classList.toggle('dm-boxed', on);
    if (on) element.style.setProperty('--_header-width', `${sizing.columns.header}px`);
  }

  /** Gives each row the grid's column tracks. Inheriting them would restyle it on every scroll. */
  update(): void {
    if (!this.#on) return;
    const { table, tracks } = this.#grid;
    for (const row of table.rowElements()) {
      if (this.#written.get(row) === tracks.columns.css) continue;
      row.style.gridTemplateColumns = tracks.columns.css;
      this.#written.set(row, tracks.columns.css);
    }
  }
}
