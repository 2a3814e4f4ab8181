import { setAttribute } from '../../dom/attributes.js';
import { activeElementNear } from '../../dom/window.js';
import type { Handlers } from '../../input/dispatcher.js';
import type { AxisLayout } from '../../layout/axis-layout.js';
import { groupsOf } from '../../model/groups.js';
import { across, AXES, pair, type Pair } from '../../model/pair.js';
import type { AxisName } from '../../model/source.js';
import { HEADER } from '../../render/line.js';
import type { PrintedTable, RenderObserver } from '../../render/observer.js';
import type { Shown } from '../../render/shown.js';
import { countHeaderTracks, type Sizing } from '../../render/track-list.js';
import { Arrangement } from '../../views/arrangement.js';
import { listMapping, type Mapping, type Snapshot } from '../../views/mapping.js';
import type { Arranger, ExportPlan, Feature, FeatureHost, OwnItems } from '../feature.js';
import { ALONG, Band } from './band.js';
import { CollapsedGroups } from './collapsed.js';
import type { GroupDisplay } from './display.js';
import { fillBeforeCorner } from './fillers.js';
import type { GroupHeader } from './header.js';
import { Outline } from './outline.js';
import { PrintedGroups } from './print.js';
import { Sections } from './sections/index.js';
import { SectionPlan } from './sections/plan.js';
import { printSections } from './sections/print.js';
import { totalsFirst } from './sections/totals-first.js';
import { CollapsedSlice } from './slice.js';

export { styles } from './styles.js';

const MESSAGES = { collapsed: 'Collapsed', expanded: 'Expanded' };

const outlinesOf = ({ source, lines }: Snapshot): Pair<Outline | undefined> =>
  pair((axis) => {
    const groups = groupsOf(source, axis);
    return groups && new Outline(lines[axis], groups);
  });

/** Headers that span the lines of a group, and collapse it. */
class Groups implements Feature, Arranger, RenderObserver {
  readonly arranger = this;
  readonly observer = this;
  readonly slice: CollapsedSlice;
  readonly items: OwnItems = {
    list: () => this.#displays.flatMap(({ headers }) => headers),
    at: (event) => this.items.list().find(({ element }) => event.composedPath().includes(element)),
  };
  readonly #host: FeatureHost;
  /** These two go by the source's axes, the others by the axes as shown. */
  readonly #collapsed = pair(() => new CollapsedGroups());
  #depths = pair(() => 0);
  readonly #bands: Pair<Band>;
  #outlines = pair((): Outline | undefined => undefined);
  #plan: SectionPlan | undefined;
  #sections: Sections | undefined;
  #toggles = 0;

  readonly on: Handlers = {
    click: (event) => this.#toggle(event),
    keydown: (event) => this.#onKey(event),
    focusin: ({ target }) => this.#activateUnder(target),
  };

  readonly onWidget: Handlers = { focusin: ({ target }) => this.#activateUnder(target) };

  readonly willExport = (exported: ExportPlan): void => {
    const plan = this.#planFor(exported.shown);
    if (!plan) return;
    exported.headingAt = (index): unknown[] | undefined => {
      const { path, end, role } = plan.at(index);
      return role === 'placeholder' ? path.slice(0, end) : undefined;
    };
  };

  constructor(host: FeatureHost) {
    this.#host = host;
    this.#bands = pair((axis) => new Band(host, axis, 0));
    this.slice = new CollapsedSlice(host, this.#collapsed, () => this.#toggles++);
  }

  open(axis: AxisName, sourceIndex: number): void {
    this.slice.open(axis, sourceIndex);
  }

  get #displays(): GroupDisplay[] {
    return [this.#sections ?? this.#bands.rows, this.#bands.columns];
  }

  /** The axis of the source whose groups are shown as sections. */
  get #sectionAxis(): AxisName | undefined {
    const { sections, transposed } = this.#host.element;
    return sections ? (transposed ? 'columns' : 'rows') : undefined;
  }

  settings(): unknown[] {
    return [this.#toggles, this.#sectionAxis];
  }

  arrange(input: Snapshot): Arrangement {
    const outlines = outlinesOf(input);
    this.#depths = pair((axis) => outlines[axis]?.depth() ?? 0);
    const mappings = pair((axis) => outlines[axis] && this.#map(axis, outlines[axis]));
    return new Arrangement(input, mappings);
  }

  size(given: Pair<Sizing>, shown: Shown): Pair<Sizing> {
    const outlines = (this.#outlines = outlinesOf(shown));
    const plan = (this.#plan = this.#planFor(shown));
    const depthOf = (axis: AxisName): number =>
      outlines[axis] && !(axis === 'rows' && plan) ? this.#depths[this.#host.sourceAxis(axis)] : 0;
    this.#host.grid.element.style.setProperty('--_row-height', `${given.rows.cell ?? 0}px`);
    const sizing = pair((axis) => ({ ...given[axis], bands: depthOf(across(axis)) }));
    if (!plan) return sizing;
    const stick = (layout: AxisLayout): void => {
      given.rows.stick?.(layout);
      this.#sections?.sticky.measure(layout);
    };
    return { ...sizing, rows: { ...sizing.rows, headings: plan, stick } };
  }

  windowDrawn(): void {
    const { grid } = this.#host;
    this.#chooseDisplays();
    const corner = grid.viewAt(HEADER, HEADER);
    if (!corner) return;
    // Without bands the rows may be boxes, in which the corner must also span the first gap.
    const hasBands = AXES.some((axis) => this.#bands[axis].depth);
    for (const display of this.#displays) {
      const { axis } = display;
      display.draw(this.#collapsed[this.#host.sourceAxis(axis)]);
      const area = `1 / span ${countHeaderTracks(grid.sizing[axis])}`;
      corner.element.style[ALONG[axis].area] = hasBands ? area : '';
    }
    // Collapsing may have taken away the active line, from under the header that has the focus.
    this.#activateUnder(activeElementNear(grid.element));
    corner.setAriaIndex(1);
    setAttribute(corner.element, 'aria-colspan', 1 + this.#bands.rows.depth);
    fillBeforeCorner(corner.element.parentElement as Element, this.#bands.rows.depth);
  }

  viewMoved(): void {
    this.#sections?.sticky.place();
  }

  willPrint(table: PrintedTable): void {
    const plan = this.#planFor(table.shown);
    const printed = new PrintedGroups(this.#host, table);
    const outlines = outlinesOf(table.shown);
    if (plan) printSections(printed, plan);
    else if (outlines.rows) printed.addRowBands(outlines.rows);
    if (outlines.columns) printed.addColumnBands(outlines.columns);
  }

  dispose(): void {
    this.#showSections(undefined);
    for (const axis of AXES) this.#bands[axis].remove();
    const corner = this.#host.grid.viewAt(HEADER, HEADER)?.element;
    corner?.style.removeProperty('grid-area');
    corner?.removeAttribute('aria-colspan');
    if (corner?.parentElement) fillBeforeCorner(corner.parentElement, 0);
  }

  #map(axis: AxisName, outline: Outline): Mapping | undefined {
    const order = axis === this.#sectionAxis ? totalsFirst(outline) : undefined;
    const cut = this.#collapsed[axis].map(order ? outline.inOrder(order) : outline);
    if (!order) return cut;
    const kept = cut
      ? Int32Array.from({ length: cut.length }, (_, at) => order[cut.toSource(at)])
      : order;
    return listMapping(kept, order.length);
  }

  #planFor(shown: Snapshot): SectionPlan | undefined {
    const axis = this.#sectionAxis;
    const outline = axis && outlinesOf(shown).rows;
    return outline && new SectionPlan(outline, this.#collapsed[axis]);
  }

  /** It goes by the final sizing, in which the canvas has put a band in place of the sections. */
  #chooseDisplays(): void {
    const { sizing } = this.#host.grid;
    this.#showSections(sizing.rows.headings && this.#plan);
    for (const axis of AXES) {
      const { bands: depth = 0 } = sizing[across(axis)];
      if (depth !== this.#bands[axis].depth) {
        this.#bands[axis].remove();
        this.#bands[axis] = new Band(this.#host, axis, depth);
      }
      this.#bands[axis].outline = this.#outlines[axis];
    }
  }

  #showSections(plan: SectionPlan | undefined): void {
    this.#host.grid.element.classList.toggle('dm-has-sections', !!plan);
    if (!plan) this.#sections = void this.#sections?.remove();
    else (this.#sections ??= new Sections(this.#host, plan)).plan = plan;
  }

  /** The group header that a node is in, and what shows it. */
  #headerOf(target: EventTarget | null): [GroupDisplay, GroupHeader] | [] {
    for (const display of this.#displays) {
      const header = display.headers.find(({ element }) => element.contains(target as Node));
      if (header) return [display, header];
    }
    return [];
  }

  #onKey(event: KeyboardEvent): boolean {
    if (event.key === 'Enter' || event.key === ' ') return this.#toggle(event);
    const [own, header] = this.#headerOf(event.target);
    return (own ? [own] : this.#displays).some((display) => display.navigate(header, event));
  }

  /** One of the group's lines becomes the active one, which keeps the header drawn. */
  #activateUnder(focused: EventTarget | null): void {
    const { grid } = this.#host;
    const [display, header] = this.#headerOf(focused);
    if (!display || !header) return;
    const { axis } = display;
    // A section's heading lies with its first row, and a band's beside any.
    const lines = [display !== this.#sections && this.#bands[axis].activeLine, ...grid.lines(axis)];
    const line = lines.find((one) => one && header.holds(one.index));
    if (line) grid.activate(grid.headerAt(axis, line.index));
  }

  #toggle(event: Event): boolean {
    const [display, header] = this.#headerOf(event.target);
    if (!display || !header || header.group.isFixed) return false;
    const { path, start } = header.group;
    // A collapsed group lies at its start, so the view and the focus go there first.
    display.focus(start, header.level);
    const collapsed = this.#collapsed[this.#host.sourceAxis(display.axis)];
    collapsed.toggle(path, start);
    // Orca does not say `aria-expanded` of a header.
    const messages = this.#host.messages(MESSAGES);
    this.#host.announce(collapsed.has(path) ? messages.collapsed : messages.expanded);
    this.#toggles++;
    this.#host.redraw();
    this.#host.stateChanged();
    return true;
  }
}

export const create = (host: FeatureHost): Feature => new Groups(host);
