import { css } from 'lit';
import { setting } from '../../api/setting.js';
import { labelOf } from '../../dom/label-box.js';
import { createResizeObserver, nextFrame } from '../../dom/window.js';
import type { Pair } from '../../model/pair.js';
import type { ItemView } from '../../render/item-view.js';
import { HEADER } from '../../render/line.js';
import type { PrintedTable, RenderObserver } from '../../render/observer.js';
import type { Sizing } from '../../render/track-list.js';
import type { Feature, FeatureHost } from '../feature.js';

/*
 * Each header is drawn as a parallelogram that leans over its neighbour, so no label is covered:
 *
 *        /  /  /
 *       /a /b /
 *      +--+--+
 */
export const styles = css`
  @layer data-matrix {
    .dm-slanted {
      --_lean: 1;
      padding-inline-end: var(--_tail);
    }

    .dm-slanted:dir(rtl) {
      --_lean: -1;
    }

    .dm-grid.dm-slanted .dm-turned {
      min-width: calc(1.5em / sin(var(--_angle)));
      min-height: var(--_turned-height);
      padding: 0;
      border-inline-end-width: 0;
      overflow: visible !important;
      background: none;
      outline: 0;
      pointer-events: none;
    }

    .dm-slanted.dm-boxed .dm-turned:not(.dm-pinned-column) {
      position: relative;
    }

    .dm-grid.dm-slanted.dm-fixed-columns .dm-turned {
      min-width: 0;
    }

    .dm-slanted .dm-turned::part(frame) {
      display: block !important;
      position: absolute;
      inset: 0;
      inset-inline-end: -1px;
      border-inline-start: 1px solid var(--_rule);
      background: var(--_head);
      transform: skewX(calc(var(--_lean) * (var(--_angle) - 90deg)));
      transform-origin: bottom;
      pointer-events: auto;
    }

    .dm-slanted .dm-turned:is(.dm-current, .dm-selected)::part(frame) {
      background: color-mix(in srgb, var(--_accent) 12%, var(--_head));
    }

    .dm-slanted .dm-turned.dm-selected {
      box-shadow: none;
    }

    .dm-slanted .dm-turned:focus-visible::part(frame) {
      outline: 2px solid var(--_accent);
      outline-offset: -2px;
    }

    .dm-slanted .dm-turned::part(label) {
      display: block !important;
      position: absolute;
      inset-inline-start: 50%;
      bottom: calc(0.75em * cos(var(--_angle)) - 0.6lh);
      box-sizing: border-box;
      width: max-content;
      max-width: var(--_longest, none);
      padding-inline: 0.5em;
      overflow: clip;
      text-overflow: ellipsis;
      white-space: nowrap;
      translate: calc(var(--_lean) * 0px) 0;
      transform: skewX(calc(var(--_lean) * (90deg - var(--_angle))))
        rotate(calc(var(--_lean) * -1 * var(--_angle)));
      transform-origin: calc(50% - var(--_lean) * 50%) 50%;
    }

    /* This fills the wedge between the corner and the first header. */
    .dm-slanted .dm-corner {
      overflow: visible !important;
      border-inline-end-color: transparent;
    }

    .dm-slanted .dm-corner::after {
      content: '';
      position: absolute;
      inset-inline-start: 100%;
      bottom: 0;
      width: var(--_tail);
      height: var(--_turned-height);
      background: var(--_head);
      clip-path: polygon(0 0, 100% 0, calc(50% - var(--_lean) * 50%) 100%);
      pointer-events: none;
    }

    /* On paper a header is upright, since nothing can be measured between the pages. */
    .dm-print .dm-turned {
      vertical-align: bottom;
    }

    .dm-print .dm-turned > div {
      margin-inline: auto;
      writing-mode: vertical-rl;
      white-space: nowrap;
      rotate: 180deg;
    }
  }
`;

/** Below this, a label would lie across too many columns to be told from its neighbours. */
const LEAST_ANGLE = 10;

function parseAngle(text: string): number {
  const angle = Math.abs(Number(text.replace(/(deg|°)$/, '')));
  if (angle === 0 || (angle >= LEAST_ANGLE && angle <= 90)) return angle;
  throw new RangeError(`write a number of degrees from ${LEAST_ANGLE} to 90.`);
}

const isColumnHeader = ({ row, column }: ItemView): boolean =>
  row.index === HEADER && column.index !== HEADER;

/** Turns the column headers, and gives them the height that their labels then need. */
class HeaderAngle implements Feature, RenderObserver {
  readonly observer = this;
  readonly #host: FeatureHost;
  readonly #setting: (given: unknown) => number | undefined;
  #angle = 0;
  /** The px that the tallest label needs. In a window it only grows, so that scrolling is steady. */
  #height = 0;
  #drawnTail = 0;
  /** Hears a label change its size, as when a font has loaded or the matrix is first shown. */
  #resizes: ResizeObserver | undefined;

  constructor(host: FeatureHost) {
    this.#host = host;
    this.#setting = setting('header-angle', host.report, parseAngle);
  }

  /** How far the top of a header leans past its foot. */
  get #tail(): number {
    return this.#angle ? Math.round(this.#height / Math.tan((this.#angle * Math.PI) / 180)) : 0;
  }

  size(sizing: Pair<Sizing>): Pair<Sizing> {
    const { element, grid } = this.#host;
    const angle = this.#setting(element.headerAngle) ?? 0;
    if (angle !== this.#angle) this.#height = 0;
    this.#angle = angle;
    if (sizing.rows.header) this.#height = sizing.rows.header;
    grid.element.classList.toggle('dm-slanted', angle > 0);
    this.#drawnTail = this.#tail;
    return { ...sizing, columns: { ...sizing.columns, tail: this.#drawnTail } };
  }

  connect(): () => void {
    const { element } = this.#host;
    this.#resizes = createResizeObserver(element, () =>
      nextFrame(element, () => this.windowDrawn()),
    );
    return () => this.#resizes?.disconnect();
  }

  itemFilled(view: ItemView): void {
    if (!isColumnHeader(view)) return;
    view.element.classList.add('dm-turned');
    this.#resizes?.observe(labelOf(view.element));
  }

  windowDrawn(): void {
    const { grid } = this.#host;
    const radians = (this.#angle * Math.PI) / 180;
    const [sin, cos] = [Math.sin(radians), Math.cos(radians)];
    const { style } = grid.element;
    const fixed = grid.sizing.rows.header;
    if (!this.#angle) return;
    style.setProperty('--_angle', `${this.#angle}deg`);
    style.setProperty('--_longest', fixed ? `calc((${fixed}px - 1.4em * ${cos}) / ${sin})` : '');

    const lines = grid.lines('columns');
    const isWhole = lines.length === grid.shown.lines.columns.length;
    const heights = lines.map(({ index }) => {
      const label = labelOf(grid.headerAt('columns', index)?.element as HTMLElement);
      return Math.ceil(label.offsetWidth * sin + label.offsetHeight * 1.2 * cos);
    });
    this.#height = fixed ?? Math.max(isWhole ? 0 : this.#height, ...heights);
    style.setProperty('--_turned-height', `${this.#height}px`);
    style.setProperty('--_tail', `${this.#tail}px`);
    if (this.#tail !== this.#drawnTail) this.#host.redraw();
  }

  willPrint({ views }: PrintedTable): void {
    for (const { element } of this.#angle ? views[0].slice(1) : []) {
      // A table's cell cannot have the shadow root that `labelOf` needs.
      const label = document.createElement('div');
      label.append(...element.childNodes);
      element.append(label);
      element.classList.add('dm-turned');
    }
  }

  dispose(): void {
    this.#angle = 0;
    this.#host.grid.element.classList.remove('dm-slanted');
  }
}

export const create = (host: FeatureHost): Feature => new HeaderAngle(host);
