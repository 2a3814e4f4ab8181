import { setAttribute } from '../dom/attributes.js';
import type { MatrixElement } from '../features/feature.js';

/** The text of a label, without that of the matrix if the label is around it. */
function textWithout(node: Node, matrix: Node): string {
  if (node === matrix) return '';
  if (!node.contains(matrix)) return node.textContent ?? '';
  return [...node.childNodes].map((child) => textWithout(child, matrix)).join(' ');
}

/** Names the grid inside the shadow root in the ways in which a page names an `<input>`. */
export class AccessibleName {
  readonly #element: MatrixElement;
  readonly #grid: Element;
  #observer: MutationObserver | undefined;
  #fallback: string | undefined;

  constructor(element: MatrixElement, grid: Element) {
    this.#element = element;
    this.#grid = grid;
    // Nothing tells of a label that is added later, and this is when the name is needed.
    grid.addEventListener('focusin', () => this.update(this.#fallback));
  }

  /** `fallback` is the name if the page gives none. */
  update(fallback: string | undefined): void {
    const element = this.#element;
    const root = element.getRootNode() as Partial<Document>;
    const ids = element.getAttribute('aria-labelledby')?.match(/\S+/g) ?? [];
    const named = ids.flatMap((id) => root.getElementById?.(id) ?? []);
    // Asking for the labels searches the whole page.
    const labels = element.id || element.closest('label') ? [...element.labels] : [];
    const textOf = (nodes: Node[]): string =>
      nodes
        .map((node) => textWithout(node, element))
        .join(' ')
        .replace(/\s+/g, ' ')
        .trim();
    const name = textOf(named) || element.getAttribute('aria-label') || textOf(labels) || fallback;
    setAttribute(this.#grid, 'aria-label', element.label ?? name);

    this.#fallback = fallback;
    this.disconnect();
    for (const node of [...named, ...labels]) {
      this.#observer ??= new MutationObserver(() => this.update(this.#fallback));
      this.#observer.observe(node, { childList: true, subtree: true, characterData: true });
    }
  }

  disconnect(): void {
    this.#observer?.disconnect();
  }
}
