import { Content } from '../render/content.js';
import { messageOf, pickTemplate, showFailure, type Look } from '../render/painter.js';
import type { Scope } from '../template/contract.js';

export type StatusKind = 'empty' | 'loading' | 'error';

/** The box that says why there are no cells. */
export class Status implements Scope {
  readonly element = document.createElement('div');
  readonly item = undefined;
  readonly selected = false;
  context: unknown;
  error: unknown;
  readonly #content = new Content(this.element);
  readonly #viewport: HTMLElement;
  readonly #report: (error: unknown) => void;

  constructor(viewport: HTMLElement, report: (error: unknown) => void) {
    this.#viewport = viewport;
    this.#report = report;
  }

  show(kind: StatusKind, look: Look, error?: unknown): void {
    if (!this.element.parentNode) this.#viewport.after(this.element);
    this.context = look.context;
    this.error = error;
    this.element.className = `dm-status dm-${kind}`;
    this.element.setAttribute('part', `status ${kind}`);
    this.element.role = kind === 'error' ? 'alert' : 'status';
    const fallback = kind === 'error' ? messageOf(error) : look.messages[kind];
    try {
      const template = pickTemplate(look.templates[kind], this);
      if (template) this.#content.showTemplate(template, this);
      else showFailure(this.#content, fallback, error, look.messages);
    } catch (thrown) {
      this.#content.showText(fallback);
      this.#report(thrown);
    }
  }
}
