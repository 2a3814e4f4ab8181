import { css, type ReactiveController } from 'lit';
import type { Grid } from '../../render/grid.js';
import type { FeatureSettings } from '../settings.js';
import { Printout } from './printout.js';

export const styles = css`
  @layer data-matrix {
    .dm-print {
      container-type: inline-size;
      contain-intrinsic-width: var(--_width);
    }

    .dm-print > table {
      border-spacing: 0;
    }

    .dm-print .dm-item {
      display: table-cell !important;
      position: static;
      padding-inline: var(--data-matrix-padding-inline, 0.4em);
    }

    .dm-print tr {
      break-inside: avoid;
    }

    @media screen {
      .dm-print {
        position: absolute;
        visibility: hidden;
      }
    }

    @media print {
      :has(~ .dm-print) {
        display: none !important;
      }

      .dm-print > table {
        width: 100%;
        /* The tangent divides one length by another, which calc() cannot do everywhere. */
        zoom: min(1, tan(atan2(100cqw, var(--_width))));
      }
    }
  }
`;

/** Stands a table in for the grid while the page is printed. The grid itself is not touched. */
export class Printer implements ReactiveController {
  readonly #element: FeatureSettings;
  readonly #grid: Grid;
  #printout: Printout | undefined;

  constructor(element: FeatureSettings, grid: Grid) {
    this.#element = element;
    this.#grid = grid;
    element.addController(this);
  }

  hostConnected(): void {
    addEventListener('beforeprint', this);
    addEventListener('afterprint', this);
  }

  hostDisconnected(): void {
    removeEventListener('beforeprint', this);
    removeEventListener('afterprint', this);
    this.handleEvent();
  }

  handleEvent(event?: Event): void {
    const { shown } = this.#grid;
    const hasCells = shown?.lines.rows.length && shown.lines.columns.length;
    this.#printout?.remove();
    this.#printout =
      hasCells && event?.type === 'beforeprint'
        ? new Printout(this.#element, this.#grid)
        : undefined;
  }
}
