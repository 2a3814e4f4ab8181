import { css } from 'lit';

export const findStyles = css`
  @layer data-matrix {
    .dm-find {
      display: flex;
      flex-wrap: wrap;
      grid-row: 1;
      align-items: center;
      justify-content: end;
      padding: 0.3em 0.4em;
      border-block-end: 1px solid var(--_edge);
      background: var(--_head);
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

    /* The ring shows where a template has given the item a colour of its own. */
    .dm-item.dm-match {
      background: color-mix(in srgb, #ffd21f 26%, var(--_back));
      box-shadow: inset 0 0 0 1px color-mix(in srgb, #e0a800 70%, var(--_back));
    }

    .dm-item.dm-current-match {
      background: color-mix(in srgb, #ff9500 42%, var(--_back));
      box-shadow: inset 0 0 0 2px #d96b00;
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
      .dm-find {
        display: none;
      }
    }
  }
`;
