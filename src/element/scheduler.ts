import type { ReactiveElement } from 'lit';
import { FeedbackGuard } from './feedback-guard.js';

/** The work that a scheduler decides the time of. */
export interface Work {
  /** Draws everything. Returns false if it has to wait for a module. */
  draw(reread: boolean): boolean;
  /** Draws the cells and lines that have changed. */
  flush(): void;
  /** Whether any module is still loading. */
  isLoading(): boolean;
  report(error: unknown): void;
}

interface Action {
  readonly run: () => void;
  readonly needsFeatures: boolean;
}

/** Decides when to draw, and when a call of one of the element's methods can take effect. */
export class Scheduler {
  /** Everything must be drawn again, so single changes need not be. */
  isStale = true;
  readonly guard: FeedbackGuard;
  readonly #element: ReactiveElement;
  readonly #work: Work;
  readonly #waiting: Action[] = [];
  #reread = true;

  constructor(element: ReactiveElement, work: Work) {
    this.#element = element;
    this.#work = work;
    this.guard = new FeedbackGuard(element, () => this.redraw(true));
  }

  /** Draws everything in the next update. With `reread`, the source's axes are read again too. */
  redraw(reread = false): void {
    this.isStale = true;
    this.#reread ||= reread;
    this.#element.requestUpdate();
  }

  /** Changed cells skip Lit's update, since the shell does not depend on them. */
  requestFlush(): void {
    queueMicrotask(() => {
      this.guard.noteDraw();
      if (!this.isStale) this.#work.flush();
    });
  }

  /** Runs an action as soon as the matrix is drawn. Actions run in the order of the calls. */
  whenDrawn(run: () => void, { needsFeatures = false } = {}): void {
    const action = { run, needsFeatures };
    const isIdle = !this.#waiting.length && !this.#element.isUpdatePending;
    if (isIdle && this.#canRun(action)) return this.#run(action);
    this.#waiting.push(action);
    this.#element.requestUpdate();
  }

  /** Call it in each update of the element. */
  drawIfStale(): void {
    if (!this.isStale) return;
    const reread = this.#reread;
    this.guard.noteDraw();
    this.isStale = this.#reread = false;
    if (this.#work.draw(reread)) return;
    this.isStale = true;
    this.#reread ||= reread;
  }

  runWaiting(): void {
    // All that can run now do so together: a thousand calls of `edit()` cost one more draw.
    const blocked = this.#waiting.findIndex((action) => !this.#canRun(action));
    const ready = this.#waiting.splice(0, blocked < 0 ? Infinity : blocked);
    for (const action of ready) this.#run(action);
  }

  #canRun({ needsFeatures }: Action): boolean {
    return !this.isStale && !(needsFeatures && this.#work.isLoading());
  }

  #run({ run }: Action): void {
    try {
      run();
    } catch (error) {
      this.#work.report(error);
    }
  }
}
