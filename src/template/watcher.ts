import { childrenOf, isTemplate } from './markup.js';

const EVERYTHING = { subtree: true, childList: true, attributes: true, characterData: true };

/** Tells when an element's templates, or those they borrow with `dm-use`, have changed. */
export class TemplateWatcher {
  readonly #element: HTMLElement;
  readonly #onChange: () => void;
  /** Watches the insides of templates, where every change counts. */
  readonly #inside = new MutationObserver(() => this.#changed());
  /** Watches where templates come and go, among much else. */
  readonly #around = new MutationObserver((records) => {
    if (this.#concernsTemplates(records)) this.#changed();
  });
  readonly #borrowed = new Map<string, Element | undefined>();
  #stale = true;

  constructor(element: HTMLElement, onChange: () => void) {
    this.#element = element;
    this.#onChange = onChange;
  }

  get stale(): boolean {
    if (this.#inside.takeRecords().length || this.#concernsTemplates(this.#around.takeRecords())) {
      // Taken records never reach the observers' callbacks.
      this.#changed();
    }
    return this.#stale;
  }

  /** Forgets all changes so far, and gives the element's templates, now watched. */
  restart(): HTMLTemplateElement[] {
    this.#stop();
    this.#stale = false;
    this.#around.observe(this.#element, { childList: true });
    const templates = [...this.#element.children].filter(isTemplate);
    for (const template of templates) this.#watch(template);
    return templates;
  }

  /** Finds a template by id and watches it; or watches for it, if it is not there yet. */
  borrow(id: string): Element | undefined {
    const target = this.#find(id);
    this.#borrowed.set(id, target);
    if (target) this.#watch(target);
    // Observing a node again replaces the options, so a wider watch must not be narrowed.
    const isWaiting = [...this.#borrowed.values()].includes(undefined);
    const places = target?.parentNode ? [target.parentNode] : this.#roots();
    for (const place of places) {
      this.#around.observe(place, { childList: true, subtree: isWaiting, attributeFilter: ['id'] });
    }
    if (!target) this.#element.ownerDocument.addEventListener('readystatechange', this.#parsed);
    return target;
  }

  /** Lets go of the rest of the page, which would keep the element alive. */
  detach(): void {
    if (!this.#borrowed.size) return;
    this.#stop();
    this.#stale = true;
  }

  /** A template that is still missing once the page is parsed has become a mistake. */
  readonly #parsed = (): void => this.#changed();

  #stop(): void {
    this.#inside.disconnect();
    this.#around.disconnect();
    this.#borrowed.clear();
    this.#element.ownerDocument.removeEventListener('readystatechange', this.#parsed);
  }

  #changed(): void {
    if (this.#stale) return;
    this.#stale = true;
    this.#onChange();
  }

  #watch(node: Node): void {
    if (isTemplate(node)) {
      this.#inside.observe(node, EVERYTHING);
      if (node.content) this.#inside.observe(node.content, EVERYTHING);
    }
    for (const child of childrenOf(node)) this.#watch(child);
  }

  #roots(): Node[] {
    return [this.#element.getRootNode(), this.#element.ownerDocument];
  }

  #find(id: string): Element | undefined {
    // The root of a detached element may be an element, which has no getElementById.
    const found = this.#roots().map((root) => (root as Document).getElementById?.(id));
    return found.find(isTemplate);
  }

  #concernsTemplates(records: MutationRecord[]): boolean {
    if (!records.length) return false;
    return (
      records.some(
        ({ target, addedNodes, removedNodes }) =>
          target === this.#element && [...addedNodes, ...removedNodes].some(isTemplate),
      ) || [...this.#borrowed].some(([id, target]) => this.#find(id) !== target)
    );
  }
}
