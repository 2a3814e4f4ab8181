import type { MatrixElement } from '../features/feature.js';
import { pair, type Pair } from '../model/pair.js';
import type { Axis, MatrixChange, MatrixSource } from '../model/source.js';
import { MESSAGES } from '../render/appearance.js';
import type { Scene } from '../render/grid.js';
import { EMPTY_SOURCE, showAsIs, type Shown } from '../render/shown.js';
import type { Sizing } from '../render/track-list.js';
import type { TemplateSet } from '../template/library.js';
import { pixels } from './attributes.js';
import type { FeatureSet } from './feature-set.js';
import { localeOf } from './locale.js';
import { withAxes } from './override.js';
import { Pipeline } from './pipeline.js';

/** Turns a source and the element's properties into a scene. It touches no DOM. */
export class SceneBuilder {
  /** The axes that are set on the element, in place of the source's. */
  readonly axes = pair<Axis<unknown> | undefined>(() => undefined);
  readonly pipeline = new Pipeline();
  /** The data before any view. */
  base = showAsIs(EMPTY_SOURCE);
  readonly #element: MatrixElement;
  readonly #features: FeatureSet;
  /** The source that `base` was read from; undefined when it must be read again. */
  #readFrom: MatrixSource | undefined;

  constructor(element: MatrixElement, features: FeatureSet) {
    this.#element = element;
    this.#features = features;
  }

  get hasOwnAxes(): boolean {
    return !!(this.axes.rows ?? this.axes.columns);
  }

  /** The element's source, or what features supply in its place. */
  provideSource(): MatrixSource | undefined {
    const providers = this.#features.all('provider');
    return providers.reduce((source, provider) => provider.provide(source), this.#element.source);
  }

  /** What to show of a source. Unless `reread`, views that are costly keep the axes they have. */
  arrange(source: MatrixSource, reread: boolean): Shown {
    if (reread || this.pipeline.isEmpty) this.#readFrom = undefined;
    if (source !== this.#readFrom) {
      this.base = showAsIs(this.hasOwnAxes ? withAxes(source, this.axes) : source);
      this.#readFrom = source;
    }
    return this.pipeline.run(this.base, this.#features.all('arranger'), this.#element.transposed);
  }

  /** Takes in a change of the source. Gives it as a change of what is shown, unless it is hidden. */
  hear(change: MatrixChange): MatrixChange | undefined {
    // The indexes of a change do not count in an axis that has been replaced.
    if (change.type === 'all' || this.hasOwnAxes) this.#readFrom = undefined;
    return this.#readFrom ? this.pipeline.hear(change) : { type: 'all' };
  }

  build(shown: Shown, templates: TemplateSet, remeasure: boolean): Scene {
    const element = this.#element;
    const { renderers, context } = element;
    const messages = { ...MESSAGES, ...element.messages };
    const fixed: Pair<Sizing> = {
      rows: { cell: pixels(element.rowHeight), header: pixels(element.headerHeight) },
      columns: { cell: pixels(element.columnWidth), header: pixels(element.headerWidth) },
    };
    const locale = (): string | undefined => localeOf(element);
    const { list } = this.#features;
    const format = this.#features.service('format');
    return {
      shown,
      appearance: { templates: templates.slots, renderers, context, messages, format, locale },
      sizing: list.reduce((sizing, feature) => feature.size?.(sizing, shown) ?? sizing, fixed),
      remeasure,
      anchor: !this.pipeline.reordered,
    };
  }
}
