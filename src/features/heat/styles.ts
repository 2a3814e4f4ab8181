import { css } from 'lit';

export const styles = css`
  @layer data-matrix {
    .dm-heat-probe {
      position: absolute;
      visibility: hidden;
      border-color: var(--data-matrix-heat-low, #000) var(--data-matrix-heat-high, #000)
        var(--data-matrix-heat-mid, #000) var(--data-matrix-heat-negative, #000);
      outline-color: color-mix(in srgb, var(--_text) 35%, var(--_back));
      background-color: var(--_back);
      text-decoration-color: var(--_accent);
      transition: 1ms;
      transition-property:
        color, background-color, border-color, text-decoration-color, font-size, outline-offset;
    }

    /* This lets a change of direction start a transition too. */
    .dm-heat-probe:dir(rtl) {
      outline-offset: 1px;
    }

    .dm-heat-probe > * {
      forced-color-adjust: none;
    }

    .dm-heat-probe::before {
      content: 'Wiii0';
    }

    .dm-item.dm-cell.dm-heat {
      border-color: color-mix(in srgb, var(--_back) 40%, var(--_heat-background));
      background-color: var(--_heat-background);
      color: #000;
      forced-color-adjust: none;
    }

    /* The shadow adds the contrast that white lacks on a middle tone. */
    .dm-item.dm-cell.dm-on-dark {
      color: #fff;
      text-shadow: 0 0 0.25em #000c;
    }

    .dm-item.dm-cell.dm-heat:focus-visible {
      box-shadow: inset 0 0 0 3px var(--_back);
    }

    .dm-no-heat {
      background-image: linear-gradient(
        to top right,
        transparent calc(50% - 0.7px),
        var(--_rule) 0 calc(50% + 0.7px),
        transparent 0
      );
    }

    .dm-out-of-scale {
      background: repeating-linear-gradient(45deg, #fff5 0 2px, transparent 0 5px) #969696;
    }

    /* A zoomed matrix has a view of its own, whatever else would scroll it. */
    .dm-viewport.dm-zoomed {
      max-height: var(--data-matrix-max-height, 80vh) !important;
      overflow: auto !important;
      contain: strict !important;
    }

    .dm-zoomed > .dm-grid .dm-cell {
      font-size: min(1em * var(--_text-scale, 1), var(--_small-columns, 9em) * 0.365);
    }

    .dm-zoomed > .dm-grid:not(.dm-slanted) .dm-column-header:not(.dm-group) {
      font-size: calc(1em * var(--_label-scale, 1));
    }

    /* Narrow cells have no padding, so a number at the end would touch the next colour. */
    .dm-zoomed > .dm-grid.dm-small-columns:not(.dm-slanted) .dm-number {
      text-align: center;
    }

    /* The writing mode turns the logical sides too, so the rules are set by the physical ones. */
    .dm-zoomed.dm-upright > .dm-grid:not(.dm-slanted) .dm-column-header:not(.dm-group) {
      writing-mode: vertical-rl;
      writing-mode: sideways-lr;
      direction: ltr;
      padding: 0.5em 0;
      border-width: 0 0 1px;
      border-bottom-color: var(--_edge);
      font-size: min(1em, var(--_small-columns, 9em) * 0.7);
      text-align: start !important;
    }

    .dm-viewport.dm-fitted {
      overflow: hidden !important;
    }

    .dm-least-room,
    .dm-most-room {
      contain: strict !important;
      contain-intrinsic-size: 0 0 !important;
    }

    .dm-most-room {
      contain-intrinsic-size: 90vw 4000px !important;
    }

    /* The first cells are fitted while "Loading" is still there. */
    :is(.dm-least-room, .dm-most-room) ~ .dm-status {
      display: none;
    }

    .dm-zoomable {
      touch-action: pan-x pan-y;
    }

    .dm-layers,
    .dm-layers * {
      position: absolute;
      inset-inline-start: 0;
      top: 0;
    }

    .dm-layers {
      z-index: -1;
      grid-area: 2 / 1 / 3 / 2;
      background: var(--_back);
    }

    .dm-cell-area {
      overflow: clip;
    }

    .dm-cell-area > canvas {
      direction: ltr;
      transform-origin: 0 0;
      image-rendering: pixelated;
    }

    .dm-mirrored {
      scale: -1 1;
    }

    .dm-viewport.dm-on-canvas {
      background: none;
    }

    .dm-viewport.dm-on-canvas > .dm-grid {
      position: sticky;
      top: 0;
      inset-inline-start: 0;
      width: 100%;
      min-width: 0;
      height: 100%;
      padding: 0;
      overflow: clip;
      cursor: crosshair;
      contain: strict;
      -webkit-user-select: none;
      user-select: none;
    }

    .dm-on-canvas .dm-row {
      display: contents !important;
    }

    .dm-on-canvas .dm-item {
      position: absolute !important;
      grid-area: auto !important;
      inset: auto !important;
      inset-block-start: var(--_y) !important;
      inset-inline-start: var(--_x) !important;
      width: var(--_width) !important;
      min-width: 0 !important;
      height: var(--_height) !important;
      min-height: 0 !important;
      padding: 0 !important;
      border: 0 !important;
      overflow: clip !important;
      background: none !important;
      box-shadow: none !important;
      color: transparent !important;
      font-size: 1em !important;
      text-shadow: none !important;
      pointer-events: none;
      forced-color-adjust: none;
    }

    .dm-on-canvas .dm-item > :not(.dm-floating),
    .dm-on-canvas .dm-item::before,
    .dm-on-canvas .dm-item::after,
    .dm-on-canvas .dm-item::part(frame),
    .dm-on-canvas .dm-covered {
      opacity: 0;
    }

    .dm-on-canvas .dm-item > .dm-floating {
      color: var(--_text);
      pointer-events: auto;
      forced-color-adjust: auto;
    }

    .dm-on-canvas .dm-group {
      pointer-events: auto;
    }

    .dm-on-canvas .dm-item.dm-editing {
      min-width: 6em !important;
      min-height: 2em !important;
    }

    /* Two rings, of which one shows on any colour. They lie outside, to leave the pixel in sight. */
    .dm-viewport.dm-on-canvas .dm-item:is(:focus-visible, .dm-current-match, .dm-cell.dm-pointed) {
      outline: 2px solid var(--_accent);
      outline-offset: 1px;
      box-shadow: 0 0 0 4px var(--_back) !important;
    }

    .dm-viewport.dm-on-canvas .dm-item.dm-cell.dm-pointed:not(:focus-visible) {
      outline: 1px solid var(--_text);
      box-shadow: 0 0 0 1px var(--_back) !important;
    }

    .dm-heat-footer {
      display: flex;
      flex-wrap: wrap;
      grid-row: 6;
      align-items: center;
      gap: 0.2em 1em;
      padding: 0.4em 0.5em 0.4em 1em;
      border-block-start: 1px solid var(--_edge);
      font-size: max(0.8em, 11px);
      contain: inline-size;
    }

    .dm-legend,
    .dm-legend-key {
      display: flex;
      align-items: baseline;
      gap: 0.5em;
      max-width: 100%;
    }

    .dm-legend {
      flex-wrap: wrap;
      gap: 0.2em 1.6em;
      min-height: 3em;
    }

    .dm-legend-bar,
    .dm-swatch {
      display: inline-block;
      position: relative;
      height: 0.8em;
      border-radius: 2px;
      forced-color-adjust: none;
    }

    .dm-legend-bar {
      margin-block: 0.4em 1.6em;
    }

    .dm-swatch {
      width: 0.8em;
      outline: 1px solid var(--_edge);
    }

    .dm-legend-tick {
      display: flex;
      position: absolute;
      top: 100%;
      justify-content: center;
      width: 1px;
      padding-block-start: 0.3em;
      background: linear-gradient(var(--_muted) 0.3em, transparent 0);
      line-height: 1.25;
      white-space: nowrap;
    }

    .dm-ends > .dm-legend-tick {
      justify-content: flex-end;
    }

    .dm-ends > .dm-legend-tick:first-child {
      justify-content: flex-start;
    }

    .dm-crowded .dm-legend-tick:not(:first-child):has(+ .dm-legend-tick) {
      visibility: hidden;
    }

    .dm-legend-mark {
      position: absolute;
      inset-block: -0.3em;
      width: 2px;
      margin-inline-start: -1px;
      outline: 1px solid var(--_back);
      background: var(--_text);
    }

    .dm-heat-readout {
      flex: 1 1 9em;
      overflow: hidden;
      text-align: end;
      text-overflow: ellipsis;
      white-space: nowrap;
    }

    .dm-controls.dm-zoom-buttons {
      display: flex;
      font-size: 1.1em;
    }

    /* The icons are cut out of a border, which shows in forced colours too. */
    .dm-zoom-buttons > button::before {
      content: '';
      box-sizing: border-box;
      width: 12px;
      height: 12px;
      margin-inline: 1px;
      border: 6px solid;
    }

    .dm-zoom-out::before {
      clip-path: inset(5px 1px);
    }

    .dm-zoom-in::before {
      clip-path: path('M5 1h2v4h4v2H7v4H5V7H1V5h4z');
    }

    .dm-zoom-fit::before {
      clip-path: path('M0 0h5v2H2v3H0zM7 0h5v5h-2V2H7zM12 7v5H7v-2h3V7zM0 7h2v3h3v2H0z');
    }

    .dm-heat-note {
      flex-basis: 100%;
      color: var(--_muted);
    }

    .dm-print > canvas {
      max-width: 100%;
      max-height: 95vh;
    }

    @media print {
      .dm-heat-footer:has(~ .dm-print > :is(table, .dm-snapshot)) {
        display: flex !important;
      }

      .dm-controls.dm-zoom-buttons {
        display: none;
      }
    }
  }
`;
