import { css } from 'lit';

export const announcerStyles = css`
  .dm-announcer {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
`;

/** What screen readers are told. It is in the page before its first words, or they are missed. */
export class Announcer {
  readonly #region = document.createElement('div');

  constructor(root: ParentNode) {
    root.append(Object.assign(this.#region, { className: 'dm-announcer', ariaLive: 'polite' }));
  }

  say(text: string): void {
    // A new node each time, so that the same words are said again.
    this.#region.replaceChildren(text);
  }
}
