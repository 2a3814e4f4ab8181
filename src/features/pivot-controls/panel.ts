import { html, nothing, render } from 'lit';
import { createElement } from '../../dom/attributes.js';
import { textOf } from '../../model/text.js';
import type { Description } from '../../pivot/description.js';
import type { PivotSource } from '../../pivot/source.js';
import { icon } from '../../render/controls.js';
import type { TableField } from '../../table/table.js';
import type { FeatureHost } from '../feature.js';
import { chipMenu } from './chip-menu.js';
import type { Chooser } from './chooser.js';
import { button, checkbox } from './controls.js';
import { dragChip } from './dragging.js';
import { FilterSettings } from './filter.js';
import { labelOf, noteOf, zoneLabels } from './labels.js';
import { Menu } from './menu.js';
import { messagesOf, type Messages } from './messages.js';
import {
  entriesOf,
  put,
  replace,
  ZONES,
  type Carried,
  type Entry,
  type Place,
  type Zone,
} from './zones.js';

/** Where a chip is: in a zone, or in the list of all fields. */
interface ChipPlace {
  readonly zone: Zone | 'fields';
  readonly index: number;
}

interface Opened {
  place: ChipPlace;
  readonly menu: Menu;
  readonly filter: FilterSettings;
}

const CROSS = 'M4.5 4.5l7 7m0-7l-7 7';

/** Below this width in px the panel starts folded, so that a phone shows the pivot first. */
const NARROW = 480;

/** The list of fields and the four zones, above the grid. */
export class Panel {
  readonly #host: FeatureHost;
  readonly #chooser: Chooser;
  readonly #element = createElement('div', {
    class: 'dm-pivot dm-controls',
    part: 'pivot-controls',
  });
  #messages: Messages;
  #startsOpen: boolean | undefined;
  #opened: Opened | undefined;

  constructor(host: FeatureHost, chooser: Chooser) {
    this.#host = host;
    this.#chooser = chooser;
    this.#messages = messagesOf(host);
  }

  /** These two are read only while there is a pivot. */
  get #description(): Description {
    return this.#chooser.description as Description;
  }

  get #fields(): readonly TableField[] {
    return this.#chooser.pivot?.fields ?? [];
  }

  draw(): void {
    const { element } = this.#host;
    if (!this.#chooser.pivot) return this.remove();
    this.#messages = messagesOf(this.#host);
    this.#startsOpen ??= !element.clientWidth || element.clientWidth >= NARROW;
    if (!this.#element.parentNode) element.renderRoot.prepend(this.#element);
    render(this.#content(), this.#element);
    this.#drawMenu();
  }

  remove(): void {
    this.closeMenu();
    this.#element.remove();
  }

  closeMenu(returnsFocus = false): void {
    const opened = this.#opened;
    if (!opened) return;
    // The focus goes first, since leaving a field saves what was typed in it.
    if (returnsFocus) this.#buttonAt(opened.place)?.focus();
    this.#opened = undefined;
    opened.menu.remove();
    render(this.#chooser.pivot ? this.#content() : nothing, this.#element);
  }

  #entriesOf(zone: ChipPlace['zone']): readonly Entry[] {
    if (zone !== 'fields') return entriesOf(this.#description, zone);
    return [...this.#fields.map(({ name }) => ({ field: name })), {}];
  }

  #buttonAt({ zone, index }: ChipPlace): HTMLElement | undefined {
    return this.#element.querySelectorAll<HTMLElement>(`[data-zone=${zone}] .dm-pivot-name`)[index];
  }

  /** What the pivot left out. Those of the first pivot of a file are among the file's notes. */
  #warnings(): readonly string[] {
    const { pivot, hasChoice } = this.#chooser;
    return ((hasChoice || this.#host.element.source) && pivot?.warnings) || [];
  }

  #content(): unknown {
    const [chooser, messages, description] = [this.#chooser, this.#messages, this.#description];
    const set = (members: Partial<Description>): void =>
      chooser.choose({ ...description, ...members });
    const zones = ZONES.map(
      (zone) =>
        html`<div
          class="dm-pivot-zone"
          part="pivot-zone"
          role="group"
          aria-labelledby="dm-pivot-${zone}"
          data-zone=${zone}
        >
          <b id="dm-pivot-${zone}">${zoneLabels(messages)[zone]}</b>
          ${this.#entriesOf(zone).length > 0 ? this.#chips(zone) : html`<i>${messages.pivotDropHere}</i>`}
        </div>`,
    );
    const valuesAs = checkbox(messages.pivotValuesAsRows, description.valuesAs === 'rows', (isOn) =>
      set({ valuesAs: isOn ? 'rows' : 'columns' }),
    );
    const failure =
      chooser.failure &&
      html`<p class="dm-pivot-error" part="pivot-error" role="alert">
        ${textOf(chooser.failure.error)} ${button(messages.retry, () => set({}))}
      </p>`;
    return html`<details ?open=${this.#startsOpen}>
        <summary>${messages.pivotPanel}</summary>
        <p id="dm-pivot-hint">${messages.pivotHint}</p>
        <div
          class="dm-pivot-fields"
          role="group"
          aria-labelledby="dm-pivot-hint"
          data-zone="fields"
        >
          ${this.#chips('fields')}
        </div>
        <div class="dm-pivot-zones">${zones}</div>
        <div class="dm-pivot-row">
          ${checkbox(messages.pivotTotals, description.totals, (totals) => set({ totals }))}
          ${description.values.length > 1 ? valuesAs : ''}
          ${button(messages.pivotReset, () => chooser.choose(undefined), !chooser.hasChoice)}
        </div>
      </details>
      ${this.#warnings().map((text) => html`<p>${text}</p>`)} ${failure}
      ${chooser.loading ? html`<progress aria-label=${messages.loading}></progress>` : ''}`;
  }

  #chips(zone: ChipPlace['zone']): unknown {
    const entries = this.#entriesOf(zone);
    return entries.map((entry, index) => {
      const from = zone === 'fields' ? undefined : { zone, index };
      const label = labelOf(entry, zone, this.#messages);
      const note = noteOf(entry, this.#messages, this.#host.locale);
      const isOpen = this.#opened?.place.zone === zone && this.#opened.place.index === index;
      const drop = (to: Place | undefined): void => {
        if (to) this.#put({ entry, from }, to);
        else if (from) this.#removeEntry(from);
      };
      // A pivot with no measure counts its records, so that one cannot be taken away.
      const stays =
        !from || (zone === 'values' && entries.length === 1 && entry.field === undefined);
      const remove = html`<button
        type="button"
        aria-label=${this.#messages.pivotRemove(label)}
        @click=${() => drop(undefined)}
      >
        ${icon(CROSS)}
      </button>`;
      return html`<span class="dm-pivot-chip" part="pivot-field">
        <button
          type="button"
          class="dm-pivot-name"
          aria-haspopup="dialog"
          aria-expanded=${isOpen}
          @click=${() => (isOpen ? this.closeMenu() : this.#openMenu({ zone, index }))}
          @pointerdown=${(press: PointerEvent) => dragChip(this.#element, press, entry, drop)}
        >
          <bdi>${label}</bdi> ${note ? html`<small>${note}</small>` : ''}
        </button>
        ${stays ? '' : remove}
      </span>`;
    });
  }

  /** The menu follows an entry that `staysOpen`. */
  #put(carried: Carried, to: Place, staysOpen = false): void {
    const [description, place] = put(this.#description, carried, to, this.#fields);
    if (staysOpen && this.#opened) this.#opened.place = place;
    else this.closeMenu();
    this.#chooser.choose(description);

    const label = labelOf(this.#entriesOf(place.zone)[place.index], place.zone, this.#messages);
    const zone = zoneLabels(this.#messages)[place.zone];
    this.#host.announce(this.#messages.pivotPlaced(label, zone, `${place.index + 1}`));
    if (staysOpen) return;
    this.#buttonAt(place)?.scrollIntoView?.({ block: 'nearest' });
    // A new filter does nothing until it has been set.
    if (place.zone === 'filters' && carried.from?.zone !== 'filters') this.#openMenu(place);
    else this.#buttonAt(place)?.focus({ preventScroll: true });
  }

  #removeEntry(place: Place): void {
    this.closeMenu();
    this.#chooser.choose(replace(this.#description, place));
    const near = this.#buttonAt(place) ?? this.#buttonAt({ ...place, index: place.index - 1 });
    (near ?? this.#element.querySelector('summary'))?.focus({ preventScroll: true });
  }

  #openMenu(place: ChipPlace): void {
    this.closeMenu();
    const menu = new Menu(this.#element, (returnsFocus) => this.closeMenu(returnsFocus));
    const pivot = this.#chooser.pivot as PivotSource;
    const filter = new FilterSettings(pivot, () => this.#drawMenu(), menu.signal);
    this.#opened = { place, menu, filter };
    this.draw();
  }

  #drawMenu(): void {
    if (!this.#opened) return;
    const { place, menu, filter } = this.#opened;
    const { zone, index } = place;
    const anchor = this.#buttonAt(place);
    if (!anchor) return this.closeMenu();
    const entries = this.#entriesOf(zone);
    const entry = entries[index];
    const from = zone === 'fields' ? undefined : { zone, index };
    const label = labelOf(entry, zone, this.#messages);
    const content = chipMenu({
      label,
      entry,
      from,
      filter,
      count: entries.length,
      fields: this.#fields,
      messages: this.#messages,
      change: (members) =>
        this.#chooser.choose(replace(this.#description, from as Place, { ...entry, ...members })),
      moveTo: (other) =>
        this.#put({ entry, from }, { zone: other, index: this.#entriesOf(other).length }),
      shiftTo: (to) => this.#put({ entry, from }, { ...(from as Place), index: to }, true),
      close: () => this.closeMenu(true),
    });
    menu.show(anchor, label, content);
  }
}
