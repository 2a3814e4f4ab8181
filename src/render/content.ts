import { render, type RootPart } from 'lit';
import type { CompiledTemplate, Scope, Stamp } from '../template/contract.js';

/** The children of one container: text, a stamp of a template, or what a renderer returned. */
export class Content {
  readonly #container: HTMLElement;
  #text: Text | undefined;
  #shownText = '';
  #template: CompiledTemplate | undefined;
  #stamp: Stamp | undefined;
  #marker: Comment | undefined;
  #part: RootPart | undefined;

  constructor(container: HTMLElement) {
    this.#container = container;
  }

  /** The text, when that is all there is. */
  get text(): string | undefined {
    return this.#text && this.#shownText;
  }

  /** Whether it may hold state, or change size, on its own. */
  get stateful(): boolean {
    return !!this.#marker || !!this.#template?.stateful;
  }

  showText(text: string): void {
    if (!this.#text) {
      this.clear();
      this.#text = this.#container.appendChild(new Text(text));
    } else if (text !== this.#shownText) this.#text.data = text;
    this.#shownText = text;
  }

  showTemplate(template: CompiledTemplate, scope: Scope): void {
    if (template !== this.#template) {
      this.clear();
      this.#stamp = template.stamp(this.#container, scope);
      this.#template = template;
    }
    this.#stamp?.update();
  }

  /** Takes whatever Lit can render. A string is text. */
  showRendered(value: unknown): void {
    if (!this.#marker) {
      this.clear();
      // Lit keeps its state on the marker, so a new marker starts afresh.
      this.#marker = this.#container.appendChild(new Comment());
    }
    this.#part = render(value, this.#container, { renderBefore: this.#marker });
  }

  clear(): void {
    if (!this.#text && !this.#stamp && !this.#marker) return;
    this.#stamp?.release();
    this.#part?.setConnected(false);
    this.#container.replaceChildren();
    this.#text = this.#template = this.#stamp = this.#marker = this.#part = undefined;
  }
}
