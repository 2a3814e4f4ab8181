import type { Grid } from '../grid.js';

/**
 * When no column depends on its content, each row is laid out and painted as a box of its own.
 * A change then costs one row, where in a single grid it costs the whole window.
 */
export class RowBoxes {
  readonly #grid: Grid;
  readonly #written = new WeakMap<HTMLElement, string>();
  #on = false;

  constructor(grid: Grid) {
    this.#grid = grid;
  }

  get on(): boolean {
    return this.#on;
  }

  configure(windowed: boolean): void {
    const { element, sizing } = this.#grid;
    const { cell, header, bands } = sizing.columns;
    this.#on = windowed && !!cell && !!header && !bands && !sizing.rows.bands;
    element.classList.toggle('dm-boxed', this.#on);
    if (this.#on) element.style.setProperty('--_header-width', `${header}px`);
  }

  /** Gives each row the grid's column tracks. Inheriting them would restyle it on every scroll. */
  update(): void {
    if (!this.#on) return;
    const { table, tracks } = this.#grid;
    for (const row of table.rowElements()) {
      if (this.#written.get(row) === tracks.columns) continue;
      row.style.gridTemplateColumns = tracks.columns;
      this.#written.set(row, tracks.columns);
    }
  }
}
