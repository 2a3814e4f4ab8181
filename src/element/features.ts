import type { CSSResult, ReactiveControllerHost } from 'lit';
import type { Feature, FeatureHost, FeatureModule } from '../features/feature.js';
import type { Loader } from './loader.js';

/** Every feature, in the order in which they take part in a draw. */
const MODULES = {
  flash: () => import('../features/flash.js'),
} satisfies Record<string, () => Promise<FeatureModule>>;

export type FeatureName = keyof typeof MODULES;

const NAMES = Object.keys(MODULES) as FeatureName[];

/** The features that one element has switched on. */
export class Features {
  list: Feature[] = [];
  styles: CSSResult[] = [];
  readonly #element: ReactiveControllerHost;
  readonly #loader: Loader;
  readonly #running = new Map<FeatureName, Feature>();

  constructor(element: ReactiveControllerHost, loader: Loader) {
    this.#element = element;
    this.#loader = loader;
  }

  /** Starts those that are wanted and have loaded, and ends the others. */
  update(host: FeatureHost, isWanted: (name: FeatureName) => unknown): void {
    this.list = [];
    this.styles = [];
    for (const name of NAMES) {
      const module = isWanted(name) ? this.#loader.get<FeatureModule>(MODULES[name]) : undefined;
      let feature = this.#running.get(name);
      if (module) {
        if (!feature) this.#element.addController((feature = module.create(host)));
        this.#running.set(name, feature);
        this.list.push(feature);
        if (module.styles) this.styles.push(module.styles);
      } else if (feature) {
        this.#element.removeController(feature);
        this.#running.delete(name);
        feature.hostDisconnected?.();
      }
    }
  }
}
