import { emit } from '../api/events.js';
import type { FeatureHost, MatrixElement } from '../features/feature.js';
import { across, pair } from '../model/pair.js';
import type { AxisName } from '../model/source.js';
import { spanOf } from '../model/span.js';
import type { FeatureSet } from './feature-set.js';
import type { FormControl } from './form-control.js';
import { localeOf } from './locale.js';
import type { SceneBuilder } from './scene-builder.js';
import type { Scheduler } from './scheduler.js';
import type { Surface } from './surface.js';
import type { Templates } from './templates.js';

/** The parts of an element that a host gives a narrow view of. */
export interface HostParts extends Pick<
  FeatureHost,
  'revision' | 'requests' | 'redraw' | 'report'
> {
  readonly features: FeatureSet;
  readonly scenes: SceneBuilder;
  readonly templates: Templates;
  readonly formControl: FormControl;
  readonly scheduler: Scheduler;
}

export function createFeatureHost(
  element: MatrixElement,
  { grid, virtualizer, keyboard, announcer }: Surface,
  parts: HostParts,
): FeatureHost {
  const { features, scenes, templates, formControl } = parts;
  const transpose = (axis: AxisName): AxisName => (element.transposed ? across(axis) : axis);
  return {
    element,
    get locale() {
      return localeOf(element);
    },
    get disabled() {
      return formControl.disabled;
    },

    get base() {
      return scenes.base;
    },
    get revision() {
      return parts.revision;
    },
    shownIndex: (axis, sourceIndex) => scenes.pipeline.shownIndex(axis, sourceIndex),
    sourceAxis: transpose,
    shownAxis: transpose,

    grid,
    scrolling: virtualizer,
    focus: keyboard.focus,
    formControl,
    get selection() {
      return features.service('selection');
    },
    get edits() {
      return features.service('edits');
    },
    get merges() {
      return features.service('merges');
    },
    get hasModel() {
      return !!templates.compiled.hasModel;
    },
    targetRanges() {
      const selected = features.service('selection')?.ranges() ?? [];
      const { active } = grid;
      if (selected.length || active?.kind !== 'cell') return selected;
      return [active.range ?? pair((axis) => spanOf(active.place[axis]))];
    },
    drawnItemAt: (event) =>
      grid.viewOf(event) ?? features.all('items').flatMap((own) => own.at(event) ?? [])[0],
    all: (name) => features.all(name),

    requests: parts.requests,
    stateChanged: () =>
      parts.scheduler.whenDrawn(() => emit(element, 'matrix-state', { state: element.state })),

    redraw: (reread) => parts.redraw(reread),
    messages: (defaults) => ({ ...defaults, ...element.messages }),
    announce: (text) => announcer.say(text),
    report: (error) => parts.report(error),
  };
}
