import { css } from 'lit';

// In a layer, so that the user's own sheets win whatever their specificity.
export const styles = css`
  @layer data-matrix {
    :host {
      --_back: var(--data-matrix-background, Canvas);
      --_text: var(--data-matrix-color, CanvasText);
      --_rule: var(--data-matrix-rule-color, color-mix(in srgb, var(--_text) 11%, var(--_back)));
      --_edge: var(--data-matrix-border-color, color-mix(in srgb, var(--_text) 20%, var(--_back)));
      --_head: var(
        --data-matrix-header-background,
        color-mix(in srgb, var(--_text) 4%, var(--_back))
      );
      --_muted: color-mix(in srgb, var(--_text) 65%, var(--_back));
      --_accent: var(--data-matrix-accent-color, light-dark(#1a62d6, #7fb0ff));
      --_danger: var(--data-matrix-error-color, light-dark(#b3261e, #ff9d94));
      display: grid;
      grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
      box-sizing: border-box;
      min-width: 0;
      min-height: 0;
      overflow: clip;
      position: relative;
      isolation: isolate;
      border-radius: var(--data-matrix-radius, 6px);
      background: var(--_back);
      color: var(--_text);
      font-variant-numeric: tabular-nums;
    }

    @supports not (color: light-dark(#000, #fff)) {
      :host {
        --_accent: var(--data-matrix-accent-color, #3b82f6);
        --_danger: var(--data-matrix-error-color, #e5484d);
      }
    }

    /* The frame lies over the headers, so that it takes no room from the tracks. */
    :host::after {
      content: '';
      position: absolute;
      inset: 0;
      z-index: 4;
      border: 1px solid var(--_edge);
      border-radius: inherit;
      pointer-events: none;
    }

    :host(:disabled) {
      color: var(--_muted);
    }

    :host([hidden]),
    [hidden] {
      display: none;
    }

    .dm-visually-hidden {
      position: absolute;
      width: 1px;
      height: 1px;
      overflow: hidden;
      clip-path: inset(50%);
      white-space: nowrap;
    }

    /* A box in the top layer. This undoes the browser's styles for a popover. */
    .dm-floating {
      position: fixed;
      inset: 0 auto auto 0;
      box-sizing: border-box;
      max-width: 100%;
      max-height: 100%;
      margin: 0;
      padding: 0;
      border: 0;
    }

    .dm-unseen {
      opacity: 0;
      pointer-events: none;
    }

    .dm-viewport {
      grid-row: 2;
      overflow: auto;
      outline: 0;
      overflow-anchor: none;
      scroll-behavior: auto;
      background: var(--_back);
      /* The cap holds only while the element has no height: then the minimum wins. */
      max-height: var(--data-matrix-max-height, 80vh);
      min-height: 100%;
    }

    .dm-grid {
      display: grid;
      min-width: min-content;
    }

    .dm-row {
      display: contents;
    }

    .dm-item {
      box-sizing: border-box;
      align-content: center;
      padding: var(--data-matrix-padding-block, 0.45em) var(--data-matrix-padding-inline, 0.75em);
      border: 0 solid var(--_rule);
      border-block-end-width: 1px;
      border-inline-end-width: 1px;
      overflow-wrap: break-word;
      text-overflow: ellipsis;
    }

    /* Long content asks its track for no more than the cap, yet the item fills a wider track. */
    .dm-capped-columns :is(.dm-cell, .dm-column-header),
    .dm-grid:not(.dm-fixed-header-columns) :is(.dm-row-header, .dm-corner) {
      max-width: var(--data-matrix-max-item-width, min(18em, 42vw));
      min-width: 100%;
    }

    [data-spacing] {
      white-space: pre-wrap;
    }

    .dm-fixed-rows :is(.dm-cell, .dm-row-header),
    .dm-fixed-header-rows :is(.dm-column-header, .dm-corner) {
      padding-block: 0;
      white-space: nowrap;
    }

    .dm-fixed-rows .dm-item[data-spacing='spaces'] {
      white-space: pre;
    }

    /* A small fixed size is honoured: the padding gives way first, and then the type. */
    .dm-small-columns :is(.dm-cell, .dm-column-header) {
      padding-inline: clamp(
        0px,
        var(--_small-columns) / 4 - 0.7em,
        var(--data-matrix-padding-inline, 0.75em)
      );
    }

    :is(.dm-small-columns, .dm-small-rows) .dm-item {
      font-size: min(1em, var(--_small-columns, 9em) * 0.365, var(--_small-rows, 9em) * 0.8);
      line-height: 1.15;
    }

    .dm-small-columns:not(.dm-fixed-rows) .dm-cell.dm-number {
      overflow: clip;
      white-space: nowrap;
    }

    .dm-viewport:not(.dm-windowed) .dm-item {
      overflow: clip;
    }

    .dm-item:focus-visible {
      outline: 2px solid var(--_accent);
      outline-offset: -2px;
    }

    .dm-number {
      text-align: end;
    }

    /* A text takes its direction from its own letters, so that -7 does not read as 7-. */
    :host(:dir(rtl)) :is(.dm-item, .dm-editor input) {
      unicode-bidi: plaintext;
    }

    :host(:dir(rtl)) .dm-item {
      text-align: right;
    }

    :host(:dir(rtl)) .dm-number {
      text-align: left;
    }

    .dm-corner,
    .dm-column-header,
    .dm-row-header {
      position: sticky;
      background: var(--_head);
      color: var(--data-matrix-header-color, inherit);
      font-weight: 600;
    }

    .dm-row-header,
    .dm-corner {
      z-index: 1;
      inset-inline-start: 0;
      border-inline-end-color: var(--_edge);
    }

    .dm-column-header,
    .dm-corner {
      z-index: 2;
      top: 0;
      border-block-end-color: var(--_edge);
    }

    .dm-corner {
      z-index: 3;
    }

    .dm-row-header {
      font-weight: 500;
    }

    .dm-total {
      font-weight: 600;
    }

    .dm-loading,
    .dm-item[aria-busy] {
      color: var(--_muted);
    }

    .dm-error {
      color: var(--_danger);
    }

    [part='retry'] {
      padding: 0;
      border: 0;
      background: none;
      color: var(--_accent);
      font: inherit;
      text-decoration: underline;
      cursor: pointer;
    }

    /* As a table, since only a table's head is repeated on every page. */
    @media print {
      :host,
      .dm-viewport {
        height: auto !important;
        max-height: none !important;
        print-color-adjust: exact;
      }

      .dm-grid {
        display: table;
        width: 100%;
      }

      .dm-row {
        display: table-row;
        break-inside: avoid;
      }

      .dm-row:first-child {
        display: table-header-group;
      }

      .dm-item {
        display: table-cell;
      }
    }

    @media (forced-colors: active) {
      .dm-item {
        border-color: GrayText;
      }
    }
  }
`;
