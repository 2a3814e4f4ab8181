import { css } from 'lit';

export const filterStyles = css`
  @layer data-matrix {
    /* The button leaves the edge to the sort arrow and to resizing. */
    .dm-item.dm-filterable,
    .dm-narrow .dm-item.dm-filterable {
      contain: layout;
      padding-inline-end: calc(0.85em + 24px);
    }

    .dm-item.dm-filtered {
      color: var(--_accent);
    }

    .dm-filter-button {
      position: absolute;
      inset-block: 0;
      inset-inline-end: 0.65em;
      width: 24px;
      height: 24px;
      max-height: 100%;
      margin: auto 0;
      padding: 0;
      border: 0;
      border-radius: 4px;
      background: none;
      color: var(--_muted);
      font: inherit;
      cursor: pointer;
    }

    /* In a turned header it is a part of the label, which it follows. */
    .dm-slanted .dm-turned > .dm-filter-button {
      position: static;
      display: inline-block;
      vertical-align: middle;
      /* It moves with its label, but a funnel on its side is not recognised. */
      rotate: calc(var(--_lean) * var(--_angle));
    }

    .dm-filter-button::before {
      content: '';
      display: block;
      width: 11px;
      height: 11px;
      margin: auto;
      background: currentColor;
      clip-path: polygon(0 4%, 100% 4%, 61% 52%, 61% 100%, 39% 84%, 39% 52%);
      opacity: 0.75;
    }

    .dm-filter-button:is(:hover, [aria-expanded='true']) {
      background: var(--_rule);
    }

    .dm-filter-button:focus-visible {
      outline: 2px solid var(--_accent);
    }

    .dm-filtered > .dm-filter-button {
      background: var(--_accent);
      color: var(--_back);
    }

    .dm-filtered > .dm-filter-button::before {
      opacity: 1;
    }

    .dm-filter-status {
      display: flex;
      flex-wrap: wrap;
      grid-row: 3;
      align-items: center;
      gap: 0 0.5em;
      padding: 0.25em 0.8em;
      border-block-start: 1px solid var(--_edge);
      background: var(--_head);
    }

    /* What says that there are no cells has the same place, and is said well enough by the count. */
    :is(.dm-filter-status ~ .dm-status, .dm-status:has(~ .dm-filter-status)) {
      display: none;
    }

    .dm-filter-menu.dm-floating {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      gap: 0.6em;
      width: 20em;
      /* A popover's own height of fit-content makes a grid as tall as the window in WebKit. */
      height: auto;
      padding: 0.75em;
      border: 1px solid var(--_edge);
      border-radius: 8px;
      outline: 0;
      background: color-mix(in srgb, #fff 6%, var(--_back));
      box-shadow: 0 4px 18px #0004;
    }

    .dm-filter-menu > strong,
    .dm-value > bdi {
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
    }

    .dm-filter-menu > strong {
      height: 1lh;
      font-weight: 600;
    }

    .dm-range {
      display: grid;
      grid-template-columns: 1fr 1fr;
      gap: 0.5em;
    }

    .dm-range > label,
    .dm-checklist {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      gap: 0.2em;
    }

    .dm-range:has([type='date']) {
      grid-template-columns: 1fr;
    }

    .dm-range > label > input[aria-invalid] {
      --_accent: var(--_danger);
      border-color: var(--_danger);
      color: var(--_danger);
      text-decoration: underline wavy;
    }

    .dm-values {
      position: relative;
      max-height: min(16em, 40vh);
      overflow-y: auto;
      overflow-anchor: none;
      overscroll-behavior: contain;
      outline: 0;
    }

    .dm-values [role='listitem'] {
      position: absolute;
      inset-inline: 0;
    }

    .dm-value {
      display: flex;
      align-items: center;
      gap: 0.55em;
      height: 2em;
      padding-inline: 0.35em;
      border-radius: 4px;
      cursor: pointer;
    }

    .dm-value:is(:hover, :has(:focus-visible)) {
      background: var(--_rule);
    }

    .dm-value > input {
      flex: none;
      width: 1.05em;
      height: 1.05em;
      margin: 0;
      accent-color: var(--_accent);
      font: inherit;
    }

    .dm-value > input:focus-visible {
      outline-offset: 1px;
    }

    .dm-value > small {
      margin-inline-start: auto;
      color: var(--_muted);
      font-size: 0.9em;
    }

    .dm-all {
      border-block-end: 1px solid var(--_rule);
      border-radius: 0;
    }

    .dm-checklist > p {
      margin: 0;
      padding-inline: 0.35em;
      color: var(--_muted);
    }

    .dm-buttons {
      display: flex;
      justify-content: space-between;
    }

    .dm-filter-menu > .dm-buttons > :last-child {
      padding-inline: 1em;
      outline-offset: 1px;
      background: var(--_accent);
      color: var(--_back);
    }

    @media (forced-colors: active) {
      .dm-filter-button::before {
        forced-color-adjust: none;
        background: ButtonText;
      }

      .dm-filtered > .dm-filter-button {
        border: 2px solid Highlight;
      }
    }
  }
`;
