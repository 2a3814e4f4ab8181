import { css } from 'lit';
import { textOf } from '../model/text.js';
import { Content } from '../render/content.js';
import { pickTemplate, showFailure, type Look } from '../render/painter.js';
import type { Scope } from '../template/contract.js';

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
  readonly mistakes: readonly Error[];
}

/** The boxes around the viewport: mistakes in the templates, and why there are no cells. */
export class Status implements Scope {
  readonly item = undefined;
  readonly selected = false;
  context: unknown;
  error: unknown;
  readonly #mistakes = document.createElement('div');
  readonly #box = document.createElement('div');
  readonly #content = new Content(this.#box);
  readonly #viewport: HTMLElement;

  constructor(viewport: HTMLElement) {
    this.#viewport = viewport;
    dress(this.#mistakes, 'mistakes', 'error');
  }

  /** Throws what a template throws, having fallen back to plain text. */
  show({ kind, error, mistakes }: Notice, look: Look): void {
    const list = mistakes.map(({ message }) => message).join('\n');
    if (list !== this.#mistakes.textContent) this.#mistakes.textContent = list;
    this.#place(this.#mistakes, !!list, 'before');
    this.#place(this.#box, !!kind, 'after');
    if (!kind) return;

    this.context = look.context;
    this.error = error;
    dress(this.#box, 'status', kind);
    const fallback = kind === 'error' ? textOf(error) : look.messages[kind];
    try {
      const template = pickTemplate(look.templates[kind], this);
      if (template) this.#content.showTemplate(template, this);
      else showFailure(this.#content, fallback, error, look.messages);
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

function dress(box: HTMLElement, name: string, kind: string): void {
  box.className = `dm-${name} dm-${kind}`;
  box.setAttribute('part', `${name} ${kind}`);
  box.role = kind === 'error' ? 'alert' : 'status';
}
