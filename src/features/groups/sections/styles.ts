import { css } from 'lit';

export const styles = css`
  @layer data-matrix {
    .dm-heading-row > .dm-item {
      background: var(--_head);
      font-weight: 600;
    }

    .dm-grid > .dm-heading-row > .dm-item {
      position: sticky;
      top: var(--_heading-top, auto);
      bottom: var(--_heading-bottom, auto);
      z-index: calc(40 - 2 * var(--_level));
    }

    .dm-grid > .dm-heading-row > :is(.dm-heading, .dm-pinned-column) {
      z-index: calc(41 - 2 * var(--_level));
    }

    /* A heading that is pushed away slides under its outer ones, and under these. */
    .dm-grid.dm-has-sections > :is(.dm-pinned-row, .dm-pinned-heading) > .dm-item,
    .dm-grid.dm-has-sections > .dm-row > .dm-column-header {
      z-index: 42 !important;
    }

    .dm-grid.dm-has-sections > .dm-pinned-row > :is(.dm-row-header, .dm-pinned-column),
    .dm-grid.dm-has-sections
      > .dm-row
      > :is(.dm-corner, .dm-pinned-group, .dm-column-header.dm-pinned-column) {
      z-index: 43 !important;
    }

    .dm-viewport:has(> .dm-has-sections) {
      isolation: isolate;
    }

    .dm-grid.dm-has-sections .dm-heading.dm-full-width {
      grid-column: 1 / -1;
      inset-inline-start: auto;
      max-width: none;
      contain: inline-size;
    }

    .dm-heading.dm-group {
      align-content: center;
    }

    .dm-heading.dm-group > .dm-group-label {
      top: auto;
      height: auto;
      max-width: min(100%, 90vw);
    }

    .dm-full-width > .dm-group-label {
      inset-inline-start: var(--_indent);
    }

    .dm-heading,
    .dm-in-section > .dm-row-header {
      --_indent: calc(var(--data-matrix-padding-inline, 0.75em) + var(--_level) * min(1.05em, 3vw));
      padding-inline-start: var(--_indent) !important;
    }

    .dm-in-section > .dm-row-header {
      background: var(--data-matrix-header-background, var(--_back));
      font-weight: 400;
    }

    .dm-heading + .dm-row-header {
      display: none;
    }

    /* It keeps its place in the flow of the grid, in a track that has no height. */
    .dm-placeholder,
    .dm-placeholder > .dm-item {
      visibility: hidden;
      overflow: clip;
      padding-block: 0;
      border-block-width: 0;
    }

    .dm-print .dm-heading-row {
      break-after: avoid;
    }
  }
`;
