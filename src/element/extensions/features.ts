import type { CSSResult } from 'lit';
import type { Feature, FeatureHost } from '../../features/feature.js';
import type { Loader } from '../loader.js';
import type { Settings } from '../settings.js';
import { announcerStyles } from './announcer.js';
import { CATALOGUE, type Entry, type State } from './catalogue.js';

/** The features that one element has switched on. */
export class Features {
  list: Feature[] = [];
  styles: CSSResult[] = [];
  readonly #element: Settings;
  readonly #loader: Loader;
  readonly #running = new Map<Entry, Feature>();

  constructor(element: Settings, loader: Loader) {
    this.#element = element;
    this.#loader = loader;
  }

  /** Starts those that are wanted and have loaded, and ends the others. */
  update(host: FeatureHost, state: State): void {
    this.list = [];
    this.styles = [announcerStyles];
    for (const entry of CATALOGUE) {
      const module = entry.isWanted(this.#element, state) ? this.#loader.get(entry.load) : null;
      let feature = this.#running.get(entry);
      if (module) {
        if (!feature) this.#element.addController((feature = module.create(host)));
        this.#running.set(entry, feature);
        this.list.push(feature);
        if (module.styles) this.styles.push(module.styles);
      } else if (feature) {
        this.#element.removeController(feature);
        this.#running.delete(entry);
        feature.hostDisconnected?.();
        feature.end?.();
      }
    }
  }
}
