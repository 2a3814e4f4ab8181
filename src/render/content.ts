import { render, type RootPart } from 'lit';
import { createElement, setAttribute } from '../dom/attributes.js';
import {
  TextReplaced,
  type CompiledTemplate,
  type Scope,
  type Stamp,
} from '../template/contract.js';

/** The children of one container: text, a stamp of a template, or what a renderer returned. */
export class Content {
  /**
   * While the pointer is down on it, its nodes are not replaced: a browser sends no click if the
   * pressed node has gone.
   */
  isPressed = false;
  /** Whether something new was not shown because of that. */
  isBehind = false;
  readonly #container: HTMLElement;
  #text: Text | undefined;
  #shownText = '';
  #label: HTMLElement | undefined;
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

  get mayHaveWidgets(): boolean {
    return !!this.#marker || !!this.#template?.mayHaveWidgets;
  }

  showText(text: string): void {
    if (this.#text && text === this.#shownText) return;
    // A page translator puts nodes of its own in place of ours.
    if (this.#text?.parentNode === this.#container) this.#text.data = text;
    else {
      this.clear();
      this.#text = this.#container.appendChild(document.createTextNode(text));
    }
    this.#shownText = text;
  }

  /** Shows nothing, but has a name: a header must have one. */
  showLabel(text: string): void {
    if (!this.#label) {
      this.clear();
      this.#label = this.#container.appendChild(createElement('span', { role: 'group' }));
    }
    setAttribute(this.#label, 'aria-label', text);
  }

  showTemplate(template: CompiledTemplate, scope: Scope): void {
    if (template !== this.#template) {
      if (this.#mustKeepNodes()) return;
      this.clear();
      this.#stamp = template.stamp(this.#container, scope);
      this.#template = template;
    }
    try {
      this.#stamp?.update();
    } catch (error) {
      if (!(error instanceof TextReplaced)) throw error;
      this.clear();
      this.showTemplate(template, scope);
    }
  }

  /** Takes whatever Lit can render. A string is text. */
  showRendered(value: unknown): void {
    if ((value as Node | null)?.nodeType && this.#mustKeepNodes()) return;
    if (!this.#marker || this.#isTranslated(value)) {
      this.clear();
      // Lit keeps its state on the marker, so a new marker starts afresh.
      this.#marker = this.#container.appendChild(document.createComment(''));
    }
    this.#part = render(value, this.#container, { renderBefore: this.#marker });
  }

  /** Prepares to show other data. Nodes that may hold state must not pass on to that. */
  recycle(): void {
    this.isPressed = false;
    if (this.stateful) this.clear();
  }

  clear(): void {
    if (!(this.#text ?? this.#label ?? this.#stamp ?? this.#marker)) return;
    this.#stamp?.release();
    this.#part?.setConnected(false);
    this.#container.replaceChildren();
    this.#text = this.#label = this.#template = this.#stamp = this.#marker = this.#part = undefined;
  }

  /** Lit would go on writing to what a page translator put in place of a text: mostly a `<font>`. */
  #isTranslated(value: unknown): boolean {
    const isText = typeof value !== 'object';
    return isText ? this.#container.childElementCount > 0 : !!this.#container.querySelector('font');
  }

  #mustKeepNodes(): boolean {
    return (this.isBehind = this.isPressed && !!(this.#stamp ?? this.#marker));
  }
}
