import { isSimulated, windowOf } from '../../../dom/window.js';
import { clamp } from '../../../layout/axis-layout.js';
import { across, AXES, pair, type Pair } from '../../../model/pair.js';
import type { AxisName } from '../../../model/source.js';
import type { Shown } from '../../../render/shown.js';
import type { Sizing } from '../../../render/track-list.js';
import type { FeatureHost } from '../../feature.js';
import { MAX_ZOOM, type Zoom } from '../settings.js';
import type { FullSize } from './full-size.js';
import { COMFORTABLE, isUnreadable } from './readable.js';
import { ZoomSlice } from './slice.js';
import { angleOf, leanOf, viewportOf } from './view.js';

/** The font shrinks with the cells, down to this share of its size. */
const LEAST_FONT = 0.6;

/** Column labels stand upright if a column has less than this share of the width that they need. */
const LEAST_LEVEL = 0.7;

/** Turned labels take at most this share of the view's height, and are cut short in a low one. */
const TURNED_SHARE = 0.35;

/** The frame of the element lies over the last px of the view. */
const FRAME = 2;

/** The px that lines of under two px leave free, or the frame's round corner would hide the last. */
const CORNER = 3;

const SIZE = { rows: 'offsetHeight', columns: 'offsetWidth' } as const;

/** A point of the view, and the place in the data, in lines, that must stay under it. */
interface Anchor {
  readonly point: Pair<number>;
  readonly lines: Pair<number>;
}

/** Whether columns of this width are too narrow for level labels, but have room for upright ones. */
const needsUpright = (width: number, { rows, columns }: Pair<FullSize>): boolean =>
  rows.upright > 0 && width >= rows.text * LEAST_FONT && width < columns.label * LEAST_LEVEL;

/** Turns `zoom` into the sizes of tracks, and changes it for the user. */
export class Zoomer {
  /** The factor in use, the one that shows the whole matrix, and the largest on offer. */
  factor = 1;
  least = 1;
  most = 1;
  /** Whether the column labels stand upright, to fit their columns. */
  isUpright = false;
  readonly slice: ZoomSlice;
  readonly #host: FeatureHost;
  /** The least and the most px that the view can have. They differ unless the page sets a size. */
  #room: Pair<readonly [least: number, most: number]> | undefined;
  #measuredAt = '';
  #anchor: Anchor | undefined;

  constructor(host: FeatureHost) {
    this.#host = host;
    this.slice = new ZoomSlice(host);
  }

  size(
    given: Pair<Sizing>,
    shown: Shown,
    full: Pair<FullSize>,
    zoom: Zoom | undefined,
  ): Pair<Sizing> {
    const { element } = this.#host;
    const fits = zoom === 'fit' || element.zoomable;
    const room = fits ? (this.#room ??= this.#measureRoom()) : undefined;
    // The canvas has no headings between rows, so it shows their groups beside them.
    const bands = pair((axis) => given[axis].bands || Number(!!given[across(axis)].headings));
    const headers = pair((axis) => full[axis].header);
    if (room && angleOf(this.#host) && !given.rows.header) {
      const most = Math.max(full.rows.cell, Math.floor(room.rows[1] * TURNED_SHARE));
      headers.rows = Math.min(headers.rows, most);
    }
    const tail = { rows: 0, columns: leanOf(this.#host, headers.rows).tail };
    const startOf = (axis: AxisName): number => headers[axis] + bands[axis] * full[axis].band;
    const fitOf = (axis: AxisName): number => {
      const count = shown.lines[axis].length;
      const [least = 0, most = 0] = (room?.[axis] ?? []).map((px) => {
        const free = px - startOf(axis) - tail[axis] - FRAME;
        return Math.max(1, free < 2 * count ? free - CORNER : free) / count;
      });
      // Lines whose size the page has left open grow to fill the view.
      return clamp(full[axis].cell, given[axis].cell ? 0 : least, most);
    };
    // With `zoomable` they stay level, since the header must keep its height while the user zooms.
    this.isUpright = zoom === 'fit' && !element.zoomable && needsUpright(fitOf('columns'), full);
    if (this.isUpright) headers.rows = full.rows.upright;
    viewportOf(this.#host).classList.toggle('dm-upright', this.isUpright);
    const fit = pair(fitOf);
    const comfortable = Math.max(...AXES.map((axis) => COMFORTABLE[axis] / full[axis].cell));
    this.most = clamp(comfortable, 1, MAX_ZOOM);
    this.least = Math.min(1, ...AXES.map((axis) => fit[axis] / full[axis].cell));
    this.factor = Math.max(this.least, zoom === 'fit' ? 0 : (zoom ?? 1));

    const anchor = this.#anchor;
    this.#anchor = undefined;
    const sizing = pair((axis): Sizing => {
      // An axis whose lines are all in view shrinks no further, so the view stays full.
      const cell = zoom === 'fit' ? fit[axis] : Math.max(fit[axis], full[axis].cell * this.factor);
      const position = anchor && anchor.lines[axis] * cell - (anchor.point[axis] - startOf(axis));
      const chosen = this.factor < 1 ? undefined : given[axis].chosen;
      return {
        ...given[axis],
        cell,
        header: headers[axis],
        band: full[axis].band,
        chosen,
        position,
        scroller: undefined,
        draws: 'window',
      };
    });
    const scaleOf = (what: 'text' | 'label'): number =>
      Math.min(1, ...AXES.map((axis) => (sizing[axis].cell as number) / full[axis][what]));
    if (isSimulated(element) || !(isUnreadable(sizing) || scaleOf('text') < LEAST_FONT)) {
      const { style } = this.#host.grid.element;
      style.setProperty('--_text-scale', scaleOf('text').toFixed(2));
      style.setProperty('--_label-scale', Math.max(LEAST_FONT, scaleOf('label')).toFixed(2));
      return sizing;
    }
    return pair((axis) => {
      const { cell, header, band, position } = sizing[axis];
      return { cell, header, band, bands: bands[axis], position, tail: tail[axis], draws: 'spot' };
    });
  }

  /** Gives the view the styles of a zoom. They change its size, so this comes before any measuring. */
  start(zoom: Zoom | undefined): void {
    const { classList } = viewportOf(this.#host);
    classList.add('dm-zoomed');
    classList.toggle('dm-fitted', zoom === 'fit');
  }

  stop(): void {
    this.isUpright = false;
    viewportOf(this.#host).classList.remove('dm-zoomed', 'dm-fitted', 'dm-upright');
  }

  /** Measures the room for the view again. Returns whether it has changed. */
  checkRoom(): boolean {
    const before = this.#room;
    if (before && this.#measuredAt !== this.#surroundings()) this.#room = this.#measureRoom();
    return JSON.stringify(before) !== JSON.stringify(this.#room);
  }

  /** Zooms by a ratio about a point of the view. With `to`, that point of the data moves there. */
  zoomBy(ratio: number, point: Pair<number>, to = point): void {
    const { grid, scrolling } = this.#host;
    // Several steps may come before one draw.
    const lines = this.#anchor?.lines;
    const factor = clamp(this.factor * ratio, this.least, Math.max(this.most, this.factor));
    this.#anchor = {
      point: to,
      lines:
        lines ??
        pair((axis) => {
          const { position, header } = scrolling.layoutOf(axis);
          return (position + point[axis] - header) / (grid.sizing[axis].cell ?? 1);
        }),
    };
    this.factor = factor;
    // Steps in and out again must come back to the same place, in spite of rounding.
    this.slice.choose(factor < this.least * 1.001 ? 'fit' : Number(factor.toPrecision(6)));
    this.#host.redraw();
  }

  /** What the room depends on. */
  #surroundings(): string {
    const { element } = this.#host;
    const { offsetWidth, offsetHeight } = viewportOf(this.#host);
    return [offsetWidth, offsetHeight, element.offsetHeight, windowOf(element).innerHeight].join();
  }

  #measureRoom(): Pair<readonly [number, number]> {
    const viewport = viewportOf(this.#host);
    const { hidden, scrollTop, scrollLeft } = viewport;
    viewport.hidden = false;
    const [least, most] = ['dm-least-room', 'dm-most-room'].map((name) => {
      viewport.classList.add(name);
      const size = pair((axis) => viewport[SIZE[axis]]);
      viewport.classList.remove(name);
      return size;
    });
    viewport.hidden = hidden;
    this.#measuredAt = this.#surroundings();
    if (scrollTop || scrollLeft) viewport.scrollTo(scrollLeft, scrollTop);
    return pair((axis) => [least[axis], most[axis]]);
  }
}
