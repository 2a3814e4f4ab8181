import type { Feature, Handlers } from '../../features/feature.js';
import type { Grid } from '../../render/grid.js';

/** Offers the grid's events to the features in turn, until one takes the event. */
export class Input {
  readonly #grid: Grid;
  #features: readonly Feature[] = [];

  constructor(grid: Grid) {
    this.#grid = grid;
  }

  serve(features: readonly Feature[]): void {
    this.#features = features;
    for (const type of features.flatMap((feature) => Object.keys(feature.on ?? {}))) {
      this.#grid.element.addEventListener(type, this);
    }
  }

  handleEvent(event: Event): void {
    // A widget, or the page, has dealt with it.
    if (event.defaultPrevented) return;
    const view = this.#grid.table.viewOf(event);
    try {
      for (const { on } of this.#features) {
        if (on?.[event.type as keyof Handlers]?.(event as never, view))
          return event.preventDefault();
      }
    } catch (error) {
      this.#grid.host.report(error);
    }
  }
}
