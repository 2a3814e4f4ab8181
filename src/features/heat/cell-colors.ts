import { isEmpty } from '../../model/compare.js';
import type { ItemView } from '../../render/item-view.js';
import type { Coloring } from './color/coloring.js';
import { shadeAt } from './color/scale.js';

/** Where a cell's value lies: on which scale, and how far along it. */
export interface Placing {
  readonly key: number;
  readonly value: number;
  readonly place: number;
}

/** `isPaged` is false for a view whose indexes count in all pages, as those on paper do. */
export function placingOf(coloring: Coloring, view: ItemView, isPaged = true): Placing | undefined {
  const { scales, origin } = coloring;
  if (!scales || view.kind !== 'cell' || view.state !== 'ready') return undefined;
  if (view.row.total || view.column.total) return undefined;
  const row = view.row.index + (isPaged ? origin.rows : 0);
  const column = view.column.index + (isPaged ? origin.columns : 0);
  const value = scales.field.numbers.of(view.item?.value, row, column);
  // A source that cannot notify may have changed since it was read.
  if (!view.awaited) coloring.saw(row, column, value);
  const key = scales.keyAt(row, column);
  return Number.isNaN(value) ? undefined : { key, value, place: scales.get(key).place(value) };
}

const painted = new WeakMap<ItemView, string>();

/** Colours the box of a cell, or with no `coloring` takes its colour away. */
export function colorCell(view: ItemView, coloring: Coloring | undefined, isPaged?: boolean): void {
  if (view.kind !== 'cell') return;
  const { style, classList } = view.element;
  const placing = coloring && placingOf(coloring, view, isPaged);
  // A background that a template binds wins, and the text must not be coloured for another one.
  const scales = style.background || style.backgroundColor ? undefined : coloring?.scales;
  const ramp = placing && scales && coloring.rampOf(scales.get(placing.key));
  const shade = shadeAt(placing?.place ?? 0);
  const color = ramp?.color(shade) ?? '';
  const isGap = !!coloring && view.state === 'ready' && isEmpty(view.item?.value);
  const look = isGap ? 'gap' : color;
  if (look === (painted.get(view) ?? '')) return;
  painted.set(view, look);

  const isOutside = !!placing && placing.place < 0;
  // The selection's styles find a coloured cell by the word `background` in its inline style.
  style.setProperty('--_heat-background', color);
  classList.toggle('dm-heat', !!ramp);
  classList.toggle('dm-on-dark', !!ramp?.isDark(shade) && !isOutside);
  classList.toggle('dm-no-heat', isGap);
  if (isOutside !== classList.contains('dm-out-of-scale')) view.mark('out-of-scale', isOutside);
}
