import type { Feature, FeatureHost, Hooks } from '../../features/feature.js';
import type { MatrixMessages } from '../../features/messages.js';
import { across, type Pair } from '../../model/pair.js';
import type { AxisName, MatrixChange, MatrixSource } from '../../model/source.js';
import type { Grid, Scene } from '../../render/grid.js';
import type { Shown } from '../../render/shown.js';
import type { Geometry } from '../../render/window/geometry.js';
import type { Keeper } from '../../render/window/keeper.js';
import type { Loader } from '../loader.js';
import { localeOf } from '../locale.js';
import type { Markup } from '../markup.js';
import type { Settings } from '../settings.js';
import { NOTHING, type SourceLink } from '../source-link.js';
import { Announcer } from './announcer.js';
import { Features } from './features.js';
import { Input } from './input.js';
import { withAxes } from './override.js';
import { Pipeline } from './pipeline.js';

/** What the extensions need of the presenter. */
export interface Core extends Pick<FeatureHost, 'grid' | 'control' | 'redraw' | 'report'> {
  readonly parts: {
    moved: boolean;
    readonly engaged: boolean;
    readonly keeper?: Keeper;
    readonly markup?: Markup;
  };
  whenReady(need: 'moved', action: () => void): void;
  readonly link: SourceLink;
  readonly loader: Loader;
}

/** Everything beyond showing a source as it is: features, views and replaced axes. */
export class Extensions implements FeatureHost {
  readonly element: Settings;
  readonly features: Features;
  base!: Shown;
  revision = 0;
  readonly #core: Core;
  readonly #input: Input;
  readonly #announcer: Announcer;
  readonly #pipeline = new Pipeline();
  /** The source that `base` was read from; undefined when it must be read again. */
  #read: MatrixSource | undefined;
  #source: MatrixSource | undefined;
  #interactive = false;

  constructor(element: Settings, core: Core) {
    this.element = element;
    this.#core = core;
    this.features = new Features(element, core.loader);
    this.#input = new Input(core.grid);
    this.#announcer = new Announcer(element.renderRoot);
    this.base = core.grid.shown ?? core.link.read(NOTHING);
    this.#source = element.source;
  }

  get grid(): Grid {
    return this.#core.grid;
  }

  get control(): FeatureHost['control'] {
    return this.#core.control;
  }

  get locale(): string | undefined {
    return localeOf(this.element);
  }

  get disabled(): boolean {
    return this.element.matches(':disabled');
  }

  get geometry(): Geometry {
    return (this.#core.parts.keeper as Keeper).geometry;
  }

  get loading(): boolean {
    return this.features.list.some((feature) => feature.loading);
  }

  get #overridden(): boolean {
    const { rows, columns } = this.#core.link.axes;
    return !!(rows ?? columns);
  }

  startFeatures(): void {
    const { parts } = this.#core;
    const { sortable, selectable, editable, resizable, reorderable } = this.element;
    this.#interactive ||=
      parts.engaged || !!(sortable || selectable || editable || resizable || reorderable);
    parts.moved ||= this.#interactive;
    this.features.update(this, {
      source: this.#source,
      interactive: this.#interactive,
      hasModel: parts.markup?.templates.hasModel,
    });
    this.#input.serve(this.features.list);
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
    this.revision++;
    return this.#overridden ? { type: 'all' } : this.#pipeline.map(change);
  }

  each<Name extends keyof Hooks>(
    name: Name,
    ...args: Parameters<Hooks[Name]>
  ): ReturnType<Hooks[Name]>[] {
    return this.features.list.flatMap((feature) => {
      const hook = feature[name];
      return hook ? [Reflect.apply(hook, feature, args)] : [];
    });
  }

  refresh(): void {
    this.revision++;
    this.each('refresh');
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
    const { parts } = this.#core;
    if (parts.keeper) parts.keeper.reveal(at);
    else this.#core.whenReady('moved', () => parts.keeper?.reveal(at));
  }

  messages<Own extends Partial<MatrixMessages>>(defaults: Own): Own {
    return { ...defaults, ...this.element.messages };
  }

  announce(text: string): void {
    this.#announcer.say(text);
  }

  report(error: unknown): void {
    this.#core.report(error);
  }
}
