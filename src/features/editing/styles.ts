import { css } from 'lit';

export const styles = css`
  @layer data-matrix {
    .dm-cell[contenteditable] {
      caret-color: transparent;
      cursor: default;
      -webkit-user-select: text;
      user-select: text;
    }

    .dm-editor {
      display: grid;
      align-items: center;
      /* WebKit does not stretch the row to a minimum height. */
      align-content: center;
      min-width: min-content;
      outline: 2px solid var(--_accent);
      outline-offset: -2px;
      background: var(--_back);
      color: var(--_text);
      -webkit-user-select: text;
      user-select: text;
    }

    .dm-editor > :only-child:is(textarea, input:not([type='checkbox'])) {
      box-sizing: border-box;
      width: 100%;
      padding: 0 var(--data-matrix-padding-inline, 0.75em);
      border: 0;
      outline: 0;
      background: none;
      color: inherit;
      font: inherit;
      text-align: inherit;
    }

    .dm-editor select {
      width: 100%;
      font: inherit;
    }

    .dm-editor > .dm-choices {
      width: calc(100% - 0.4em);
      min-width: 5em;
      padding: 0 0.45em;
      border: 0;
      outline: 0;
      background: none;
      color: inherit;
      /* The double click that opens it would select its text. */
      -webkit-user-select: none;
      user-select: none;
    }

    .dm-choices > option {
      background: var(--_back);
    }

    .dm-editor > textarea:only-child {
      field-sizing: content;
      padding-block: var(--data-matrix-padding-block, 0.45em);
    }

    .dm-editor:has(> [type^='date']) {
      min-width: max-content;
    }

    .dm-pending {
      font-style: italic;
      cursor: progress;
    }

    .dm-refused {
      --_accent: var(--_danger);
      box-shadow: inset 0 0 0 1px var(--_danger);
    }

    .dm-reason {
      display: block;
      color: var(--_danger);
      font-size: 0.85em;
      text-align: start;
    }

    .dm-fixed-rows .dm-reason {
      display: inline;
      margin-inline-start: 0.5em;
    }

    .dm-grid .dm-reason.dm-floating {
      max-width: min(24em, 100%);
      width: max-content;
      margin: 0;
      padding: 0.25em 0.5em;
      border: 1px solid;
      background: var(--_back);
      white-space: normal;
      pointer-events: none;
    }
  }
`;
