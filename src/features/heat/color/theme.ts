import { createElement } from '../../../dom/attributes.js';
import { styleOf } from '../../../dom/window.js';
import { clamp } from '../../../layout/axis-layout.js';
import { PALETTES, type Palette } from './palettes.js';
import { luminanceOf, Ramp, type Rgb } from './ramp.js';

/** A palette is cut into at least this many steps. The browser mixes their colours, in OKLab. */
const STEPS = 16;

/** The page's own colours for `heat`, from low to high. */
const CUSTOM = { sequential: ['low', 'high'], diverging: ['negative', 'mid', 'high'] };

/** The colours and the font of the element, in forms that a canvas can use. */
export class Theme {
  /** A hidden element whose colours have a transition, so a change of styles fires an event. */
  readonly probe = createElement('div', { class: 'dm-heat-probe' });
  text = '';
  background = '';
  rule = '';
  accent = '';
  font = '';
  fontSize = 16;
  #signature = '';
  #palette: Palette | undefined;
  #ramps: Partial<Record<keyof typeof CUSTOM, Ramp>> = {};

  /** Reads the styles. Returns whether any colour has changed. */
  update(palette: Palette | undefined): boolean {
    const style = styleOf(this.probe);
    // A transition that is under way would give the old colours.
    for (const transition of this.probe.getAnimations?.() ?? []) transition.finish();
    this.text = style.color;
    this.background = style.backgroundColor;
    this.rule = style.outlineColor;
    this.accent = style.textDecorationColor;
    this.font = style.fontFamily;
    this.fontSize = parseFloat(style.fontSize) || 16;
    const signature = [this.text, this.background, style.borderColor, style.colorScheme].join();
    if (signature === this.#signature && palette === this.#palette) return false;
    this.#signature = signature;
    this.#palette = palette;
    this.#ramps = {};
    return true;
  }

  ramp(isDiverging: boolean): Ramp {
    const kind = isDiverging ? 'diverging' : 'sequential';
    if (this.#ramps[kind]) return this.#ramps[kind];
    const [page, ...stops] = this.#resolve([this.background, ...mixes(this.#colorsFor(kind))]);
    return (this.#ramps[kind] = new Ramp(stops.map((stop) => flatten(stop, page))));
  }

  #colorsFor(kind: keyof typeof CUSTOM): readonly string[] {
    // The text tells the scheme, since a background may be transparent.
    const scheme = luminanceOf(this.#resolve([this.text])[0]) > 0.4 ? 'dark' : 'light';
    if (this.#palette) return this.#palette[scheme];
    const style = styleOf(this.probe);
    const custom = CUSTOM[kind].map((name) => style.getPropertyValue(`--data-matrix-heat-${name}`));
    const usual = PALETTES[kind === 'diverging' ? 'blue-red' : 'ocean'][scheme];
    if (!custom.some(Boolean)) return usual;
    return custom.map(
      (color, at) => color || usual[(at * (usual.length - 1)) / (custom.length - 1)],
    );
  }

  /** Lets the browser work out colours, which may use `var()` and `light-dark()`. */
  #resolve(colors: readonly string[]): Rgb[] {
    const swatches = colors.map((color) => {
      const swatch = document.createElement('i');
      swatch.style.color = `color-mix(in srgb, ${color}, #000 0%)`;
      return swatch;
    });
    this.probe.replaceChildren(...swatches);
    const texts = swatches.map((swatch) => styleOf(swatch).color);
    this.probe.replaceChildren();
    return texts.map((text) => {
      const parts = text.match(/-?[\d.]+(e-?\d+)?/g)?.map(Number) ?? [];
      return [0, 1, 2, 3].map((at) => clamp(255 * (parts[at] ?? 1), 0, 255));
    });
  }
}

/** A colour that lets the page show through, as it then looks. */
const flatten = ([red, green, blue, alpha]: Rgb, page: Rgb): Rgb =>
  [red, green, blue].map((part, at) => page[at] + ((part - page[at]) * alpha) / 255);

function mixes(colors: readonly string[]): string[] {
  const between = Math.ceil(STEPS / (colors.length - 1));
  return Array.from({ length: between * (colors.length - 1) + 1 }, (_, stop) => {
    const place = stop / between;
    const [from, to] = [colors[Math.floor(place)], colors[Math.ceil(place)]];
    return `color-mix(in oklab, ${from}, ${to} ${(place % 1) * 100}%)`;
  });
}
