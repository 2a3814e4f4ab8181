import type { Pair } from '../model/pair.js';
import type { AxisName } from '../model/source.js';
import type { Appearance } from './appearance.js';
import type { ItemView } from './item-view.js';
import type { Line } from './line.js';
import type { Shown } from './shown.js';
import type { Sizing } from './track-list.js';

/** The grid as features see it. Axes and indexes are as shown, and -1 is the header. */
export interface DrawnGrid {
  /** The element with the role `grid`. */
  readonly element: HTMLElement;
  readonly shown: Shown;
  readonly appearance: Appearance;
  readonly sizing: Pair<Sizing>;
  /** The item that last had the focus. It stays drawn, and follows its data. */
  readonly active: ItemView | undefined;
  activate(view: ItemView | undefined): void;
  viewAt(rowIndex: number, columnIndex: number): ItemView | undefined;
  headerAt(axis: AxisName, index: number): ItemView | undefined;
  /** Every drawn item, in an order that scrolling does not change. */
  views(): ItemView[];
  /** The drawn lines in the order shown, without the line of the headers. */
  lines(axis: AxisName): readonly Line[];
  rowElement(row: Line): HTMLElement | undefined;
  /** The CSS grid line at which a drawn line starts. */
  gridLineOf(axis: AxisName, line: Line): number;
  /** Reads a cell again soon, if it is drawn. */
  repaint(at: Pair<number>): void;
  /** Fills an item again now, from the value that it has. */
  refill(view: ItemView): void;
}
