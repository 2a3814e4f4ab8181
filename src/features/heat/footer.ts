import { html, nothing, render } from 'lit';
import { createElement } from '../../dom/attributes.js';
import type { FeatureHost } from '../feature.js';
import type { Coloring } from './color/coloring.js';
import { keysOf, type Key } from './color/keys.js';
import { SHADES } from './color/ramp.js';
import { MESSAGES } from './messages.js';

/** The length of a bar in characters, on a wide matrix and on a narrow one. */
const BAR = { wide: 40, narrow: 30 };

/** The cell under the pointer or the focus. */
export interface Reading {
  /** Its bar, and its place along that. A cell with no colour has none. */
  readonly bar: number;
  readonly place: number | undefined;
  /** What to say of a cell that is too small to say it itself. */
  readonly text: string;
}

export interface FooterContent {
  readonly hasLegend: boolean;
  readonly notes: readonly string[];
  readonly buttons: unknown;
}

/** An attribute would break under a policy that forbids inline styles, and a property does not. */
const styled = (name: string, styles: Partial<CSSStyleDeclaration>): HTMLElement => {
  const element = createElement('span', { class: name });
  Object.assign(element.style, styles);
  return element;
};

/** What lies under a heatmap: the legend, the value that is pointed at, notes and buttons. */
export class Footer {
  readonly element = createElement('div', { class: 'dm-heat-footer' });
  readonly #host: FeatureHost;
  readonly #coloring: Coloring;
  readonly #mark = styled('dm-legend-mark', {});
  readonly #readout = createElement('span', { class: 'dm-heat-readout', 'aria-hidden': 'true' });
  #bars: HTMLElement[] = [];
  #legend: unknown;

  constructor(host: FeatureHost, coloring: Coloring) {
    this.#host = host;
    this.#coloring = coloring;
  }

  /** Makes the next `show` work out the legend again. */
  forgetLegend(): void {
    this.#legend = undefined;
  }

  show({ hasLegend, notes, buttons }: FooterContent): void {
    const { renderRoot } = this.#host.element;
    if (!hasLegend && !notes.length && !buttons) return this.element.remove();
    if (!this.element.parentNode) renderRoot.append(this.element);
    const legend = hasLegend ? (this.#legend ??= this.#drawLegend()) : nothing;
    const note = html`<div class="dm-heat-note" part="heat-note">${notes.join(' ')}</div>`;
    render([legend, this.#readout, buttons, notes.length ? note : nothing], this.element);
  }

  point(reading: Reading | undefined): void {
    const place = reading?.place ?? -1;
    this.#readout.textContent = reading?.text ?? '';
    if (place < 0) return this.#mark.remove();
    this.#mark.style.insetInlineStart = `${place * 100}%`;
    (this.#bars[reading?.bar ?? 0] ?? this.#bars[0])?.append(this.#mark);
  }

  #drawLegend(): unknown {
    const host = this.#host;
    const messages = host.messages(MESSAGES);
    const room = host.element.clientWidth < 560 ? BAR.narrow : BAR.wide;
    const keys = keysOf(host, this.#coloring, room);
    const swatch = (name: string, text: string): unknown =>
      html`<span class="dm-legend-key"><i class="dm-swatch ${name}"></i><bdi>${text}</bdi></span>`;
    const { scales } = this.#coloring;
    this.#bars = keys.map((key) => barOf(key, room, !!scales?.isByLine));
    return html`<div class="dm-legend" part="legend" role="group" aria-label=${messages.legend}>
      ${keys.map(({ label }, at) => html`<span class="dm-legend-key">${label}${this.#bars[at]}</span>`)}
      ${keys.some((key) => key.hasOutsiders) ? swatch('dm-out-of-scale', '≤ 0') : nothing}
      ${scales?.hasGaps ? swatch('dm-no-heat', messages.noValue) : nothing}
    </div>`;
  }
}

function barOf({ ramp, ticks }: Key, room: number, namesEnds: boolean): HTMLElement {
  const stops = Array.from({ length: 21 }, (_, at) =>
    ramp.color(Math.round((at / 20) * (SHADES - 1))),
  );
  // The outer labels are centred on their ticks, so they may need room beside the bar.
  const overhang = (at: number, end: number): string => {
    const { text = '', place = end } = ticks.at(at) ?? {};
    return `${namesEnds ? 0 : Math.max(0, text.length / 2 - Math.abs(place - end) * room)}ch`;
  };
  const bar = styled(namesEnds ? 'dm-legend-bar dm-ends' : 'dm-legend-bar', {
    width: `${room}ch`,
    marginInline: `${overhang(0, 0)} ${overhang(-1, 1)}`,
    backgroundImage: `linear-gradient(to var(--_forward), ${stops})`,
  });
  for (const { place, text } of ticks) {
    const tick = styled('dm-legend-tick', { insetInlineStart: `${place * 100}%` });
    tick.appendChild(document.createElement('bdi')).append(text);
    bar.append(tick);
  }
  return bar;
}
