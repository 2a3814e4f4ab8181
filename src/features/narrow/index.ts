import { css } from 'lit';
import { nextFrame } from '../../dom/window.js';
import type { AxisLayout } from '../../layout/axis-layout.js';
import type { Pair } from '../../model/pair.js';
import type { Sizing } from '../../render/track-list.js';
import { STICKY_SHARE } from '../../render/window/virtualizer.js';
import type { Feature, FeatureHost } from '../feature.js';

export const styles = css`
  @layer data-matrix {
    .dm-narrow :is(.dm-row-header, .dm-corner) {
      padding-inline: min(0.4em, var(--data-matrix-padding-inline, 0.75em));
    }

    .dm-narrow-bands .dm-row-header.dm-group {
      padding: 0.4em 0;
      font-size: 0.85em;
    }

    /* A label must not heighten the few rows of its group that happen to be drawn. */
    .dm-narrow-bands .dm-row-header.dm-cut {
      contain: size;
    }

    .dm-narrow-bands .dm-row-header.dm-group > * {
      width: 100%;
      height: auto !important;
      max-height: 100%;
      writing-mode: vertical-rl;
      white-space: nowrap;
    }

    .dm-narrow-bands .dm-row-header.dm-group > * > * {
      overflow: clip;
      min-height: 0;
      text-overflow: ellipsis;
    }
  }
`;

/** In px. A band of groups that would get less than the least has its labels turned. */
const LEAST_BAND_WIDTH = 100;
const TURNED_BAND_WIDTH = 26;
const LEAST_HEADER_WIDTH = 48;

/** Squeezes row headers that would take more than half the width, so that the values can be seen. */
class Narrow implements Feature {
  readonly #host: FeatureHost;
  /** The width that the headers took before they were squeezed. */
  #naturalWidth = 0;
  /** The width that they may take; undefined while they fit. */
  #room: number | undefined;
  #drawnFor = '';

  constructor(host: FeatureHost) {
    this.#host = host;
  }

  size(sizing: Pair<Sizing>): Pair<Sizing> {
    const { columns } = sizing;
    const { bands = 0 } = columns;
    // Other headers may well fit.
    const headers = `${bands} ${columns.header}`;
    if (headers !== this.#drawnFor) this.#room = undefined;
    this.#drawnFor = headers;

    const room = this.#room;
    const stick = (layout: AxisLayout): void => {
      this.#measure(layout, room !== undefined);
      columns.stick?.(layout);
    };
    const evenShare = Math.floor((room ?? Infinity) / (bands + 1));
    const turnsBands = bands > 0 && evenShare < LEAST_BAND_WIDTH;
    this.#host.grid.element.classList.toggle('dm-narrow', room !== undefined);
    this.#host.grid.element.classList.toggle('dm-narrow-bands', turnsBands);
    if (room === undefined) return { ...sizing, columns: { ...columns, stick } };
    const band = turnsBands ? TURNED_BAND_WIDTH : evenShare;
    const left = Math.max(LEAST_HEADER_WIDTH, room - bands * band);
    const header = Math.min(left, columns.header ?? Infinity);
    return { ...sizing, columns: { ...columns, stick, header, band } };
  }

  #measure({ header, viewport, total }: AxisLayout, isSqueezed: boolean): void {
    if (!isSqueezed) this.#naturalWidth = header;
    const overflows = this.#naturalWidth + total > viewport + 1;
    const isCramped = (isSqueezed || overflows) && this.#naturalWidth > viewport * STICKY_SHARE;
    const room = isCramped ? Math.floor(viewport / 2) : undefined;
    if (room === this.#room) return;
    this.#room = room;
    // Sizes must not change while a ResizeObserver is being told of them.
    nextFrame(this.#host.element, () => this.#host.redraw());
  }
}

export const create = (host: FeatureHost): Feature => new Narrow(host);
