import { createElement } from '../../../dom/attributes.js';
import { across, pair } from '../../../model/pair.js';
import type { AxisName } from '../../../model/source.js';
import type { Shown } from '../../../render/shown.js';
import type { CellRange } from '../../feature.js';
import type { Theme } from '../color/theme.js';
import { CellLayer } from './cell-layer.js';
import { cellAreaOf, sizeOfView, type Frame } from './frame.js';
import { Labels } from './labels.js';
import { Layer } from './layer.js';
import { hasRules, paintMarks } from './marks.js';

/** The canvases of a view: one for the cells, one over that for marks, and a strip for each axis's labels. */
export class Layers {
  readonly element = createElement('div', { class: 'dm-layers', 'aria-hidden': 'true' });
  readonly cells = new CellLayer();
  readonly #labels = pair(() => new Layer());
  readonly #theme: Theme;
  #marks: Layer | undefined;

  constructor(theme: Theme) {
    this.#theme = theme;
    this.element.append(this.cells.element, this.#labels.columns.canvas, this.#labels.rows.canvas);
  }

  /** Their canvas is as large as the view, so it is there only while it shows something. */
  paintMarks(frame: Frame, selected: readonly CellRange[]): void {
    if (!selected.length && !hasRules(frame)) {
      this.#marks = void this.#marks?.canvas.remove();
      return;
    }
    if (!this.#marks) {
      this.#marks = new Layer({ class: 'dm-marks' });
      this.element.append(this.#marks.canvas);
    }
    this.#marks.reset(sizeOfView(frame), frame.density);
    paintMarks(this.#marks.context, frame, this.#theme, selected);
  }

  /** With `loaded`, only every so many lines have a label. That of the `current` line stands out. */
  paintLabels(frame: Frame, shown: Shown, axis: AxisName, loaded?: number, current?: number): void {
    const layer = this.#labels[axis];
    const depth = cellAreaOf(frame)[across(axis)].start;
    layer.reset({ ...sizeOfView(frame), [across(axis)]: depth }, frame.density);
    new Labels(layer.context, frame, shown, this.#theme).paint(axis, loaded, current);
  }
}
