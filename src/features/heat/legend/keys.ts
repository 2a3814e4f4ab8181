import type { LineMeasure } from '../../../model/measures.js';
import { textOf } from '../../../model/text.js';
import type { FeatureHost } from '../../feature.js';
import { MESSAGES } from '../messages.js';
import type { Coloring } from './coloring.js';
import type { Ramp } from './ramp.js';
import type { Scale } from './scale.js';
import { ticksOf } from './ticks.js';

export interface Tick {
  readonly place: number;
  readonly text: string;
}

/** One bar of the legend. */
export interface Key {
  readonly label: string;
  readonly ramp: Ramp;
  readonly ticks: readonly Tick[];
  readonly hasOutsiders: boolean;
}

/** Gives the function that writes the numbers of a scale as its cells are written. */
export function formatOf(
  host: FeatureHost,
  { scales }: Coloring,
  measure: LineMeasure | undefined,
): (value: number) => string {
  const { locale, element } = host;
  const kind = scales?.field.numbers.kind;
  // The grid has the format only once it is drawn, and sizes are needed before that.
  const format = host.all('services').find((services) => services.format)?.format;
  if (kind !== 'number') {
    const style = kind === 'date' ? { dateStyle: 'medium' } : { timeStyle: 'short' };
    return new Intl.DateTimeFormat(locale, { ...(style as object), timeZone: 'UTC' }).format;
  }
  if (format && element.format) return (value) => textOf(format(value));
  if (measure) return new Intl.NumberFormat(locale, measure.format).format;
  return (value) => `${Number(Math.abs(value) < 1000 ? value.toPrecision(6) : value.toFixed(2))}`;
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
  const keyFor = (scale: Scale, label: string, ticks: readonly Tick[]): Key => ({
    label,
    ticks,
    ramp: coloring.rampOf(scale),
    hasOutsiders: scale.hasOutsiders,
  });
  if (scales.isByLine) {
    const byRow = host.shownAxis(scales.settings.by ?? 'rows') === 'rows';
    const ends = [byRow ? messages.lowestInRow : messages.lowestInColumn, messages.highest];
    return [
      keyFor(
        scales.get(0),
        '',
        ends.map((text, place) => ({ text, place })),
      ),
    ];
  }
  const measures = scales.measures.length ? scales.measures : [undefined];
  return measures.flatMap((measure) => {
    const scale = scales.get(measure?.index ?? 0);
    if (scale.isEmpty) return [];
    const format = formatOf(host, coloring, measure);
    const ticks = ticksOf(scale).map((value) => ({
      place: scale.place(value),
      text: format(value),
    }));
    return keyFor(scale, measure && measure.count > 1 ? measure.label : '', thinned(ticks, room));
  });
}
