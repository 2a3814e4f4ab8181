import type { ReactiveElement } from 'lit';
import { saveSlices, type MatrixState } from '../../api/state.js';
import { Listeners } from '../../dom/listeners.js';
import type { MatrixSource } from '../../model/source.js';
import { textOf } from '../../model/text.js';
import type { Feature, FeatureHost, SourceProvider, StateSlice } from '../feature.js';
import { checkState } from './check.js';
import { StoredState } from './storage.js';

/**
 * Hands the slices of a state to their features, and keeps the state under the `persist` key. It
 * is a provider only because providers are asked first in each draw.
 */
class State implements Feature, SourceProvider {
  readonly provider = this;
  readonly services = { state: this };
  readonly #host: FeatureHost;
  /** The last value of the property that has been dealt with. */
  #taken: unknown;
  /** The slices that no running feature holds. They wait for theirs, and stay in the state. */
  #waiting = new Map<string, unknown>();
  #running: readonly StateSlice[] = [];
  #stored: StoredState | undefined;
  #mustStore = false;

  constructor(host: FeatureHost) {
    this.#host = host;
    // Restoring sets `sort` and `page` during a draw, which Lit's development build would warn of.
    (host.element.constructor as typeof ReactiveElement).disableWarning?.('change-in-update');
  }

  read(): MatrixState {
    const { state } = this.#host.requests;
    return state && state !== this.#taken ? state : this.#save();
  }

  provide(source: MatrixSource | undefined): MatrixSource | undefined {
    this.#followFeatures();
    const host = this.#host;
    const isNewKey = (host.element.persist || undefined) !== this.#stored?.key;
    if (isNewKey) this.#openStorage();
    if (host.requests.state !== this.#taken) {
      // What is set together with a key is only the default for it.
      this.#mustStore = this.#take((this.#taken = host.requests.state)) && !isNewKey;
    }
    return source;
  }

  update(): void {
    if (this.#mustStore) this.#stored?.write(this.read());
    this.#mustStore = false;
  }

  connect(): () => void {
    const { element } = this.#host;
    const listeners = new Listeners();
    listeners.add(element, 'matrix-state' as never, (event: Event) => {
      // A matrix inside this one has a state of its own.
      if (event.composedPath()[0] === element) this.#stored?.write(this.read());
    });
    return () => listeners.removeAll();
  }

  #save(): MatrixState {
    return { ...saveSlices(this.#host.all('slice')), ...Object.fromEntries(this.#waiting) };
  }

  #openStorage(): void {
    const { element } = this.#host;
    const hadKey = !!this.#stored;
    this.#stored = element.persist ? new StoredState(this.#host, element.persist) : undefined;
    const state = this.#stored?.read();
    // Through the property, which is what brings in the features that the state needs.
    if (state) element.state = state;
    // What was arranged under one key must not pass on to the next.
    else if (hadKey && this.#stored && this.#host.requests.state === this.#taken) {
      element.state = undefined;
    }
  }

  /** A feature may start late or stop for a while, as groups do while the data loads. */
  #followFeatures(): void {
    const before = this.#running;
    this.#running = this.#host.all('slice');
    for (const slice of before.filter((one) => !this.#running.includes(one))) {
      const saved = slice.save();
      // The page is also a property, which goes on holding it and may be set meanwhile.
      if (saved && slice.name !== 'page') this.#waiting.set(slice.name, saved);
    }
    for (const slice of this.#running) if (this.#waiting.has(slice.name)) this.#restore(slice);
  }

  /** Returns whether the state was sound. */
  #take(given: unknown): boolean {
    let state;
    try {
      state = checkState(given);
    } catch (cause) {
      this.#host.report(new Error(`The state was not used. ${textOf(cause)}`, { cause }));
      return false;
    }
    // An app that binds the state hands back what it has just been told.
    if (JSON.stringify(state) === JSON.stringify(this.#save())) return true;
    this.#waiting = new Map(Object.entries(state).filter(([, slice]) => slice !== null));
    this.#waiting.delete('version');
    for (const slice of this.#running) this.#restore(slice);
    return true;
  }

  #restore(slice: StateSlice): void {
    const saved = this.#waiting.get(slice.name);
    this.#waiting.delete(slice.name);
    try {
      slice.restore(saved);
    } catch (cause) {
      const message = `The state's "${slice.name}" was not used. ${textOf(cause)}`;
      this.#host.report(new Error(message, { cause }));
      slice.restore(undefined);
    }
  }
}

export const create = (host: FeatureHost): Feature => new State(host);
