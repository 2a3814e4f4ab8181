import type { Pair } from '../../model/pair.js';
import type { ItemView } from '../item-view.js';
import type { Line } from '../line.js';
import type { Sizing } from '../track-list.js';

/** Clips only the items whose content spills: clipping them all costs half as much again. */
export class Clipper {
  readonly #unchecked = new Set<ItemView>();
  /** Whether some rows do not grow with their content. */
  #rigid = false;
  /** Whether plain text may wrap in such a row. */
  #wraps = false;
  #sameWidths = false;
  /** Digits are equally wide, so a number no longer than an integer that fitted fits too. */
  #fittingDigits = 0;

  configure({ rows, columns }: Pair<Sizing>): void {
    this.#rigid = !!(rows.cell ?? rows.header ?? rows.chosen);
    this.#wraps = !rows.cell && !!rows.chosen;
    this.#sameWidths = !!columns.cell && !columns.chosen;
    this.#fittingDigits = 0;
  }

  /** Returns whether the item now waits for `check`. */
  add(view: ItemView): boolean {
    const { stateful } = view.content;
    const isSafe = this.#mustFit(view);
    // What can grow on its own, such as an image, cannot be checked just once.
    if (stateful || isSafe) view.setClipped(stateful);
    else this.#unchecked.add(view);
    return !stateful && !isSafe;
  }

  /** Reads layout, so call it when all writes are done. */
  check(): void {
    const widths = new Map<Line, number>();
    const snugRows = new Map<Line, boolean>();
    const wrong = [...this.#unchecked].filter((view) => {
      // An item earlier in this list may have shown that it fits.
      if (this.#mustFit(view)) return view.clipped;
      const { element, content, row, column } = view;
      if (!widths.has(column)) widths.set(column, element.clientWidth);
      let spills = content.stateful || element.scrollWidth > (widths.get(column) as number);
      if (!spills && this.#rigid && (this.#wraps || content.text === undefined)) {
        // A row that is a box answers for all its unclipped items at once.
        if (!snugRows.has(row)) snugRows.set(row, holdsItsContent(element.parentElement));
        spills = (view.clipped || !snugRows.get(row)) && !holdsItsContent(element);
      }
      if (!spills && this.#sameWidths) this.#noteFit(view);
      return spills !== view.clipped;
    });
    for (const view of wrong) view.setClipped(!view.clipped);
    this.#unchecked.clear();
  }

  #mustFit(view: ItemView): boolean {
    const { text } = view.content;
    if (text === undefined) return false;
    return (
      !this.#rigid || (!this.#wraps && isNumberCell(view) && text.length <= this.#fittingDigits)
    );
  }

  #noteFit(view: ItemView): void {
    const { text = '' } = view.content;
    if (text.length > this.#fittingDigits && isNumberCell(view) && /^\d+$/.test(text)) {
      this.#fittingDigits = text.length;
    }
  }
}

const isNumberCell = (view: ItemView): boolean => view.kind === 'cell' && view.numeric;

function holdsItsContent(box: Element | null): boolean {
  const height = box?.clientHeight;
  return !!height && box.scrollHeight <= height;
}
