import { css } from 'lit';

export const styles = css`
  @layer data-matrix {
    .dm-windowed {
      contain: strict;
      will-change: scroll-position;
    }

    .dm-windowed > .dm-grid {
      width: max-content;
    }

    /* These fill the tracks that stand for what is scrolled out, so that items flow past them. */
    .dm-windowed > .dm-grid::before {
      content: '';
      grid-area: gap / 1 / auto / -1;
    }

    .dm-windowed > .dm-grid::after {
      content: '';
      grid-area: 1 / gap / -1;
    }

    .dm-windowed .dm-row-header {
      grid-column: 1;
    }

    .dm-clip {
      overflow: clip;
    }
  }
`;
