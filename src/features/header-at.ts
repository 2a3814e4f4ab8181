import type { AxisName } from '../model/source.js';
import type { Grid } from '../render/grid.js';
import type { ItemView } from '../render/item-view.js';
import { HEADER } from '../render/line.js';

/** The header of a drawn line. The axis and the index are as shown; -1 is the corner. */
export const headerAt = (grid: Grid, axis: AxisName, index: number): ItemView | undefined =>
  axis === 'rows' ? grid.viewAt(index, HEADER) : grid.viewAt(HEADER, index);
