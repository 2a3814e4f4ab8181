import type { FeatureHost, MatrixElement, StateSlice } from '../../feature.js';
import { parseZoom, type Zoom } from '../settings.js';

/** The ms without a step after which a gesture counts as finished. */
const GESTURE_REST = 200;

/** The zoom that the user has chosen, as a part of the state. That of the page is not saved. */
export class ZoomSlice implements StateSlice {
  readonly name = 'zoom';
  readonly #host: FeatureHost;
  #chosen: Zoom | undefined;
  /** What the page had set before the user's choice. */
  #original: MatrixElement['zoom'];
  #timer = 0;

  constructor(host: FeatureHost) {
    this.#host = host;
  }

  /** Sets `zoom` for the user. The page hears of a whole gesture once. */
  choose(zoom: Zoom): void {
    if (zoom === this.#host.element.zoom) return;
    this.#set(zoom);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#host.stateChanged(), GESTURE_REST);
  }

  save(): Zoom | undefined {
    return this.#isInUse && this.#chosen !== this.#original ? this.#chosen : undefined;
  }

  restore(saved: unknown): void {
    if (saved !== undefined) return this.#set(parseZoom(String(saved)));
    if (this.#isInUse) this.#host.element.zoom = this.#original;
    this.#chosen = undefined;
  }

  get #isInUse(): boolean {
    return this.#chosen !== undefined && this.#chosen === this.#host.element.zoom;
  }

  #set(zoom: Zoom): void {
    const { element } = this.#host;
    if (!this.#isInUse) this.#original = element.zoom;
    element.zoom = this.#chosen = zoom;
  }
}
