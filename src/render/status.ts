import { css } from 'lit';
import { textOf } from '../model/text.js';
import type { Scope } from '../template/contract.js';
import { pickTemplate, type Appearance } from './appearance.js';
import { Content } from './content.js';
import { showFailure } from './painter.js';

export const styles = css`
  @layer data-matrix {
    .dm-status {
      grid-row: 3;
      padding: 1.5em;
      text-align: center;
      overflow-wrap: anywhere;
    }

    .dm-empty {
      color: var(--_muted);
    }

    .dm-mistakes {
      grid-row: 1;
      padding: 0.5em 0.75em;
      border-block-end: 1px solid;
      background: color-mix(in srgb, var(--_danger) 8%, var(--_back));
      font-size: 0.9em;
      white-space: pre-line;
      overflow-wrap: anywhere;
    }
  }
`;

/** What there is to say besides the cells. */
export interface Notice {
  /** Why there are no cells, if there are none. */
  readonly kind: 'empty' | 'loading' | 'error' | undefined;
  readonly error?: unknown;
  readonly templateErrors: readonly Error[];
}

/** The boxes around the viewport: template errors, and why there are no cells. */
export class Status implements Scope {
  readonly item = undefined;
  readonly selected = false;
  context: unknown;
  error: unknown;
  readonly #errorList = document.createElement('div');
  readonly #box = document.createElement('div');
  readonly #content = new Content(this.#box);
  readonly #viewport: HTMLElement;

  constructor(viewport: HTMLElement) {
    this.#viewport = viewport;
    describe(this.#errorList, 'mistakes', 'error');
  }

  /** Throws what a template throws, having fallen back to plain text. */
  show({ kind, error, templateErrors }: Notice, appearance: Appearance): void {
    const list = templateErrors.map(({ message }) => message).join('\n');
    if (list !== this.#errorList.textContent) this.#errorList.textContent = list;
    this.#place(this.#errorList, !!list, 'before');
    this.#place(this.#box, !!kind, 'after');
    if (!kind) return;

    this.context = appearance.context;
    this.error = error;
    describe(this.#box, 'status', kind);
    const fallback = kind === 'error' ? textOf(error) : appearance.messages[kind];
    try {
      const template = pickTemplate(appearance.templates[kind], this);
      if (template) this.#content.showTemplate(template, this);
      else showFailure(this.#content, fallback, error, appearance.messages);
    } catch (thrown) {
      this.#content.showText(fallback);
      throw thrown;
    }
  }

  #place(box: HTMLElement, isShown: boolean, side: 'before' | 'after'): void {
    if (!isShown) box.remove();
    else if (!box.parentNode) this.#viewport[side](box);
  }
}

function describe(box: HTMLElement, name: string, kind: string): void {
  box.className = `dm-${name} dm-${kind}`;
  box.setAttribute('part', `${name} ${kind}`);
  box.setAttribute('role', kind === 'error' ? 'alert' : 'status');
}
