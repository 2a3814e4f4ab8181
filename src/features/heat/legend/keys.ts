import type { FeatureHost } from '../../feature.js';
import type { Coloring } from '../color/coloring.js';
import type { Ramp } from '../color/ramp.js';
import { cellFormat, tickFormat } from '../format.js';
import { MESSAGES } from '../messages.js';
import { shortened, ticksOf } from './ticks.js';

export interface Tick {
  readonly place: number;
  readonly text: string;
}

/** One bar of the legend. */
export interface Key {
  /** The index of the measure whose scale it shows, or 0 if there are no measures. */
  readonly measure: number;
  readonly label: string;
  readonly ramp: Ramp;
  readonly ticks: readonly Tick[];
  readonly hasOutsiders: boolean;
}

/** Leaves out ticks until the others are clear of each other, on a bar of so many characters. */
function thinned(ticks: readonly Tick[], room: number): readonly Tick[] {
  const isClear = (tick: Tick, at: number, all: readonly Tick[]): boolean =>
    !at ||
    (tick.text !== all[at - 1].text &&
      (tick.place - all[at - 1].place) * room >=
        (tick.text.length + all[at - 1].text.length) / 2 + 1);
  // Counting from the middle keeps the centre of a diverging scale.
  const middle = Math.max(
    0,
    ticks.findIndex(({ place }) => place === 0.5),
  );
  for (let step = 1; ; step++) {
    const kept = ticks.filter((_, at) => (at - middle) % step === 0);
    if (kept.every(isClear)) return kept;
  }
}

/** What the legend shows, on the page and in a picture. `room` is a bar's length in characters. */
export function keysOf(host: FeatureHost, coloring: Coloring, room: number): Key[] {
  const { scales } = coloring;
  if (!scales) return [];
  const messages = host.messages(MESSAGES);
  if (scales.isByLine) {
    const byRow = host.shownAxis(scales.settings.by ?? 'rows') === 'rows';
    const ends = [byRow ? messages.lowestInRow : messages.lowestInColumn, messages.highest];
    const ticks = ends.map((text, place) => ({ text, place }));
    const ramp = coloring.rampOf(scales.get(0));
    return [{ measure: 0, label: '', ramp, ticks, hasOutsiders: scales.hasOutsiders }];
  }
  return scales.measures.flatMap((measure) => {
    const index = measure?.index ?? 0;
    const scale = scales.get(index);
    if (scale.isEmpty) return [];
    const values = ticksOf(scale);
    const named = scale.kind === 'quantile' ? shortened(values) : values;
    const format = cellFormat(host, scales, measure) ?? tickFormat(host.locale, named);
    const ticks = values.map((value, at) => ({
      place: scale.place(value),
      text: format(named[at]),
    }));
    return {
      measure: index,
      label: measure && measure.count > 1 ? measure.label : '',
      ramp: coloring.rampOf(scale),
      ticks: thinned(ticks, room),
      hasOutsiders: scale.hasOutsiders,
    };
  });
}
