import { css } from 'lit';
import { isSimulated, windowOf } from '../../dom/window.js';
import type { MatrixItem } from '../../model/item.js';
import type { ItemView } from '../../render/item-view.js';
import type { RenderObserver } from '../../render/observer.js';
import type { Feature, FeatureHost } from '../feature.js';

export const styles = css`
  @layer data-matrix {
    :host {
      --_flash-up: var(--data-matrix-flash-up, light-dark(#b4ecc6, #14532d));
      --_flash-down: var(--data-matrix-flash-down, light-dark(#fcc9c5, #73201b));
    }
  }
`;

const DURATION = 700;

const isNumber = (value: unknown): value is number | bigint =>
  typeof value === 'bigint' || (typeof value === 'number' && !Number.isNaN(value));

/** Tints a cell whose number has gone up or down, and lets the tint fade. */
class Flash implements Feature, RenderObserver {
  readonly observer = this;
  readonly #running = new Map<ItemView, Animation>();
  #reducedMotion: MediaQueryList | undefined;
  readonly #element: Element;

  constructor(element: Element) {
    this.#element = element;
  }

  fillItem(view: ItemView, previous: MatrixItem | undefined): undefined {
    const before = previous?.value;
    const now = view.item?.value;
    if (!previous) this.#stop(view);
    else if (view.kind === 'cell' && isNumber(before) && isNumber(now) && before !== now) {
      this.#start(view, now > before ? 'up' : 'down');
    }
  }

  connect(): () => void {
    this.#reducedMotion = windowOf(this.#element).matchMedia?.('(prefers-reduced-motion: reduce)');
    return () => {
      for (const view of this.#running.keys()) this.#stop(view);
    };
  }

  #start(view: ItemView, direction: 'up' | 'down'): void {
    if (isSimulated(view.element)) return;
    this.#stop(view);
    const tint = `var(--_flash-${direction})`;
    // Under reduced motion nothing pulses: a quiet, steady line marks the change.
    const mark = `inset 0 -3px ${tint}`;
    // A bound background, such as a heat colour, is data, and its ink may not read on the tint.
    const hasBackground = view.element.style.cssText.includes('background');
    const start = hasBackground
      ? { boxShadow: `inset 0 0 0 3px ${tint}` }
      : { backgroundColor: tint };
    const keyframes = this.#reducedMotion?.matches
      ? { boxShadow: [mark, mark] }
      : [{ ...start, offset: 0, easing: 'ease-in' }];
    const animation = view.element.animate(keyframes, DURATION);
    animation.onfinish = () => this.#stop(view);
    view.element.part.add(`flash-${direction}`);
    this.#running.set(view, animation);
  }

  #stop(view: ItemView): void {
    const animation = this.#running.get(view);
    if (!animation) return;
    animation.onfinish = null;
    animation.cancel();
    view.element.part.remove('flash-up', 'flash-down');
    this.#running.delete(view);
  }
}

export const create = ({ element }: FeatureHost): Feature => new Flash(element);
