import { groupsOf } from '../../model/groups.js';
import { across, AXES, pair, type Pair } from '../../model/pair.js';
import { setNumber } from '../../render/item-table.js';
import { HEADER } from '../../render/line.js';
import type { Shown } from '../../render/shown.js';
import { TRACK_PROPERTY, trackSizes, type Sizing } from '../../render/track-list.js';
import type { Mappings, Snapshot } from '../../views/mapping.js';
import type { Feature, FeatureHost } from '../feature.js';
import { isInWidget } from '../widgets.js';
import { ALONG, Band } from './band.js';
import { Folds } from './folds.js';
import { focusHeader, navigate } from './keys.js';
import { Outline } from './outline.js';

export { styles } from './styles.js';

const EVENTS = ['click', 'keydown', 'focusin'];

const outlinesOf = ({ source, lines }: Snapshot): Pair<Outline | undefined> =>
  pair((axis) => {
    const groups = groupsOf(source, axis);
    return groups && new Outline(lines[axis], groups);
  });

/** Headers that span the lines of a group, and collapse it. */
class Groups implements Feature {
  readonly #host: FeatureHost;
  /** These two go by the source's axes, the bands by the axes as shown. */
  readonly #folds = pair(() => new Folds());
  #depths = pair(() => 0);
  readonly #bands: Pair<Band>;
  readonly #resizes = new ResizeObserver(() => this.#stick());
  #corner: HTMLElement | undefined;
  #toggles = 0;

  constructor(host: FeatureHost) {
    this.#host = host;
    this.#bands = pair((axis) => new Band(host, axis, 0));
    // Captured, so that the keyboard feature sees which keys are taken.
    for (const type of EVENTS) host.grid.element.addEventListener(type, this, true);
  }

  arrangedBy(): unknown[] {
    return [this.#toggles];
  }

  arrange(input: Snapshot): Mappings {
    const outlines = outlinesOf(input);
    this.#depths = pair((axis) => outlines[axis]?.depth() ?? 0);
    return pair((axis) => outlines[axis] && this.#folds[axis].map(outlines[axis]));
  }

  size(sizing: Pair<Sizing>, shown: Shown): Pair<Sizing> {
    const outlines = outlinesOf(shown);
    for (const axis of AXES) {
      const depth = outlines[axis] ? this.#depths[this.#host.turn(axis)] : 0;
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
      this.#bands[axis].draw(this.#folds[this.#host.turn(axis)]);
      corner.element.style[ALONG[axis].area] = `1 / span ${1 + (grid.sizing[axis].bands ?? 0)}`;
    }
    corner.setAriaIndex(1);
    setNumber(corner.element, 'aria-colspan', 1 + this.#bands.rows.depth);
    if (corner.element === this.#corner) return;
    this.#resizes.disconnect();
    this.#resizes.observe((this.#corner = corner.element), { box: 'border-box' });
  }

  handleEvent(event: Event): void {
    const { grid } = this.#host;
    for (const band of Object.values(this.#bands)) {
      const header = band.headers.find(({ element }) => element.contains(event.target as Node));
      if (event instanceof KeyboardEvent && navigate(this.#host, band, header, event)) {
        event.preventDefault();
      }
      if (!header) continue;
      const { path, start } = header.group;
      if (event.type === 'focusin') {
        // One of its lines becomes the active one, which keeps the header drawn.
        const { active, list } = grid.table.lines[band.axis];
        const line = [active, ...list].find((one) => one && header.holds(one.index));
        grid.activate(line && band.viewOf(line));
      } else if (!isInWidget(event, header.element) && isActivation(event)) {
        event.preventDefault();
        // A collapsed group lies at its start, so the view and the focus go there first.
        focusHeader(this.#host, band, [start, header.level]);
        this.#folds[this.#host.turn(band.axis)].toggle(path, start);
        this.#toggles++;
        this.#host.redraw();
      }
    }
  }

  hostDisconnected(): void {
    this.#resizes.disconnect();
    this.#corner = undefined;
  }

  end(): void {
    const { grid } = this.#host;
    for (const type of EVENTS) grid.element.removeEventListener(type, this, true);
    for (const axis of AXES) this.#bands[axis].remove();
    const corner = grid.table && grid.viewAt(HEADER, HEADER)?.element;
    corner?.style.removeProperty('grid-area');
    corner?.removeAttribute('aria-colspan');
  }

  /** Each header track sticks where the one before it ends. */
  #stick(): void {
    const { element, sizing } = this.#host.grid;
    const style = getComputedStyle(element);
    const sizes = pair((axis) => trackSizes(style[TRACK_PROPERTY[axis]]));
    for (const axis of AXES) {
      let offset = 0;
      sizes[axis].slice(0, 1 + (sizing[axis].bands ?? 0)).forEach((size, level) => {
        element.style.setProperty(`--_${axis}-${level}`, `${offset}px`);
        offset += size;
      });
      element.style.setProperty(`--_${axis}-end`, `${offset}px`);
    }
  }
}

const isActivation = (event: Event): boolean =>
  !(event instanceof KeyboardEvent) || event.key === 'Enter' || event.key === ' ';

export const create = (host: FeatureHost): Feature => new Groups(host);
