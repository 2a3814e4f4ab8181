import { css } from 'lit';

export const styles = css`
  @layer data-matrix {
    .dm-cell.dm-pinned {
      background: var(--_back);
    }

    .dm-grid .dm-pinned-column {
      position: sticky;
      z-index: 1;
    }

    .dm-grid:not(.dm-boxed) > .dm-pinned-row > .dm-item,
    .dm-boxed > .dm-pinned-row {
      position: sticky;
      top: calc(var(--_pin-start) + var(--_lead, 0px));
      bottom: var(--_pin-end, auto);
      z-index: 2;
    }

    .dm-grid:not(.dm-boxed) > .dm-pinned-row > :is(.dm-row-header, .dm-pinned-column),
    .dm-grid .dm-column-header.dm-pinned-column {
      z-index: 3;
    }

    /* Items do not flow past the second gap by themselves. */
    .dm-windowed > .dm-grid:not(.dm-boxed) > .dm-end-row > .dm-item,
    .dm-boxed > .dm-end-row {
      grid-row: var(--_end-track);
    }

    .dm-windowed .dm-end-column {
      grid-column: var(--_end-column);
    }

    /* In a row that is a box, the header cannot span the first gap if pinned cells come between. */
    .dm-boxed.dm-has-pinned-columns > .dm-row > :is(.dm-row-header, .dm-corner) {
      grid-column: 1;
    }

    .dm-boxed.dm-has-pinned-columns > .dm-row > .dm-last-before-gap {
      grid-column: span 2;
      width: var(--_pin-width);
    }

    /* Which line is the edge is known only after measuring, when no size may change any more. */
    .dm-grid .dm-end-column {
      border-inline-start: 1px solid transparent;
    }

    .dm-grid > .dm-end-row > .dm-item {
      border-block-start: 1px solid transparent;
    }

    .dm-grid .dm-edge-columns-start {
      border-inline-end-color: var(--_muted);
    }

    .dm-grid .dm-edge-columns-end {
      border-inline-start-color: var(--_muted);
    }

    .dm-grid > .dm-edge-rows-start > .dm-item {
      border-block-end-color: var(--_muted);
    }

    .dm-grid > .dm-edge-rows-end > .dm-item {
      border-block-start-color: var(--_muted);
    }
  }
`;
