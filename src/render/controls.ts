/* The look of the buttons and fields that features put around the grid. The core has none. */
import { css, html } from 'lit';

/** A line drawing on a square of 16. */
export const icon = (path: string): unknown =>
  html`<svg viewBox="0 0 16 16" aria-hidden="true"><path d=${path}></path></svg>`;

/** For whatever has the class `dm-controls`. */
export const controlStyles = css`
  @layer data-matrix {
    .dm-controls {
      color: var(--_text);
      font-size: 0.9em;
    }

    .dm-controls svg {
      flex: none;
      width: 1.1em;
      height: 1.1em;
      fill: none;
      stroke: currentColor;
      stroke-width: 1.6;
      stroke-linecap: round;
      stroke-linejoin: round;
    }

    .dm-controls :is(button, input:not([type='checkbox'])) {
      box-sizing: border-box;
      min-height: max(2em, 24px);
      margin: 0;
      padding: 0 0.5em;
      border: 1px solid transparent;
      border-radius: 4px;
      background: none;
      color: inherit;
      font: inherit;
    }

    .dm-controls input:not([type='checkbox']) {
      min-width: 0;
      border-color: color-mix(in srgb, var(--_text) 40%, var(--_back));
      background: var(--_back);
    }

    .dm-controls [type='search'] {
      appearance: none;
    }

    .dm-controls ::-webkit-search-cancel-button {
      display: none;
    }

    .dm-controls ::placeholder {
      color: var(--_muted);
    }

    .dm-controls button {
      display: inline-flex;
      flex: none;
      align-items: center;
      gap: 0.4em;
      cursor: pointer;
    }

    .dm-controls button:hover {
      background: var(--_rule);
    }

    .dm-controls button.dm-link {
      color: var(--_accent);
    }

    .dm-controls [aria-disabled='true'] {
      opacity: 0.4;
      pointer-events: none;
    }

    .dm-controls :focus-visible {
      outline: 2px solid var(--_accent);
      outline-offset: -1px;
    }

    /* Safari on a phone zooms the page in on a smaller field. */
    @media (pointer: coarse) {
      .dm-controls {
        font-size: max(1em, 16px);
      }
    }
  }
`;
