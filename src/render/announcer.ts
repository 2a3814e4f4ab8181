/** Speaks to screen readers, through a live region that is in the page before its first words. */
export class Announcer {
  readonly #region: Element;

  constructor(region: Element) {
    this.#region = region;
  }

  say(text: string): void {
    // A new node each time, so that the same words are said again.
    this.#region.replaceChildren(text);
  }
}
