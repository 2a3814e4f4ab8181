import { createElement, setAttribute } from '../../../dom/attributes.js';
import { isRightToLeft } from '../../../dom/window.js';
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

function barOf(key: Key, namesEnds: boolean, side: string): HTMLElement {
  // The outer labels are centred on their ticks, so they may need room beside the bar.
  const overhang = (at: number, end: number): string => {
    const { text = '', place = end } = key.ticks.at(at) ?? {};
    return `${namesEnds ? 0 : Math.max(0, text.length / 2 - Math.abs(place - end) * BAR_LENGTH)}ch`;
  };
  const bar = styled(namesEnds ? 'dm-legend-bar dm-ends' : 'dm-legend-bar', {
    width: `${BAR_LENGTH}ch`,
    marginInline: `${overhang(0, 0)} ${overhang(-1, 1)}`,
    backgroundImage: `linear-gradient(to ${side}, ${gradientOf(key)})`,
  });
  for (const { place, text } of key.ticks) {
    const tick = styled('dm-legend-tick', { insetInlineStart: `${place * 100}%` });
    tick.appendChild(document.createElement('bdi')).append(text);
    bar.append(tick);
  }
  return bar;
}

function entry(...content: (Node | string)[]): HTMLElement {
  const element = createElement('span', { class: 'dm-legend-key' });
  element.append(...content);
  return element;
}

function swatch([name, text]: readonly string[]): HTMLElement {
  const label = Object.assign(document.createElement('bdi'), { textContent: text });
  return entry(createElement('i', { class: `dm-swatch ${name}` }), label);
}

/** The colour bars under a heatmap, and the mark of one value on them. */
export class Legend {
  readonly element = createElement('div', { class: 'dm-legend', part: 'legend', role: 'group' });
  readonly #host: FeatureHost;
  readonly #coloring: Coloring;
  readonly #mark = createElement('span', { class: 'dm-legend-mark' });
  /** By the index of their measure. A measure with no numbers has no bar. */
  #bars = new Map<number, HTMLElement>();
  /** What it shows, so that it is made again only when that changes. */
  #signature = '';

  constructor(host: FeatureHost, coloring: Coloring) {
    this.#host = host;
    this.#coloring = coloring;
  }

  update(): void {
    const { element } = this;
    const messages = this.#host.messages(MESSAGES);
    const { scales } = this.#coloring;
    const keys = keysOf(this.#host, this.#coloring, BAR_LENGTH);
    const swatches = [
      ...(keys.some((key) => key.hasOutsiders) ? [['dm-out-of-scale', '≤ 0']] : []),
      ...(scales?.hasGaps ? [['dm-no-heat', messages.noValue]] : []),
    ];
    const bars = keys.map((key) => [key.measure, key.label, key.ticks, gradientOf(key)]);
    const side = isRightToLeft(this.#host.element) ? 'left' : 'right';
    const signature = JSON.stringify([bars, swatches, side]);
    setAttribute(element, 'aria-label', messages.legend);
    if (signature === this.#signature) return;
    this.#signature = signature;
    this.#bars = new Map(keys.map((key) => [key.measure, barOf(key, !!scales?.isByLine, side)]));
    element.replaceChildren(
      ...keys.map(({ label, measure }) => entry(label, this.#bars.get(measure) as HTMLElement)),
      ...swatches.map(swatch),
    );
  }

  /** A bar shrinks in a narrow element. If its labels then touch, only the outer two stay. */
  fit(): void {
    // With room to spare, no bar has shrunk.
    const fillsFooter =
      this.element.offsetWidth > (this.element.parentElement?.offsetWidth ?? 0) * 0.6;
    const isCrowded =
      fillsFooter &&
      [...this.#bars.values()].some((bar) =>
        [...bar.querySelectorAll('bdi')]
          .map((label) => label.getBoundingClientRect())
          .sort((a, b) => a.left - b.left)
          .some((box, at, boxes) => at > 0 && box.left < boxes[at - 1].right + 2),
      );
    this.element.classList.toggle('dm-crowded', isCrowded);
  }

  /** Marks a place from 0 to 1 on the bar of a measure. Any other place removes the mark. */
  mark(place = -1, measure = 0): void {
    if (place < 0) return this.#mark.remove();
    this.#mark.style.insetInlineStart = `${place * 100}%`;
    // With `heat-by`, all measures share one bar.
    (this.#bars.get(measure) ?? this.#bars.get(0))?.append(this.#mark);
  }
}
