import { css } from 'lit';

export const styles = css`
  @layer data-matrix {
    .dm-item {
      -webkit-user-select: none;
      user-select: none;
    }

    .dm-selected {
      box-shadow: inset 0 0 0 100vmax color-mix(in srgb, var(--_accent) 18%, transparent);
    }

    /* Among bound backgrounds a tint would read as data. One of two rings shows on any colour. */
    .dm-row:has(> [style*='background']) > .dm-selected {
      box-shadow:
        inset 0 0 0 2px var(--_accent),
        inset 0 0 0 3px var(--_back);
    }

    @media (forced-colors: active) {
      .dm-selected:not(:focus-visible) {
        outline: 2px dashed Highlight;
        outline-offset: -3px;
      }
    }
  }
`;
