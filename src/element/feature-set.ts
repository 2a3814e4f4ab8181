import type { CSSResult } from 'lit';
import type {
  Feature,
  FeatureHost,
  FeatureModule,
  MatrixElement,
  Services,
} from '../features/feature.js';
import { REGISTRY, type RegistryEntry, type Situation } from '../features/registry.js';
import type { Loader } from './loader.js';

/** Over HTTP/1.1 a browser has six connections to a server, and `src` may take one. */
const SPARE_CONNECTIONS = 5;

interface Running {
  readonly feature: Feature;
  readonly styles: FeatureModule['styles'];
  disconnect?: () => void;
}

/** The features that one element has switched on, in the order of the registry. */
export class FeatureSet {
  list: readonly Feature[] = [];
  styles: readonly CSSResult[] = [];
  /** Whether a feature that a draw needs is still loading. */
  holdsUpDraw = false;
  readonly #loader: Loader;
  readonly #running = new Map<RegistryEntry, Running>();

  constructor(loader: Loader) {
    this.#loader = loader;
  }

  /** One member of every feature that has it. */
  all<Name extends keyof Feature>(name: Name): NonNullable<Feature[Name]>[] {
    return this.list.flatMap<unknown>((feature) => feature[name] ?? []) as NonNullable<
      Feature[Name]
    >[];
  }

  service<Name extends keyof Services>(name: Name): Services[Name] | undefined {
    return this.list.find(({ services }) => services?.[name])?.services?.[name];
  }

  /** Loads and starts the features that are wanted, and ends the others. */
  sync(host: FeatureHost, situation: Situation): void {
    const { element } = host;
    const wanted = REGISTRY.filter((entry) => entry.isWanted(element, situation));
    const needed = wanted.filter((entry) => entry.changesDraw?.(element, situation));
    const likely = REGISTRY.filter((entry) => entry.isLikely?.(element, situation));
    for (const entry of new Set([...needed, ...likely])) this.#fetch(entry, element);
    this.holdsUpDraw = needed.some((entry) => this.#loader.isLoading(entry.load));
    // Too many requests at once would keep those that the draw needs waiting for a connection.
    const isCrowded = this.holdsUpDraw && new Set([...wanted, ...likely]).size > SPARE_CONNECTIONS;
    if (!isCrowded) for (const entry of wanted) this.#fetch(entry, element);

    for (const [entry, running] of this.#running) {
      if (wanted.includes(entry)) continue;
      this.#running.delete(entry);
      running.disconnect?.();
      running.feature.dispose?.();
    }
    const started = wanted.flatMap((entry) => this.#running.get(entry) ?? this.#start(entry, host));
    this.list = started.map(({ feature }) => feature);
    this.styles = started.flatMap(({ styles }) => styles ?? []);
    for (const running of started) running.disconnect ??= running.feature.connect?.();
  }

  /** The next `sync` connects them again. */
  disconnect(): void {
    for (const running of this.#running.values()) {
      const { disconnect } = running;
      running.disconnect = undefined;
      disconnect?.();
    }
  }

  #fetch(entry: RegistryEntry, element: MatrixElement): void {
    this.#loader.fetch(entry.load);
    if (this.#loader.isLoading(entry.load)) entry.whileLoading?.(element);
  }

  /** Gives nothing while the module has not come. */
  #start(entry: RegistryEntry, host: FeatureHost): Running[] {
    const module = this.#loader.get(entry.load);
    if (!module) return [];
    const running = { feature: module.create(host), styles: module.styles };
    this.#running.set(entry, running);
    return [running];
  }
}
