import { setting } from '../../api/setting.js';
import { AXES } from '../../model/pair.js';
import type { AxisName } from '../../model/source.js';
import type { FeatureHost } from '../feature.js';
import { parseColors, type Palette } from './color/palettes.js';

const SCALES = ['linear', 'log', 'sqrt', 'quantile'] as const;
const REDUCTIONS = ['mean', 'max', 'min'] as const;

/** Enough to make a cell of one px readable. */
export const MAX_ZOOM = 100;

/** The whole matrix, or a factor of the cells' full size. */
export type Zoom = 'fit' | number;

export interface Settings {
  /** Whether the page has asked for colours. The canvas has them in any case. */
  readonly isOn: boolean;
  /** The ends of the scale, and for a diverging one its centre between them. */
  readonly range: readonly number[] | undefined;
  readonly scale: (typeof SCALES)[number];
  readonly by: AxisName | undefined;
  readonly palette: Palette | undefined;
  readonly reduce: (typeof REDUCTIONS)[number];
  readonly zoom: Zoom | undefined;
}

const oneOf =
  <Name extends string>(names: readonly Name[]) =>
  (text: string): Name => {
    if (names.includes(text as Name)) return text as Name;
    throw new RangeError(`write one of ${names.join(', ')}.`);
  };

function parseRange(text: string, isLog: boolean): number[] {
  const range = text
    .trim()
    .split(/\s*,\s+|\s+/)
    .map(Number);
  const rises = range.every((end, at) => Number.isFinite(end) && !(end <= range[at - 1]));
  if (!rises || range.length < 2 || range.length > 3) {
    throw new RangeError('write two or three rising numbers, such as "0 100" or "-1 0 1".');
  }
  if (isLog && range[0] <= 0) throw new RangeError('a log scale must start above 0.');
  return range;
}

export function parseZoom(text: string): Zoom {
  if (text === 'fit') return text;
  if (Number(text) > 0 && Number(text) <= MAX_ZOOM) return Number(text);
  throw new RangeError(`write "fit", or a factor above 0 and up to ${MAX_ZOOM}.`);
}

/** Gives the function that reads the element's properties, and reports each bad one once. */
export function settingsOf({ element, report }: FeatureHost): () => Settings {
  const read = {
    range: setting('heat', report, (text) => parseRange(text, false)),
    logRange: setting('heat', report, (text) => parseRange(text, true)),
    scale: setting('heat-scale', report, oneOf(SCALES)),
    by: setting('heat-by', report, oneOf(AXES)),
    palette: setting('heat-colors', report, parseColors),
    reduce: setting('heat-reduce', report, oneOf(REDUCTIONS)),
    zoom: setting('zoom', report, parseZoom),
  };
  return () => {
    const { heat } = element;
    const scale = read.scale(element.heatScale) ?? 'linear';
    // A framework may write a true switch as text.
    const range = heat && `${heat}` !== 'true' ? heat : undefined;
    return {
      isOn: !!heat || heat === '',
      range: read[scale === 'log' ? 'logRange' : 'range'](range),
      scale,
      by: read.by(element.heatBy),
      palette: read.palette(element.heatColors),
      reduce: read.reduce(element.heatReduce) ?? 'mean',
      zoom: read.zoom(element.zoom),
    };
  };
}
