// Who is measured, in what, and against which targets.

export const OURS = 'data-matrix';
export const FLOOR = 'floor';
/** It is reported beside the peers, which all draw with the DOM. */
export const CANVAS = 'glide';

/** `adapter` names a file in adapters/, whose `mount` is given the `variant`. */
export const CONTESTANTS = [
  { name: OURS },
  { name: FLOOR },
  { name: 'ag-grid', peer: true },
  { name: 'ag-grid:no-buffer', peer: true, variant: { rowBuffer: 0 } },
  { name: 'handsontable', peer: true },
  { name: 'regular-table', peer: true },
  { name: 'revogrid', peer: true },
  { name: 'revogrid:no-buffer', peer: true, variant: { frameSize: 0 }, onlyIfNamed: true },
  { name: 'tabulator', peer: true },
  { name: CANVAS },
  { name: 'naive-grid' },
].map((contestant) => ({ ...contestant, adapter: contestant.name.split(':')[0] }));

const play = (kind, steps, suffix = '') => ({ scenario: kind + suffix, kind, steps });
const scrolls = (suffix) => [
  play('down', 35, suffix),
  play('right', 35, suffix),
  play('jump', 12, suffix),
];

/** A trial is one fresh page: a mount, which is a scenario if it has a name, then its plays. */
export const TRIALS = [
  { mount: 'mount-small', grid: { rows: 20, columns: 10 }, plays: [] },
  { mount: 'mount-1k', grid: { rows: 1000, columns: 1000 }, plays: scrolls('') },
  { grid: { rows: 1000, columns: 1000, rich: true }, plays: scrolls('-rich') },
  { only: OURS, grid: { rows: 1000, columns: 1000, auto: true }, plays: scrolls('-auto') },
  { only: OURS, grid: { rows: 1000, columns: 1000, pinned: true }, plays: scrolls('-pinned') },
  {
    mount: 'mount-ticker',
    grid: { rows: 1000, columns: 20, editable: true },
    plays: [play('ticker', 20), play('one', 20), play('idle', 20), play('down', 35, '-narrow')],
  },
  { mount: 'mount-1m', grid: { rows: 1e6, columns: 1000 }, plays: [] },
];

export const SCENARIOS = [
  ...TRIALS.flatMap(({ mount, plays }) =>
    [mount ?? [], plays.map(({ scenario }) => scenario)].flat(),
  ),
  'size',
];

/** The most main-thread CPU we may take, as a multiple of the best peer's. */
export const PEER_TARGETS = {
  down: 0.45,
  'down-rich': 0.45,
  right: 0.55,
  'right-rich': 0.5,
  jump: 0.8,
  'jump-rich': 0.9,
  ticker: 0.8,
  one: 0.8,
  'mount-1m': 0.8,
};
export const FLOOR_AIM = 1.1;
/** The most that our own variants may take, as a multiple of the plain scenario. */
export const VARIANT_TARGETS = { auto: 1.5, pinned: 1.25 };
export const HEAP_TARGET_MB = 2;
