import type { CSSResult, ReactiveController } from 'lit';
import type { FeatureHost } from '../features/feature.js';
import { AXES, type Pair } from '../model/pair.js';
import { Grid, needsWindow, type GridHost } from '../render/grid.js';
import type { RenderObserver } from '../render/observer.js';
import type { Look } from '../render/painter.js';
import type { Shown } from '../render/shown.js';
import type { Keeper } from '../render/window/keeper.js';
import { Features } from './features.js';
import { Loader } from './loader.js';
import { localeOf } from './locale.js';
import type { Markup } from './markup.js';
import { defaultMessages } from '../features/messages.js';
import { Reporter } from './reporter.js';
import { pixels, type Settings } from './settings.js';
import { SourceLink } from './source-link.js';
import { Status } from './status.js';

const loadMarkup = (): Promise<typeof import('./markup.js')> => import('./markup.js');
const loadKeeper = (): Promise<typeof import('../render/window/keeper.js')> =>
  import('../render/window/keeper.js');

/** Turns the element's properties into a drawn grid, loading what they call for. */
export class Presenter implements ReactiveController, GridHost, FeatureHost {
  readonly link: SourceLink;
  readonly loader: Loader;
  /** Made with the first update, once the shell is there. */
  grid!: Grid;
  keeper: Keeper | undefined;
  markup: Markup | undefined;
  readonly #element: Settings;
  readonly #features: Features;
  readonly #reporter: Reporter;
  readonly #firstTemplate = new MutationObserver(() => this.#hasTemplates && this.redraw());
  #status: Status | undefined;
  #ownSheets: CSSStyleSheet[] = [];
  #windowStyles: CSSResult | undefined;
  #stale = true;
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
    this.#features = new Features(element, this.loader);
    this.link = new SourceLink((change) => {
      if (change.type === 'all') this.redraw();
      else if (!this.#stale) this.grid.invalidate(change);
    });
    element.addController(this);
  }

  get observers(): readonly RenderObserver[] {
    return this.#features.list;
  }

  get #hasTemplates(): boolean {
    return !!this.#element.querySelector(':scope > template');
  }

  /** Reads everything again in the next update. */
  redraw(remeasure = false): void {
    this.#stale = true;
    this.#remeasure ||= remeasure;
    this.#element.requestUpdate();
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
    this.#show(this.link.nothing(), { error });
  }

  hostConnected(): void {
    if (this.markup) this.markup.library.connect();
    else this.#firstTemplate.observe(this.#element, { childList: true });
    this.redraw();
  }

  hostDisconnected(): void {
    this.markup?.library.disconnect();
    this.keeper?.disconnect();
    this.grid?.table?.listen(false);
    this.link.release();
  }

  /** Templates compile before the shell renders, since it lists their mistakes. */
  hostUpdate(): void {
    const element = this.#element;
    if (!this.#stale || !element.isConnected) return;
    const module = !this.markup && this.#hasTemplates && this.loader.get(loadMarkup);
    if (module) {
      this.#firstTemplate.disconnect();
      this.markup = new module.Markup(element, () => this.redraw());
    }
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
      this.fail(error);
    }
    this.#reporter.flush();
  }

  #want(): void {
    this.#wanting = true;
    this.#element.requestUpdate();
  }

  #startFeatures(): void {
    this.#wanting = false;
    this.#features.update(this, (name) => this.#element[name]);
    if (this.#wantsKeeper) this.#startKeeper();
    this.#adoptSheets();
  }

  #startKeeper(): void {
    const module = !this.keeper && this.loader.get(loadKeeper);
    if (!module) return;
    this.grid.keeper = this.keeper = new module.Keeper(this.grid);
    this.#windowStyles = module.styles;
    this.#adoptSheets();
  }

  #draw(): void {
    this.#stale = false;
    const shown = this.link.read(this.#element.source);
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
    const messages = { ...defaultMessages, ...element.messages };
    const templates = this.markup?.templates.slots ?? {};
    const look: Look = { templates, renderers, context, messages };
    const lengths = AXES.map((axis) => shown.lines[axis].length);
    this.grid.viewport.hidden = !lengths.some(Boolean);
    if (lengths.every(Boolean)) this.#status?.element.remove();
    else {
      this.#status ??= new Status(this.grid.viewport, (error) => this.report(error));
      this.#status.show(failure ? 'error' : 'empty', look, messages.empty, failure?.error);
    }

    const remeasure = this.#remeasure;
    this.#remeasure = false;
    const sizing = {
      rows: { cell: pixels(element.rowHeight), header: pixels(element.headerHeight) },
      columns: { cell: pixels(element.columnWidth), header: pixels(element.headerWidth) },
    };
    this.grid.show({ shown, look, sizing, remeasure, anchor: true });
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

  #adoptSheets(): void {
    const root = this.#element.renderRoot as ShadowRoot;
    const sheets = [
      ...this.#ownSheets,
      ...[this.#windowStyles, ...this.#features.styles].flatMap((css) => css?.styleSheet ?? []),
      ...(this.markup?.templates.styleSheets ?? []),
      ...(this.#element.styleSheets ?? []),
    ];
    const old = root.adoptedStyleSheets;
    if (sheets.length === old.length && sheets.every((sheet, at) => sheet === old[at])) return;
    root.adoptedStyleSheets = sheets;
    this.#remeasure ||= this.#stale;
  }
}
