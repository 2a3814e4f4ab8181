type Import<Module> = () => Promise<Module>;

/** Once a module has come, every element has it at once. */
const arrived = new WeakMap<Import<unknown>, unknown>();

/** One element's modules that load on demand. */
export class Loader {
  readonly #pending = new Map<Import<unknown>, Promise<void>>();
  readonly #failed = new Set<Import<unknown>>();
  readonly #onSettled: (error?: Error) => void;

  constructor(onSettled: (error?: Error) => void) {
    this.#onSettled = onSettled;
  }

  /** Settles when what is on its way has come; undefined if nothing is. */
  get pending(): Promise<unknown> | undefined {
    return this.#pending.size ? Promise.all(this.#pending.values()) : undefined;
  }

  /** The module; or undefined while it loads, and from a failure until `retry`. */
  get<Module>(load: Import<Module>): Module | undefined {
    const isAsked = arrived.has(load) || this.#pending.has(load) || this.#failed.has(load);
    if (!isAsked) this.#pending.set(load, this.#fetch(load));
    return arrived.get(load) as Module | undefined;
  }

  retry(): void {
    this.#failed.clear();
  }

  async #fetch(load: Import<unknown>): Promise<void> {
    let error: Error | undefined;
    try {
      arrived.set(load, await load());
    } catch (cause) {
      this.#failed.add(load);
      error = new Error(`A part of the element did not load: ${cause}`, { cause });
    }
    this.#pending.delete(load);
    this.#onSettled(error);
  }
}
