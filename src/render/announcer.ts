/** Speaks to screen readers, through a live region that is in the page before its first words. */
export class Announcer {
  readonly #region: Element;

  constructor(region: Element) {
    this.#region = region;
  }

  say(text: string): void {
    // Orca passes over words that have not changed, so a repeat differs by a no-break space.
    this.#region.replaceChildren(text === this.#region.textContent ? `${text}\xa0` : text);
  }
}
