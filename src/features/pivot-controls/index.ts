import type { Handlers } from '../../input/dispatcher.js';
import type { PivotHeader } from '../../pivot/lines.js';
import { controlStyles } from '../../render/controls.js';
import type { ItemView } from '../../render/item-view.js';
import type { Feature, FeatureHost } from '../feature.js';
import { Chooser } from './chooser.js';
import { Panel } from './panel.js';
import { showRecords } from './records.js';
import { pivotStyles } from './styles.js';

export const styles = [controlStyles, pivotStyles];

const hasModifier = (event: KeyboardEvent | MouseEvent): boolean =>
  event.shiftKey || event.ctrlKey || event.metaKey || event.altKey;

/** Lets the user change a pivot, and see the records behind its cells. */
export function create(host: FeatureHost): Feature {
  const chooser = new Chooser(host, () => panel.draw());
  const panel: Panel = new Panel(host, chooser);
  let dialog: HTMLDialogElement | undefined;

  function drill(event: KeyboardEvent | MouseEvent, view: ItemView | undefined): boolean {
    const item = view?.item;
    if (item?.kind !== 'cell' || !chooser.pivot || hasModifier(event)) return false;
    dialog = showRecords(host, chooser.pivot, item.row as PivotHeader, item.column as PivotHeader);
    return !!dialog;
  }
  // Where a click selects, the records are a double click away.
  const on: Handlers = {
    click: (event, view) => !host.element.selectable && drill(event, view),
    dblclick: (event, view) => !!host.element.selectable && drill(event, view),
    keydown: (event, view) =>
      (event.key === 'Enter' || (event.key === ' ' && !host.element.selectable)) &&
      drill(event, view),
  };

  return {
    on,
    provider: chooser,
    slice: chooser,
    observer: { willShow: () => panel.draw() },
    connect: () => (): void => {
      if (chooser.loading) chooser.stop();
      panel.closeMenu();
      dialog?.remove();
    },
    dispose: () => panel.remove(),
  };
}
