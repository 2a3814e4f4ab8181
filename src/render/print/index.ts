import { css } from 'lit';
import { Listeners } from '../../dom/listeners.js';
import { windowOf } from '../../dom/window.js';
import type { Grid } from '../grid.js';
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

/**
 * Shows a table in place of the grid while the page is printed, and leaves the grid as it is.
 * Returns the function that stops this.
 */
export function enablePrinting(root: ShadowRoot, grid: Grid): () => void {
  const listeners = new Listeners();
  let printout: Printout | undefined;

  function removePrintout(): void {
    printout?.remove();
    printout = undefined;
  }

  listeners.add(windowOf(root), 'beforeprint', () => {
    const { rows, columns } = grid.shown.lines;
    removePrintout();
    // A feature that paints the cells itself prints them too.
    if (grid.sizing.rows.draws === 'spot') return;
    if (rows.length && columns.length) printout = new Printout(root, grid);
  });
  listeners.add(windowOf(root), 'afterprint', removePrintout);
  return () => {
    listeners.removeAll();
    removePrintout();
  };
}
