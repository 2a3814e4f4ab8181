import type { MatrixState } from '../../api/state.js';
import { windowOf } from '../../dom/window.js';
import { textOf } from '../../model/text.js';
import type { FeatureHost } from '../feature.js';
import { checkState, isNewer } from './check.js';

/** One entry of `localStorage`. Whatever goes wrong is reported once, and nothing is thrown. */
export class StoredState {
  readonly key: string;
  readonly #host: FeatureHost;
  #hasFailed = false;

  constructor(host: FeatureHost, key: string) {
    this.#host = host;
    this.key = key;
  }

  /** Where storage is forbidden, even this throws. */
  get #storage(): Storage {
    return windowOf(this.#host.element).localStorage;
  }

  read(): MatrixState | undefined {
    try {
      const text = this.#storage.getItem(this.key);
      return text === null ? undefined : checkState(JSON.parse(text));
    } catch (cause) {
      return void this.#report('read', cause);
    }
  }

  write(state: MatrixState): void {
    try {
      // Looked at each time, since another tab may be running a later release by now.
      if (this.#holdsNewer()) return;
      this.#storage.setItem(this.key, JSON.stringify(state));
      this.#hasFailed = false;
    } catch (cause) {
      if (!this.#hasFailed) this.#report('write', cause);
      this.#hasFailed = true;
    }
  }

  #holdsNewer(): boolean {
    const text = this.#storage.getItem(this.key);
    try {
      return isNewer(JSON.parse(text ?? '{}'));
    } catch {
      // What is damaged may be replaced.
      return false;
    }
  }

  #report(verb: string, cause: unknown): void {
    const reason = (cause as Partial<Error> | undefined)?.message ?? textOf(cause);
    const message = `Cannot ${verb} the stored state "${this.key}". ${reason}`;
    this.#host.report(new Error(message, { cause }));
  }
}
