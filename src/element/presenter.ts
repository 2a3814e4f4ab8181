import type { ReactiveController } from 'lit';
import { AXES } from '../model/pair.js';
import { Grid, needsWindow, type GridHost } from '../render/grid.js';
import type { RenderObserver } from '../render/observer.js';
import type { Look } from '../render/painter.js';
import type { Shown } from '../render/shown.js';
import type { Core } from './extensions/index.js';
import { Loader } from './loader.js';
import { Parts } from './parts.js';
import { Reporter } from './reporter.js';
import { pixels, type Settings } from './settings.js';
import { NOTHING, SourceLink } from './source-link.js';
import type { Notice } from './status.js';

const MESSAGES = {
  empty: 'No data',
  loading: 'Loading…',
  cellError: 'Error',
  retry: 'Retry',
  corner: 'Row headers',
};

/** How often a notice may follow a draw in one task. More is a source that notifies when read. */
const MAX_ROUNDS = 10;

/** Stands still for as long as a task and its microtasks last. */
const taskTime = (): unknown => document.timeline?.currentTime;

/** Turns the element's properties into a drawn grid. */
export class Presenter implements ReactiveController, GridHost, Core {
  readonly link: SourceLink;
  readonly loader: Loader;
  readonly parts: Parts;
  readonly control: { readonly internals: ElementInternals; customValidity: string };
  /** Made with the first update, once the shell is there. */
  grid!: Grid;
  readonly #element: Settings;
  readonly #reporter: Reporter;
  readonly #waiting: (() => void)[] = [];
  /** What the status has yet to show. */
  #notice: Notice | undefined;
  #stale = true;
  #reread = true;
  #remeasure = false;
  #hasDrawn = false;
  #rounds = 0;
  #roundTime: unknown;
  /** The frame in which changes that were put off are drawn. */
  #frame = 0;

  constructor(element: Settings) {
    this.#element = element;
    // Test environments without a real DOM may lack attachInternals.
    this.control = { internals: element.attachInternals?.(), customValidity: '' };
    this.#reporter = new Reporter(element);
    this.loader = new Loader((error) => {
      if (error) this.report(error);
      element.requestUpdate();
    });
    this.parts = new Parts(element, this.loader);
    this.link = new SourceLink(this.report.bind(this), (given) => {
      const { extensions } = this.parts;
      const change = extensions ? extensions.map(given) : given;
      if (!change || this.#putsOff()) return;
      if (change.type === 'all') this.redraw(true);
      else if (!this.#stale && this.grid.table) this.grid.invalidate(change);
    });
    // What is inside templates and tables is watched by the parts that read them.
    new MutationObserver((records) => {
      const nodes = records.flatMap((record) => [...record.addedNodes, ...record.removedNodes]);
      if (nodes.some(({ nodeName }) => /^(TEMPLATE|TABLE)$/.test(nodeName))) this.redraw();
    }).observe(element, { childList: true });
    element.addController(this);
  }

  get observers(): readonly RenderObserver[] {
    return this.parts.extensions?.features.list ?? [];
  }

  /** Draws everything in the next update. With `reread`, no view may keep the axes it has. */
  redraw(reread = false): void {
    this.#stale = true;
    this.#reread ||= reread;
    this.#element.requestUpdate();
  }

  refresh(): void {
    this.loader.retry();
    this.parts.extensions?.refresh();
    this.#remeasure = true;
    this.redraw(true);
  }

  /** Changed cells skip Lit's update: the shell does not depend on them. */
  requestFlush(): void {
    queueMicrotask(() => {
      this.#hasDrawn = true;
      if (!this.#stale) this.grid.flush();
    });
  }

  /** Draws the changes that were put off, and counts on from `rounds`. */
  catchUp(rounds = 0): void {
    this.#rounds = rounds;
    if (!this.#frame) return;
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    this.#roundTime = taskTime();
    this.redraw(true);
  }

  /** Runs `action` as soon as the matrix is drawn, can be scrolled, and has the parts it needs. */
  whenReady(need: 'moved' | 'engaged', action?: () => void): void {
    const isReady = this.parts[need] && this.#isSettled && !this.#element.isUpdatePending;
    this.parts[need] = this.parts.moved = true;
    const run = (): void => {
      try {
        action?.();
      } catch (error) {
        this.report(error);
      }
    };
    if (isReady) return run();
    this.#waiting.push(run);
    this.#element.requestUpdate();
  }

  report(error: unknown): void {
    this.#reporter.report(error);
  }

  fail(error: unknown): void {
    this.report(error);
    this.#show(this.link.read(NOTHING), { error });
    this.#showNotice();
  }

  hostConnected(): void {
    this.parts.markup?.library.connect();
    this.redraw(true);
  }

  hostDisconnected(): void {
    this.parts.markup?.library.disconnect();
    this.parts.keeper?.disconnect();
    this.grid?.table?.release();
    this.link.release();
  }

  hostUpdated(): void {
    // A removed element holds on to nothing; it is drawn when it comes back.
    if (!this.#element.isConnected) return;
    const { parts } = this;
    const grid = (this.grid ??= this.#createGrid());
    try {
      if (this.#stale && parts.compile(() => this.redraw())) {
        this.#remeasure = true;
        for (const mistake of parts.markup?.mistakes ?? []) this.report(mistake);
      }
      parts.startExtensions(this, this.link.axes);
      if (this.#stale) this.#draw();
      else {
        parts.startFor(grid, grid.shown);
        parts.adoptSheets();
      }
    } catch (error) {
      // What is still loading may be just what was missing.
      this.#stale = !!this.loader.pending;
      if (!this.#stale) this.fail(error);
    }
    this.#showNotice();
    if (!this.#stale && !this.loader.pending) for (const run of this.#waiting.splice(0)) run();
    this.#reporter.flush();
  }

  get #isSettled(): boolean {
    return !this.#stale && !this.loader.pending && !this.#waiting.length;
  }

  /** Slows an endless exchange of draws and notices to one a frame, so that the page lives. */
  #putsOff(): boolean {
    if (this.#hasDrawn) {
      const time = taskTime();
      this.#rounds = time === this.#roundTime ? this.#rounds + 1 : 0;
      this.#roundTime = time;
      this.#hasDrawn = false;
    }
    if (this.#rounds <= MAX_ROUNDS) return false;
    this.#frame ||= requestAnimationFrame(() => this.catchUp(MAX_ROUNDS));
    return true;
  }

  #draw(): void {
    this.#hasDrawn = true;
    const { parts, link } = this;
    const reread = this.#reread;
    this.#stale = this.#reread = false;
    const shown = parts.extensions?.read(reread) ?? link.read(link.follow(this.#element.source));
    parts.startFor(this.grid, shown);
    if (this.loader.pending) this.#stale = true;
    else if (parts.keeper || !needsWindow(shown)) this.#show(shown);
    else throw new Error('A large matrix needs the part that did not load.');
  }

  #show(shown: Shown, failure?: { error: unknown }): void {
    const element = this.#element;
    const { markup, extensions } = this.parts;
    const { renderers, context } = element;
    const messages = { ...MESSAGES, ...element.messages };
    const look: Look = { templates: markup?.templates.slots ?? {}, renderers, context, messages };
    const lengths = AXES.map((axis) => shown.lines[axis].length);
    this.grid.viewport.hidden = !lengths.some(Boolean);
    const loading = this.link.source?.loading || extensions?.loading;
    const why = failure ? 'error' : loading ? 'loading' : 'empty';
    const kind = lengths.every(Boolean) ? undefined : why;
    this.#notice = { kind, ...failure, mistakes: markup?.mistakes ?? [] };

    const remeasure = this.parts.adoptSheets() || this.#remeasure;
    this.#remeasure = false;
    const sizing = {
      rows: { cell: pixels(element.rowHeight), header: pixels(element.headerHeight) },
      columns: { cell: pixels(element.columnWidth), header: pixels(element.headerWidth) },
    };
    const scene = { shown, look, sizing, remeasure, anchor: true };
    this.grid.show(extensions?.adjust(scene) ?? scene);
  }

  #showNotice(): void {
    const notice = this.#notice;
    if (notice?.kind || notice?.mistakes.length) this.parts.startStatus(this.grid);
    if (!notice || !this.parts.status) return;
    this.#notice = undefined;
    try {
      this.parts.status.show(notice, this.grid.look);
    } catch (error) {
      this.report(error);
    }
  }

  #createGrid(): Grid {
    const root = this.#element.renderRoot as ShadowRoot;
    const viewport = root.querySelector('.dm-viewport') as HTMLElement;
    for (const type of ['scroll', 'focusin', 'pointerover']) {
      const need = type === 'scroll' ? 'moved' : 'engaged';
      viewport.addEventListener(type, () => this.whenReady(need), { once: true });
    }
    // An arrow key that is pressed while the keyboard loads is played again once it is there.
    viewport.addEventListener('keydown', (event) => {
      if (!this.#waiting.length || !(event.target as Element).matches('.dm-item')) return;
      if (!/^(Arrow|Page|Home|End)/.test(event.key) || event.defaultPrevented) return;
      event.preventDefault();
      this.#waiting.push(() =>
        root.activeElement?.dispatchEvent(new KeyboardEvent('keydown', event)),
      );
    });
    return new Grid(viewport, viewport.firstElementChild as HTMLElement, this);
  }
}
