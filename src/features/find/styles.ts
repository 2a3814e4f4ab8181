import { css } from 'lit';

export const findStyles = css`
  @layer data-matrix {
    .dm-find {
      display: flex;
      flex-wrap: wrap;
      grid-area: 1 / 1;
      align-items: center;
      justify-content: end;
      padding: 0.3em 0.4em;
      border-block-end: 1px solid var(--_edge);
      background: var(--_head);
    }

    .dm-find-spacer {
      grid-area: 1 / 1;
    }

    .dm-find-stuck {
      position: sticky;
      top: var(--data-matrix-sticky-top, 0px);
      z-index: 5;
      grid-row-end: 3;
      align-self: start;
    }

    /* Or it would be placed beside the bar, which reaches into its row. */
    .dm-find-stuck ~ .dm-viewport {
      grid-column: 1;
    }

    /* The list of template errors has the same place, and makes way. */
    :is(.dm-find ~ .dm-mistakes, .dm-mistakes:has(~ .dm-find)) {
      grid-row: auto;
    }

    .dm-find > input {
      flex: 1 1 0;
      max-width: 18em;
    }

    .dm-find > .dm-count {
      min-width: 5.5em;
      padding-inline: 0.4em;
      color: var(--_muted);
      text-align: center;
      white-space: nowrap;
    }

    .dm-find > p {
      width: 100%;
      margin: 0.2em 0 0;
      color: var(--_muted);
      text-align: end;
    }

    /* A shadow lies over whatever background the page has given the item. */
    .dm-item.dm-match {
      box-shadow:
        inset 0 0 0 1px #e0a800b0,
        inset 0 0 0 100vmax #ffd21f42;
    }

    .dm-item.dm-current-match {
      box-shadow:
        inset 0 0 0 2px #d96b00,
        inset 0 0 0 100vmax #ff95006b;
    }

    @media (forced-colors: active) {
      .dm-item.dm-match {
        outline: 2px dotted;
        outline-offset: -4px;
      }

      .dm-item:is(.dm-current-match, .dm-match:focus-visible) {
        outline: 3px solid Highlight;
      }
    }

    @media print {
      .dm-find,
      .dm-find-spacer {
        display: none;
      }
    }
  }
`;
