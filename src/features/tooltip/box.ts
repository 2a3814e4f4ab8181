import { createElement, setAttribute } from '../../dom/attributes.js';
import { float, type Floating } from '../../dom/floating.js';
import { pickTemplate } from '../../render/appearance.js';
import { Content } from '../../render/content.js';
import type { ItemView } from '../../render/item-view.js';
import type { DrawnItem, FeatureHost } from '../feature.js';
import { isCutOff } from './cut-off.js';

const ID = 'dm-tooltip';
const GAP = 4;

/** The tooltip of one item: its template, or else the text that is cut off in it. */
export class TooltipBox {
  readonly element = createElement('div', { id: ID, class: ID, part: 'tooltip', role: 'tooltip' });
  readonly target: DrawnItem;
  readonly #host: FeatureHost;
  readonly #content = new Content(this.element);
  #floating: Floating | undefined;

  constructor(host: FeatureHost, target: DrawnItem) {
    this.#host = host;
    this.target = target;
  }

  get isShown(): boolean {
    return !!this.#floating;
  }

  /** Shows what there is to say of the item now, which may be nothing. */
  update(): void {
    const host = this.#host;
    let source;
    try {
      source = this.#fill();
    } catch (error) {
      host.report(error);
    }
    if (!source) return this.hide();
    // A screen reader reads cut-off text whole in any case.
    this.#describe(source === 'template');
    if (this.#floating) return;
    host.element.renderRoot.append(this.element);
    this.#floating = float(this.element, {
      anchor: this.target.element,
      placement: 'above',
      gap: GAP,
      visibleArea: () => host.scrolling.bounds(),
    });
  }

  hide(): void {
    this.#floating?.stop();
    this.#floating = undefined;
    this.#content.clear();
    this.element.remove();
    this.#describe(false);
  }

  #fill(): 'template' | 'text' | undefined {
    const { target, element } = this;
    const { state = 'ready' } = target as Partial<ItemView>;
    if (state !== 'ready') return undefined;
    const template = pickTemplate(this.#host.grid.appearance.templates.tooltip, target);
    if (template) {
      this.#content.showTemplate(template, target);
      if (element.childElementCount || element.textContent.trim()) return 'template';
    }
    if (!isCutOff(target.element)) return undefined;
    this.#content.showText(target.element.innerText.trim());
    return 'text';
  }

  /** The item may have other descriptions, which stay. */
  #describe(isOn: boolean): void {
    const { element } = this.target;
    const others = element
      .getAttribute('aria-describedby')
      ?.split(' ')
      .filter((id) => id !== ID);
    const ids = [...(others ?? []), ...(isOn ? [ID] : [])].join(' ');
    setAttribute(element, 'aria-describedby', ids || null);
    this.element.classList.toggle('dm-whole-text', !isOn);
  }
}
