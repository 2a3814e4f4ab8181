import { css } from 'lit';
import { styles as sections } from './sections/styles.js';

const bands = css`
  @layer data-matrix {
    .dm-group {
      overflow: clip;
      cursor: pointer;
      font-weight: 600;
    }

    .dm-filler {
      inset: 0 auto auto 0;
      contain: strict;
      -webkit-user-select: none;
      user-select: none;
    }

    .dm-group.dm-row-header {
      align-content: start;
    }

    /* A long label must not widen the few tracks of its group that happen to be drawn. */
    .dm-cut.dm-column-header {
      contain: inline-size;
    }

    .dm-capped-columns .dm-group.dm-column-header {
      max-width: none;
    }

    .dm-group-label {
      position: sticky;
      display: flex;
      align-items: center;
      gap: 0.55em;
      width: fit-content;
    }

    .dm-column-header > .dm-group-label {
      inset-inline-start: calc(
        var(--_columns-start, 0px) + var(--data-matrix-padding-inline, 0.75em)
      );
      white-space: nowrap;
    }

    .dm-row-header > .dm-group-label {
      top: calc(var(--_rows-start, 0px) + 0.45em);
    }

    .dm-fixed-rows .dm-row-header > .dm-group-label {
      top: var(--_rows-start, 0);
      height: var(--_row-height);
    }

    .dm-grid > .dm-row > .dm-group.dm-pinned-group {
      z-index: 3;
    }

    .dm-pinned-group > .dm-group-label {
      position: static;
    }

    .dm-group-label::before {
      content: '';
      flex: none;
      width: 0.35em;
      height: 0.35em;
      border: solid var(--_muted);
      border-width: 0 2px 2px 0;
      rotate: 45deg;
    }

    .dm-group:not([aria-expanded]) {
      cursor: auto;
    }

    .dm-group:not([aria-expanded]) > .dm-group-label::before {
      display: none;
    }

    [aria-expanded='false'] > .dm-group-label::before {
      rotate: -45deg;
    }

    [aria-expanded='false']:dir(rtl) > .dm-group-label::before {
      rotate: 135deg;
    }
  }
`;

export const styles = css`
  ${bands}${sections}
`;
