import { html, nothing } from 'lit';
import { createElement } from '../../../dom/attributes.js';
import type { FeatureHost } from '../../feature.js';
import type { Coloring } from '../color/coloring.js';
import { SHADES } from '../color/ramp.js';
import { MESSAGES } from '../messages.js';
import { keysOf, type Key } from './keys.js';

/** The length of a bar in characters. It fits on a phone. */
const BAR_LENGTH = 36;

/** How many colours of a ramp the gradient of a bar has. */
const STOPS = 21;

/** An attribute would break under a policy that forbids inline styles, and a property does not. */
function styled(name: string, styles: Partial<CSSStyleDeclaration>): HTMLElement {
  const element = createElement('span', { class: name });
  Object.assign(element.style, styles);
  return element;
}

const gradientOf = ({ ramp }: Key): string[] =>
  Array.from({ length: STOPS }, (_, at) =>
    ramp.color(Math.round((at / (STOPS - 1)) * (SHADES - 1))),
  );

function barOf(key: Key, namesEnds: boolean): HTMLElement {
  // The outer labels are centred on their ticks, so they may need room beside the bar.
  const overhang = (at: number, end: number): string => {
    const { text = '', place = end } = key.ticks.at(at) ?? {};
    return `${namesEnds ? 0 : Math.max(0, text.length / 2 - Math.abs(place - end) * BAR_LENGTH)}ch`;
  };
  const bar = styled(namesEnds ? 'dm-legend-bar dm-ends' : 'dm-legend-bar', {
    width: `${BAR_LENGTH}ch`,
    marginInline: `${overhang(0, 0)} ${overhang(-1, 1)}`,
    backgroundImage: `linear-gradient(to var(--_forward), ${gradientOf(key)})`,
  });
  for (const { place, text } of key.ticks) {
    const tick = styled('dm-legend-tick', { insetInlineStart: `${place * 100}%` });
    tick.appendChild(document.createElement('bdi')).append(text);
    bar.append(tick);
  }
  return bar;
}

const swatch = (name: string, text: string): unknown =>
  html`<span class="dm-legend-key"><i class="dm-swatch ${name}"></i><bdi>${text}</bdi></span>`;

/** The colour bars under a heatmap, and the mark of one value on them. */
export class Legend {
  readonly #host: FeatureHost;
  readonly #coloring: Coloring;
  readonly #mark = createElement('span', { class: 'dm-legend-mark' });
  #bars: HTMLElement[] = [];
  /** What the bars show, so that they are made again only when that changes. */
  #signature = '';

  constructor(host: FeatureHost, coloring: Coloring) {
    this.#host = host;
    this.#coloring = coloring;
  }

  render(): unknown {
    const messages = this.#host.messages(MESSAGES);
    const { scales } = this.#coloring;
    const keys = keysOf(this.#host, this.#coloring, BAR_LENGTH);
    const signature = JSON.stringify(keys.map((key) => [key.ticks, gradientOf(key)]));
    if (signature !== this.#signature) {
      this.#bars = keys.map((key) => barOf(key, !!scales?.isByLine));
    }
    this.#signature = signature;
    return html`<div class="dm-legend" part="legend" role="group" aria-label=${messages.legend}>
      ${keys.map(({ label }, at) => html`<span class="dm-legend-key">${label}${this.#bars[at]}</span>`)}
      ${keys.some((key) => key.hasOutsiders) ? swatch('dm-out-of-scale', '≤ 0') : nothing}
      ${scales?.hasGaps ? swatch('dm-no-heat', messages.noValue) : nothing}
    </div>`;
  }

  /** Marks a place from 0 to 1 on the bar of a measure. Any other place removes the mark. */
  mark(place = -1, measure = 0): void {
    if (place < 0) return this.#mark.remove();
    this.#mark.style.insetInlineStart = `${place * 100}%`;
    (this.#bars[measure] ?? this.#bars[0])?.append(this.#mark);
  }
}
