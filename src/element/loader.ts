import { isSimulated } from '../dom/window.js';
import { isPromiseLike } from '../model/promise.js';

type Import<Module> = () => Promise<Module> | Module;

/** Once a module has come, every element has it at once. */
const arrived = /* @__PURE__ */ new WeakMap<Import<unknown>, unknown>();

/** Jest fails to link two modules at once if they share an import, so there they take turns. */
let lastInTurn: Promise<unknown> = Promise.resolve();

/** Fetches the modules that one element loads on demand. */
export class Loader {
  readonly #pending = new Map<Import<unknown>, Promise<void>>();
  readonly #failed = new Set<Import<unknown>>();
  readonly #element: Element;
  readonly #onSettled: (error?: Error) => void;

  constructor(element: Element, onSettled: (error?: Error) => void) {
    this.#element = element;
    this.#onSettled = onSettled;
  }

  /** Settles when what is on its way has come; undefined if nothing is. */
  get pending(): Promise<unknown> | undefined {
    return this.#pending.size ? Promise.all(this.#pending.values()) : undefined;
  }

  isLoading(load: Import<unknown>): boolean {
    return this.#pending.has(load);
  }

  /** The module, if it has come. */
  get<Module>(load: Import<Module>): Module | undefined {
    return arrived.get(load) as Module | undefined;
  }

  /** Asks for a module, unless that has been done. After a failure, it takes `retry` first. */
  fetch(load: Import<unknown>): void {
    if (arrived.has(load) || this.#pending.has(load) || this.#failed.has(load)) return;
    const result = isSimulated(this.#element) ? (lastInTurn = lastInTurn.then(load, load)) : load();
    if (isPromiseLike(result)) this.#pending.set(load, this.#await(load, result));
    else arrived.set(load, result);
  }

  retry(): void {
    this.#failed.clear();
  }

  async #await(load: Import<unknown>, module: PromiseLike<unknown>): Promise<void> {
    let error: Error | undefined;
    try {
      arrived.set(load, await module);
    } catch (cause) {
      this.#failed.add(load);
      error = new Error(`A part of the element did not load: ${cause}`, { cause });
    }
    this.#pending.delete(load);
    this.#onSettled(error);
  }
}
