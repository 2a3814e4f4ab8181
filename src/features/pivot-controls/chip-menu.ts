// What the menu of a field holds: its settings, and the buttons that move it.
import { html } from 'lit';
import { button } from './controls.js';
import type { FilterSettings } from './filter.js';
import { zoneLabels } from './labels.js';
import { fieldSettings, measureSettings, type Editing } from './settings.js';
import { fits, ZONES, type Place, type Zone } from './zones.js';

interface ChipMenu extends Editing {
  readonly label: string;
  /** Undefined for a field in the list of all fields, which has no settings. */
  readonly from: Place | undefined;
  /** How many entries its zone has. */
  readonly count: number;
  readonly filter: FilterSettings;
  moveTo(zone: Zone): void;
  /** Puts it before the entry that has this index in its zone. */
  shiftTo(index: number): void;
  close(): void;
}

export function chipMenu(menu: ChipMenu): unknown {
  const { entry, from, count, messages } = menu;
  const targets = ZONES.filter((zone) => zone !== from?.zone && fits(entry, zone));
  const verb = from ? messages.pivotMoveTo : messages.pivotAddTo;
  const moves = html`<div class="dm-pivot-row" role="group" aria-label=${verb}>
    <span aria-hidden="true">${verb}</span>
    ${targets.map((zone) => button(zoneLabels(messages)[zone], () => menu.moveTo(zone)))}
  </div>`;
  if (!from) return moves;

  const { zone, index } = from;
  const settings = zone === 'values' ? measureSettings : fieldSettings;
  const reorder = [
    button(messages.pivotEarlier, () => menu.shiftTo(index - 1), index === 0),
    button(messages.pivotLater, () => menu.shiftTo(index + 2), index === count - 1),
  ];
  return html`<b aria-hidden="true">${menu.label}</b>
    ${zone === 'filters' ? menu.filter.render(menu) : settings(menu)}
    ${targets.length > 0 ? moves : ''}
    <div class="dm-pivot-row dm-pivot-end">
      ${count > 1 && zone !== 'filters' ? reorder : ''} ${button(messages.pivotDone, menu.close)}
    </div>`;
}
