import { setAttribute } from '../../dom/attributes.js';
import { createResizeObserver } from '../../dom/window.js';
import type { Handlers } from '../../input/dispatcher.js';
import { groupsOf } from '../../model/groups.js';
import { across, AXES, pair, type Pair } from '../../model/pair.js';
import { HEADER } from '../../render/line.js';
import type { RenderObserver } from '../../render/observer.js';
import type { Shown } from '../../render/shown.js';
import { countHeaderTracks, type Sizing } from '../../render/track-list.js';
import type { Mappings, Snapshot } from '../../views/mapping.js';
import type { Arranger, Feature, FeatureHost } from '../feature.js';
import { ALONG, Band } from './band.js';
import { CollapsedGroups } from './collapsed.js';
import type { GroupHeader } from './header.js';
import { focusHeader, navigate } from './keys.js';
import { Outline } from './outline.js';

export { styles } from './styles.js';

const outlinesOf = ({ source, lines }: Snapshot): Pair<Outline | undefined> =>
  pair((axis) => {
    const groups = groupsOf(source, axis);
    return groups && new Outline(lines[axis], groups);
  });

/** Headers that span the lines of a group, and collapse it. */
class Groups implements Feature, Arranger, RenderObserver {
  readonly arranger = this;
  readonly observer = this;
  readonly #host: FeatureHost;
  /** These two go by the source's axes, the bands by the axes as shown. */
  readonly #collapsed = pair(() => new CollapsedGroups());
  #depths = pair(() => 0);
  readonly #bands: Pair<Band>;
  #resizes: ResizeObserver | undefined;
  #corner: HTMLElement | undefined;
  #toggles = 0;

  readonly on: Handlers = {
    click: (event) => this.#toggle(event),
    keydown: (event) => this.#onKey(event),
    focusin: (event) => this.#onFocusIn(event),
  };

  readonly onWidget: Handlers = { focusin: (event) => this.#onFocusIn(event) };

  constructor(host: FeatureHost) {
    this.#host = host;
    this.#bands = pair((axis) => new Band(host, axis, 0));
  }

  settings(): unknown[] {
    return [this.#toggles];
  }

  arrange(input: Snapshot): Mappings {
    const outlines = outlinesOf(input);
    this.#depths = pair((axis) => outlines[axis]?.depth() ?? 0);
    return pair((axis) => outlines[axis] && this.#collapsed[axis].map(outlines[axis]));
  }

  size(sizing: Pair<Sizing>, shown: Shown): Pair<Sizing> {
    const outlines = outlinesOf(shown);
    for (const axis of AXES) {
      const depth = outlines[axis] ? this.#depths[this.#host.sourceAxis(axis)] : 0;
      if (depth !== this.#bands[axis].depth) {
        this.#bands[axis].remove();
        this.#bands[axis] = new Band(this.#host, axis, depth);
      }
      this.#bands[axis].outline = outlines[axis];
    }
    this.#host.grid.element.style.setProperty('--_row-height', `${sizing.rows.cell ?? 0}px`);
    return pair((axis) => ({ ...sizing[axis], bands: this.#bands[across(axis)].depth }));
  }

  windowDrawn(): void {
    const { grid } = this.#host;
    const corner = grid.viewAt(HEADER, HEADER);
    if (!corner) return;
    for (const axis of AXES) {
      this.#bands[axis].draw(this.#collapsed[this.#host.sourceAxis(axis)]);
      corner.element.style[ALONG[axis].area] = `1 / span ${countHeaderTracks(grid.sizing[axis])}`;
    }
    corner.setAriaIndex(1);
    setAttribute(corner.element, 'aria-colspan', 1 + this.#bands.rows.depth);
    if (corner.element === this.#corner) return;
    this.#corner = corner.element;
    this.#resizes?.disconnect();
    this.#resizes = createResizeObserver(corner.element, () => this.#stick());
    this.#resizes?.observe(corner.element, { box: 'border-box' });
  }

  connect(): () => void {
    return () => {
      this.#resizes?.disconnect();
      this.#corner = undefined;
    };
  }

  dispose(): void {
    for (const axis of AXES) this.#bands[axis].remove();
    const corner = this.#host.grid.viewAt(HEADER, HEADER)?.element;
    corner?.style.removeProperty('grid-area');
    corner?.removeAttribute('aria-colspan');
  }

  /** The group header that an event is on, and its band. */
  #headerOf({ target }: Event): [Band, GroupHeader] | [] {
    for (const band of Object.values(this.#bands)) {
      const header = band.headers.find(({ element }) => element.contains(target as Node));
      if (header) return [band, header];
    }
    return [];
  }

  #onKey(event: KeyboardEvent): boolean {
    if (event.key === 'Enter' || event.key === ' ') return this.#toggle(event);
    const [own, header] = this.#headerOf(event);
    const bands = own ? [own] : Object.values(this.#bands);
    return bands.some((band) => navigate(this.#host, band, header, event));
  }

  /** One of the group's lines becomes the active one, which keeps the header drawn. */
  #onFocusIn(event: Event): void {
    const { grid } = this.#host;
    const [band, header] = this.#headerOf(event);
    if (!band || !header) return;
    const lines = [band.activeLine, ...grid.lines(band.axis)];
    const line = lines.find((one) => one && header.holds(one.index));
    grid.activate(line && band.viewOf(line));
  }

  #toggle(event: Event): boolean {
    const [band, header] = this.#headerOf(event);
    if (!band || !header) return false;
    const { path, start } = header.group;
    // A collapsed group lies at its start, so the view and the focus go there first.
    focusHeader(this.#host, band, [start, header.level]);
    this.#collapsed[this.#host.sourceAxis(band.axis)].toggle(path, start);
    this.#toggles++;
    this.#host.redraw();
    return true;
  }

  /** Each header track sticks where the one before it ends. */
  #stick(): void {
    const { grid } = this.#host;
    const { style } = grid.element;
    const sizes = pair((axis) => grid.headerSizes(axis));
    for (const axis of AXES) {
      let offset = 0;
      sizes[axis].forEach((size, level) => {
        style.setProperty(`--_${axis}-${level}`, `${offset}px`);
        offset += size;
      });
      style.setProperty(`--_${axis}-end`, `${offset}px`);
    }
  }
}

export const create = (host: FeatureHost): Feature => new Groups(host);
