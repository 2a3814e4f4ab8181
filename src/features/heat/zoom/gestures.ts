import { Listeners } from '../../../dom/listeners.js';
import { Ruler } from '../../../input/ruler.js';
import { clamp } from '../../../layout/axis-layout.js';
import { pair, type Pair } from '../../../model/pair.js';
import type { FeatureHost } from '../../feature.js';
import { pointOf, viewportOf } from './view.js';
import type { Zoomer } from './zoomer.js';

/** The ratio of a key or a button, and of one px of the wheel. */
export const STEP = 1.5;
const WHEEL = 1.01;

/** A notch of a mouse wheel is far more px than a step of a touchpad. */
const LONGEST_TURN = 25;

const KEYS: Readonly<Record<string, number>> = { '+': STEP, '=': STEP, '-': 1 / STEP, '0': 0 };

/** The ways in which the user zooms: the wheel, two fingers and keys. */
export class Gestures {
  readonly #host: FeatureHost;
  readonly #zoomer: Zoomer;

  constructor(host: FeatureHost, zoomer: Zoomer) {
    this.#host = host;
    this.#zoomer = zoomer;
  }

  /** Returns the function that stops listening. */
  listen(): () => void {
    const host = this.#host;
    const viewport = viewportOf(host);
    const listeners = new Listeners();
    const active = { passive: false };
    let pinch: { spread: number; middle: Pair<number> } | undefined;

    // A pinch on a touchpad comes as this too.
    const onWheel = (event: WheelEvent): void => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      const turn = clamp(event.deltaY * (event.deltaMode ? 16 : 1), -LONGEST_TURN, LONGEST_TURN);
      this.#zoomer.zoomBy(WHEEL ** -turn, pointOf(host, event));
    };
    const onTouch = (event: TouchEvent): void => {
      const before = pinch;
      const [a, b] = event.touches;
      pinch = b && {
        spread: Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY),
        middle: pointOf(host, {
          clientX: (a.clientX + b.clientX) / 2,
          clientY: (a.clientY + b.clientY) / 2,
        }),
      };
      if (!pinch || !before?.spread || event.type !== 'touchmove') return;
      if (event.cancelable) event.preventDefault();
      this.#zoomer.zoomBy(pinch.spread / before.spread, before.middle, pinch.middle);
    };
    const onTouchStart = (event: TouchEvent): void => {
      // A touch stays with the item that it began on, even once a zoom has removed that.
      const [target] = event.composedPath();
      const touch = new Listeners();
      touch.add(target, 'touchmove', onTouch, active);
      for (const type of ['touchend', 'touchcancel'] as const) {
        touch.add(target, type, ({ touches }) => {
          pinch = undefined;
          if (touches.length < 2) touch.removeAll();
        });
      }
      onTouch(event);
    };
    listeners.add(viewport, 'wheel', onWheel, active);
    listeners.add(viewport, 'touchstart', onTouchStart, { passive: true });
    viewport.classList.add('dm-zoomable');
    return () => {
      listeners.removeAll();
      viewport.classList.remove('dm-zoomable');
    };
  }

  /** Returns whether it took the key. In an editable matrix, a key by itself starts an edit. */
  onKey(event: KeyboardEvent): boolean {
    const ratio = KEYS[event.key];
    const isTyping = this.#host.edits?.isEditable && !event.ctrlKey && !event.metaKey;
    if (ratio === undefined || isTyping || event.altKey) return false;
    this.step(ratio);
    return true;
  }

  /** Zooms about the cell that last had the focus if that is in view, or else about the middle. */
  step(ratio: number): void {
    const { active } = this.#host.grid;
    const point = pair((axis) => {
      const ruler = new Ruler(this.#host, axis);
      const [start, end] = ruler.cells;
      const [from, to] = active?.kind === 'cell' ? ruler.edgesOf(active.element) : [start, end];
      const middle = (from + to) / 2;
      return (middle > start && middle < end ? middle : (start + end) / 2) - ruler.view[0];
    });
    this.#zoomer.zoomBy(ratio, point);
  }
}
