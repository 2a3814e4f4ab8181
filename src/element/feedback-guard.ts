import { nextFrame } from '../dom/window.js';

/** How often a change may follow a draw in one task. More is a source that notifies when read. */
const MAX_ROUNDS = 10;

/** Slows an endless exchange of draws and changes to one in a frame, so that the page lives. */
export class FeedbackGuard {
  readonly #element: Element;
  readonly #redraw: () => void;
  #hasDrawn = false;
  #rounds = 0;
  #roundTime: unknown;
  #cancelFrame: (() => void) | undefined;

  constructor(element: Element, redraw: () => void) {
    this.#element = element;
    this.#redraw = redraw;
  }

  /** Stands still for as long as a task and its microtasks last. */
  get #taskTime(): unknown {
    return this.#element.ownerDocument.timeline?.currentTime;
  }

  noteDraw(): void {
    this.#hasDrawn = true;
  }

  /** Notes a change. Returns true if it has been put off to the next frame. */
  putsOff(): boolean {
    if (this.#hasDrawn) {
      const time = this.#taskTime;
      this.#rounds = time === this.#roundTime ? this.#rounds + 1 : 0;
      this.#roundTime = time;
      this.#hasDrawn = false;
    }
    if (this.#rounds <= MAX_ROUNDS) return false;
    this.#cancelFrame ??= nextFrame(this.#element, () => this.release(MAX_ROUNDS));
    return true;
  }

  /** Draws the changes that were put off, and counts on from `rounds`. */
  release(rounds = 0): void {
    this.#rounds = rounds;
    if (!this.#cancelFrame) return;
    this.#cancelFrame();
    this.#cancelFrame = undefined;
    this.#roundTime = this.#taskTime;
    this.#redraw();
  }
}
