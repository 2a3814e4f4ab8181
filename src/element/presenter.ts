import type { CSSResult, ReactiveController } from 'lit';
import { AXES, type Pair } from '../model/pair.js';
import { Grid, needsWindow, type GridHost } from '../render/grid.js';
import type { RenderObserver } from '../render/observer.js';
import type { Look } from '../render/painter.js';
import type { Shown } from '../render/shown.js';
import type { Keeper } from '../render/window/keeper.js';
import type { Core, Extensions } from './extensions/index.js';
import { Loader } from './loader.js';
import { localeOf } from './locale.js';
import type { Markup } from './markup.js';
import { Reporter } from './reporter.js';
import { hasChild, needsExtensions, pixels, type Settings } from './settings.js';
import { NOTHING, SourceLink } from './source-link.js';
import { Status } from './status.js';

const loadMarkup = (): Promise<typeof import('./markup.js')> => import('./markup.js');
const loadKeeper = (): Promise<typeof import('../render/window/keeper.js')> =>
  import('../render/window/keeper.js');

const loadExtensions = (): Promise<typeof import('./extensions/index.js')> =>
  import('./extensions/index.js');

const MESSAGES = {
  empty: 'No data',
  loading: 'Loading…',
  cellError: 'Error',
  retry: 'Retry',
  corner: 'Row headers',
};

/** Turns the element's properties into a drawn grid, loading what they call for. */
export class Presenter implements ReactiveController, GridHost, Core {
  readonly link: SourceLink;
  readonly loader: Loader;
  /** Made with the first update, once the shell is there. */
  grid!: Grid;
  keeper: Keeper | undefined;
  markup: Markup | undefined;
  extensions: Extensions | undefined;
  readonly #element: Settings;
  readonly #reporter: Reporter;
  /** Sees the first template or table come. From then on they are watched by what reads them. */
  readonly #children = new MutationObserver((records) => {
    const nodes = records.flatMap((record) => [...record.addedNodes, ...record.removedNodes]);
    if (nodes.some(({ nodeName }) => /^(TEMPLATE|TABLE)$/.test(nodeName))) this.redraw();
  });
  #status: Status | undefined;
  #ownSheets: CSSStyleSheet[] = [];
  #windowStyles: CSSResult | undefined;
  #stale = true;
  #reread = true;
  #remeasure = false;
  /** Something has been asked for, or has come, that needs no new reading of the source. */
  #wanting = false;
  #wantsKeeper = false;
  #target: Pair<number> | undefined;

  constructor(element: Settings) {
    this.#element = element;
    this.#reporter = new Reporter(element);
    this.loader = new Loader((error) => {
      if (error) this.report(error);
      this.#want();
    });
    this.link = new SourceLink((given) => {
      const change = this.extensions ? this.extensions.map(given) : given;
      if (change?.type === 'all') this.redraw(true);
      else if (change && !this.#stale) this.grid.invalidate(change);
    });
    this.#children.observe(element, { childList: true });
    element.addController(this);
  }

  get observers(): readonly RenderObserver[] {
    return this.extensions?.features.list ?? [];
  }

  /** Draws everything in the next update. With `reread`, no view may keep the axes it has. */
  redraw(reread = false): void {
    this.#stale = true;
    this.#reread ||= reread;
    this.#element.requestUpdate();
  }

  refresh(): void {
    this.loader.retry();
    this.extensions?.refresh();
    this.#remeasure = true;
    this.redraw(true);
  }

  /** Changed cells skip Lit's update: the shell does not depend on them. */
  requestFlush(): void {
    queueMicrotask(() => this.#stale || this.grid.flush());
  }

  /** Scrolls to a cell: now if nothing is waiting, or else with the next draw. */
  reveal(at: Pair<number>): void {
    this.#target = at;
    if (this.keeper && !this.#stale) return this.#revealTarget();
    this.#wantsKeeper = true;
    this.#want();
  }

  report(error: unknown): void {
    this.#reporter.report(error);
  }

  fail(error: unknown): void {
    this.report(error);
    this.#show(this.link.read(NOTHING), { error });
  }

  hostConnected(): void {
    this.markup?.library.connect();
    this.redraw(true);
  }

  hostDisconnected(): void {
    this.markup?.library.disconnect();
    this.keeper?.disconnect();
    this.grid?.table?.release();
    this.link.release();
  }

  /** Templates compile before the shell renders, since it lists their mistakes. */
  hostUpdate(): void {
    const element = this.#element;
    if (!this.#stale || !element.isConnected) return;
    const module = !this.markup && hasChild(element, 'template') && this.loader.get(loadMarkup);
    if (module) this.markup = new module.Markup(element, () => this.redraw());
    if (this.markup?.update(element.converters, localeOf(element))) {
      this.#remeasure = true;
      for (const mistake of this.markup.mistakes) this.report(mistake);
    }
  }

  hostUpdated(): void {
    // A removed element holds on to nothing; it is drawn when it comes back.
    if (!this.#element.isConnected) return;
    this.grid ??= this.#createGrid();
    try {
      if (this.#stale || this.#wanting) this.#startFeatures();
      if (this.#stale) this.#draw();
      if (!this.#stale) this.#revealTarget();
    } catch (error) {
      // What is still loading may be just what was missing.
      this.#stale = !!this.loader.pending;
      if (!this.#stale) this.fail(error);
    }
    this.#reporter.flush();
  }

  #want(): void {
    this.#wanting = true;
    this.#element.requestUpdate();
  }

  #startFeatures(): void {
    this.#wanting = false;
    const wanted = !this.extensions && needsExtensions(this.#element, this.link.axes);
    const module = wanted && this.loader.get(loadExtensions);
    if (module) this.extensions = new module.Extensions(this.#element, this);
    this.extensions?.startFeatures();
    if (this.#wantsKeeper) this.#startKeeper();
    if (!this.#stale) this.#adoptSheets();
  }

  #startKeeper(): void {
    const module = !this.keeper && this.loader.get(loadKeeper);
    if (!module) return;
    this.grid.keeper = this.keeper = new module.Keeper(this.grid);
    this.#windowStyles = module.styles;
  }

  #draw(): void {
    const { extensions, link } = this;
    const reread = this.#reread;
    this.#stale = this.#reread = false;
    const shown = extensions?.read(reread) ?? link.read(link.follow(this.#element.source));
    if (needsWindow(shown)) this.#startKeeper();
    if (this.loader.pending) this.#stale = true;
    else if (this.keeper || !needsWindow(shown)) this.#show(shown);
    else throw new Error('This matrix is too large to show without the part that did not load.');
  }

  #revealTarget(): void {
    const target = this.#target;
    if (!target || !this.keeper) return;
    this.#target = undefined;
    this.keeper.reveal(target);
  }

  #show(shown: Shown, failure?: { error: unknown }): void {
    const element = this.#element;
    const { renderers, context } = element;
    this.#remeasure = this.#adoptSheets() || this.#remeasure;
    const messages = { ...MESSAGES, ...element.messages };
    const templates = this.markup?.templates.slots ?? {};
    const look: Look = { templates, renderers, context, messages };
    const lengths = AXES.map((axis) => shown.lines[axis].length);
    this.grid.viewport.hidden = !lengths.some(Boolean);
    if (lengths.every(Boolean)) this.#status?.element.remove();
    else {
      this.#status ??= new Status(this.grid.viewport, (error) => this.report(error));
      const loading = this.link.source?.loading || this.extensions?.loading;
      this.#status.show(failure ? 'error' : loading ? 'loading' : 'empty', look, failure?.error);
    }

    const remeasure = this.#remeasure;
    this.#remeasure = false;
    const sizing = {
      rows: { cell: pixels(element.rowHeight), header: pixels(element.headerHeight) },
      columns: { cell: pixels(element.columnWidth), header: pixels(element.headerWidth) },
    };
    const scene = { shown, look, sizing, remeasure, anchor: true };
    this.grid.show(this.extensions?.adjust(scene) ?? scene);
  }

  #createGrid(): Grid {
    const root = this.#element.renderRoot as ShadowRoot;
    const viewport = root.querySelector('.dm-viewport') as HTMLElement;
    this.#ownSheets = [...root.adoptedStyleSheets];
    const keepPlace = (): void => {
      this.#wantsKeeper = true;
      if (!this.keeper) this.#want();
    };
    viewport.addEventListener('scroll', keepPlace, { once: true });
    return new Grid(viewport, viewport.firstElementChild as HTMLElement, this);
  }

  /** Returns whether they have changed. */
  #adoptSheets(): boolean {
    const root = this.#element.renderRoot as ShadowRoot;
    const sheets = [
      ...this.#ownSheets,
      ...[this.#windowStyles, ...(this.extensions?.features.styles ?? [])].flatMap(
        (css) => css?.styleSheet ?? [],
      ),
      ...(this.markup?.templates.styleSheets ?? []),
      ...(this.#element.styleSheets ?? []),
    ];
    const old = root.adoptedStyleSheets;
    if (sheets.length === old.length && sheets.every((sheet, at) => sheet === old[at]))
      return false;
    root.adoptedStyleSheets = sheets;
    return true;
  }
}
