import type { AxisLayout } from '../../../layout/axis-layout.js';
import type { GroupHeader } from '../header.js';

/** The share of the cells' height that headings may cover. Deeper ones scroll with their rows. */
const SHARE = 0.4;

export interface Heading {
  readonly header: GroupHeader;
  /** The row that holds it, and that of its group's first line. For a total they are the same. */
  readonly row: HTMLElement;
  readonly lineRow: HTMLElement;
}

function write({ style }: HTMLElement, name: string, value: string): void {
  if (style.getPropertyValue(name) !== value) style.setProperty(name, value);
}

/**
 * Sticks each heading under those of its outer groups. Browsers let a grid item stick for the
 * whole length of the grid, so the end of its group has to push it away.
 */
export class StickyHeadings {
  /** In the order in which they are shown. */
  headings: readonly Heading[] = [];
  #layout: AxisLayout | undefined;
  readonly #heights = new WeakMap<GroupHeader, number>();

  /** Also keeps room for the headings, so that they never cover a row that is revealed. */
  measure(layout: AxisLayout): void {
    this.#layout = layout;
    for (const { header } of this.headings) this.#heights.set(header, header.element.offsetHeight);
    layout.clearance = { start: Math.max(layout.clearance.start, this.place()), end: 0 };
  }

  release(row: HTMLElement): void {
    for (const name of ['--_heading-top', '--_heading-bottom', '--_lead']) write(row, name, '');
  }

  /** Returns the height of the deepest stack. */
  place(): number {
    const layout = this.#layout;
    if (!layout) return 0;
    const { sizes, cover, position, body } = layout;
    /** Where the headings of each level stick, counted from the pinned rows. */
    const tops = [0];
    let deepest = 0;
    let previous: Heading | undefined;
    let lead = 0;
    for (const heading of this.headings) {
      const { header, row, lineRow } = heading;
      const { level, group } = header;
      const height = this.#heights.get(header) ?? 0;
      if (previous?.lineRow !== lineRow) lead = 0;
      previous = heading;
      const start = sizes.offsetOf(group.start) + lead;
      const isPinned = start < cover.start - 1;
      const isPinnedAtEnd = start > sizes.total - cover.end - 1;
      if (row !== lineRow) {
        lead += height;
        row.classList.toggle('dm-pinned-heading', isPinned || isPinnedAtEnd);
      }

      const top = tops[level] ?? 0;
      const sticks = !isPinned && top + height <= body * SHARE;
      tops[level + 1] = top + (sticks ? height : 0);
      deepest = Math.max(deepest, tops[level + 1]);
      const left = sizes.offsetOf(group.end) - position - cover.start;
      const offset = isPinned ? start - cover.start : Math.min(top, left - height);
      const isNear = (sticks && offset > -height - cover.start) || isPinned;
      write(row, '--_heading-top', isNear ? `calc(var(--_rows-start) + ${offset}px)` : '');
      const below = `calc(var(--_rows-end-edge, 0px) + ${sizes.total - start - height}px)`;
      write(row, '--_heading-bottom', isPinnedAtEnd ? below : '');
      // A pinned row sticks under its own headings.
      write(lineRow, '--_lead', isPinned ? `${lead}px` : '');
    }
    return deepest;
  }
}
