import { css } from 'lit';

export const styles = css`
  @layer data-matrix {
    .dm-windowed {
      contain: strict;
      will-change: scroll-position;
    }

    .dm-sizer {
      position: absolute;
      inset-block-start: 0;
      inset-inline-start: 0;
      visibility: hidden;
    }

    .dm-windowed > .dm-grid {
      width: max-content;
    }

    /* These fill the tracks that stand for what is scrolled out, so that items flow past them. */
    .dm-windowed > .dm-grid::before {
      content: '';
      grid-area: gap / 1 / auto / -1;
    }

    .dm-windowed > .dm-grid:not(.dm-boxed)::after {
      content: '';
      grid-area: 1 / gap / -1;
    }

    .dm-windowed .dm-row-header {
      grid-column: 1;
    }

    .dm-boxed > .dm-row {
      display: grid;
      grid-column: 1 / -1;
      grid-template-rows: 100%;
      /* Containing paint too would make each change rebuild the compositor's layers. */
      contain: size layout;
    }

    /* When Firefox lays out a size-contained row by itself, the row's header comes unstuck. */
    @supports (-moz-appearance: none) {
      .dm-boxed > .dm-row {
        contain: layout;
      }
    }

    .dm-boxed > .dm-row:first-child {
      position: sticky;
      top: 0;
      z-index: 2;
    }

    .dm-boxed .dm-column-header {
      position: static;
    }

    .dm-boxed > .dm-row > :is(.dm-row-header, .dm-corner) {
      grid-column: 1 / span 2;
      width: var(--_header-width);
    }

    .dm-clip {
      overflow: clip;
    }
  }
`;
