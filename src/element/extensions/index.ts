import type { Feature, FeatureHost } from '../../features/feature.js';
import type { MatrixMessages } from '../../features/messages.js';
import { across, type Pair } from '../../model/pair.js';
import type { AxisName, MatrixChange, MatrixSource } from '../../model/source.js';
import type { Grid, Scene } from '../../render/grid.js';
import type { Shown } from '../../render/shown.js';
import type { Loader } from '../loader.js';
import { localeOf } from '../locale.js';
import type { Settings } from '../settings.js';
import type { SourceLink } from '../source-link.js';
import { Features } from './features.js';
import { withAxes } from './override.js';
import { Pipeline } from './pipeline.js';

/** What the extensions need of the presenter. */
export interface Core extends Pick<FeatureHost, 'grid' | 'redraw' | 'reveal' | 'report'> {
  readonly link: SourceLink;
  readonly loader: Loader;
}

/** Everything beyond showing a source as it is: features, views and replaced axes. */
export class Extensions implements FeatureHost {
  readonly element: Settings;
  readonly features: Features;
  base!: Shown;
  readonly #core: Core;
  readonly #pipeline = new Pipeline();
  /** The source that `base` was read from; undefined when it must be read again. */
  #read: MatrixSource | undefined;
  #source: MatrixSource | undefined;

  constructor(element: Settings, core: Core) {
    this.element = element;
    this.#core = core;
    this.features = new Features(element, core.loader);
    this.base = core.grid.shown;
    this.#source = element.source;
  }

  get grid(): Grid {
    return this.#core.grid;
  }

  get locale(): string | undefined {
    return localeOf(this.element);
  }

  get loading(): boolean {
    return this.features.list.some((feature) => feature.loading);
  }

  get #overridden(): boolean {
    const { rows, columns } = this.#core.link.axes;
    return !!(rows ?? columns);
  }

  startFeatures(): void {
    this.features.update(this, this.#source);
  }

  /** What to show. Unless `reread`, views that are costly to work out keep the axes they have. */
  read(reread: boolean): Shown {
    const { link } = this.#core;
    if (reread || this.#pipeline.isEmpty) this.#read = undefined;
    const provide = (source: MatrixSource | undefined, feature: Feature): typeof source =>
      feature.provide ? feature.provide(source) : source;
    const source = link.follow(this.features.list.reduce(provide, this.element.source));
    this.#source = source;
    this.startFeatures();
    if (source !== this.#read) {
      this.base = link.read(this.#overridden ? withAxes(source, link.axes) : source);
      this.#read = source;
    }
    return this.#pipeline.run(this.base, this.features.list, this.element.transposed);
  }

  /** Lets the features have their say on a scene that is about to be drawn. */
  adjust(scene: Scene): Scene {
    const sizing = this.features.list.reduce(
      (sizes, feature) => feature.size?.(sizes, scene.shown) ?? sizes,
      scene.sizing,
    );
    return { ...scene, sizing, anchor: !this.#pipeline.reordered };
  }

  map(change: MatrixChange): MatrixChange | undefined {
    return this.#overridden ? { type: 'all' } : this.#pipeline.map(change);
  }

  refresh(): void {
    for (const feature of this.features.list) feature.refresh?.();
  }

  shownIndex(axis: AxisName, sourceIndex: number): number {
    return this.#pipeline.shownIndex(axis, sourceIndex);
  }

  turn(axis: AxisName): AxisName {
    return this.element.transposed ? across(axis) : axis;
  }

  redraw(reread = false): void {
    this.#core.redraw(reread);
  }

  reveal(at: Pair<number>): void {
    this.#core.reveal(at);
  }

  messages<Own extends Partial<MatrixMessages>>(defaults: Own): Own {
    return { ...defaults, ...this.element.messages };
  }

  report(error: unknown): void {
    this.#core.report(error);
  }
}
