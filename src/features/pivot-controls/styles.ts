import { css } from 'lit';

export const pivotStyles = css`
  @layer data-matrix {
    .dm-pivot {
      /* A row of its own, before all those of the host. */
      grid-row: span 1 / 1;
      position: relative;
      overflow: auto;
      padding: 0.25em 0.8em;
      border-block-end: 1px solid var(--_edge);
      background: var(--_head);
    }

    .dm-pivot summary {
      padding-block: 0.35em;
      font-weight: 600;
      cursor: pointer;
    }

    :is(.dm-pivot, .dm-pivot-menu, .dm-pivot-records) p {
      margin: 0;
      color: var(--_muted);
    }

    .dm-pivot-fields,
    .dm-pivot-zone,
    .dm-pivot-row {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 0.35em;
    }

    .dm-pivot-fields {
      max-height: 8.4em;
      margin-block: 0.5em 0.7em;
      overflow: auto;
    }

    .dm-pivot-zones {
      display: flex;
      flex-wrap: wrap;
      gap: 0.5em;
    }

    .dm-pivot-zone {
      flex: 1 1 12em;
      align-content: start;
      min-width: 0;
      padding: 0.4em 0.5em 0.5em;
      border: 1px dashed color-mix(in srgb, var(--_text) 35%, var(--_back));
      border-radius: 6px;
      background: var(--_back);
    }

    .dm-pivot-zone > b {
      width: 100%;
    }

    .dm-pivot-zone > i {
      color: var(--_muted);
      font-style: normal;
      line-height: 2em;
    }

    .dm-pivot-chip {
      display: inline-flex;
      box-sizing: border-box;
      max-width: 100%;
      border: 1px solid var(--_edge);
      border-radius: 5px;
      background: var(--_back);
    }

    .dm-pivot-zone > .dm-pivot-chip {
      border-color: color-mix(in srgb, var(--_accent) 45%, var(--_back));
      background: color-mix(in srgb, var(--_accent) 10%, var(--_back));
    }

    .dm-pivot .dm-pivot-chip > .dm-pivot-name {
      display: block;
      flex: auto;
      min-width: 0;
      text-align: start;
      overflow-wrap: anywhere;
      cursor: grab;
      -webkit-user-select: none;
      user-select: none;
      -webkit-touch-callout: none;
    }

    .dm-pivot-name > small {
      color: var(--_muted);
      font-size: 0.9em;
    }

    /* The arrow says that there are settings. */
    .dm-pivot-zone .dm-pivot-name::after {
      content: '';
      display: inline-block;
      margin: 0 0.15em 0.1em;
      border: 0.3em solid transparent;
      border-block: 0.35em solid var(--_muted);
      border-block-end: 0;
    }

    .dm-pivot-ghost {
      position: absolute;
      top: 0.7em;
      left: 0.7em;
      z-index: 5;
      padding: 0.25em 0.5em;
      border-radius: 5px;
      background: var(--_back);
      box-shadow:
        0 0 0 1px var(--_accent),
        0 2px 10px #0005;
      white-space: nowrap;
      pointer-events: none;
    }

    .dm-pivot ~ .dm-viewport .dm-cell.dm-number {
      cursor: pointer;
    }

    [data-drop='in'] {
      outline: 2px solid var(--_accent);
      outline-offset: -1px;
    }

    [data-drop='before'],
    [data-drop='after']:dir(rtl) {
      box-shadow: -4px 0 var(--_accent);
    }

    [data-drop='after'],
    [data-drop='before']:dir(rtl) {
      box-shadow: 4px 0 var(--_accent);
    }

    .dm-pivot .dm-pivot-row {
      gap: 0 1em;
      padding-block: 0.45em 0.25em;
    }

    .dm-pivot .dm-pivot-row > :last-child,
    .dm-controls .dm-pivot-end > :last-child {
      margin-inline-start: auto;
    }

    .dm-controls button.dm-pivot-button {
      border-color: var(--_edge);
    }

    .dm-controls p.dm-pivot-error {
      padding-block: 0.4em;
      color: var(--_danger);
      overflow-wrap: anywhere;
    }

    .dm-pivot > progress {
      position: absolute;
      inset-block-start: 0.8em;
      inset-inline-end: 0.8em;
      width: 6em;
      accent-color: var(--_accent);
    }

    .dm-pivot-check {
      display: flex;
      align-items: center;
      gap: 0.4em;
      min-height: 24px;
      overflow-wrap: anywhere;
      accent-color: var(--_accent);
    }

    .dm-pivot-menu.dm-floating,
    .dm-pivot-records {
      border: 1px solid var(--_edge);
      border-radius: 8px;
      outline: 0;
      background: color-mix(in srgb, #fff 6%, var(--_back));
      box-shadow: 0 4px 18px #0004;
    }

    .dm-pivot-menu.dm-floating {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      gap: 0.55em;
      width: 23em;
      padding: 0.75em;
    }

    .dm-pivot-setting {
      display: grid;
      grid-template-columns: 2fr minmax(0, 3fr);
      align-items: center;
      gap: 0.5em;
    }

    .dm-pivot-setting > select {
      min-height: 2em;
      border: 1px solid color-mix(in srgb, var(--_text) 40%, var(--_back));
      border-radius: 4px;
      background: var(--_back);
      color: inherit;
      font: inherit;
    }

    .dm-pivot-values {
      max-height: 14em;
      overflow: auto;
    }

    .dm-pivot-records {
      --data-matrix-max-height: 70vh;
      width: 70em;
      max-width: calc(100vw - 1.5em);
      padding: 0;
      overflow: clip auto;
    }

    .dm-pivot-records::backdrop {
      background: #0006;
    }

    .dm-pivot-records > :is(.dm-pivot-row, p.dm-pivot-error) {
      gap: 0 1em;
      padding: 0.6em 0.8em;
    }

    @media print {
      .dm-pivot,
      .dm-pivot-menu {
        display: none;
      }
    }
  }
`;
