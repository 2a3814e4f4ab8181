import type { CSSResultOrNative, ReactiveController, ReactiveElement } from 'lit';
import { mayBeCutOff } from '../dom/cut-off.js';
import type { FeatureHost, MatrixElement, Requests } from '../features/feature.js';
import { activation } from '../input/activation.js';
import { AXES } from '../model/pair.js';
import type { MatrixChange, MatrixSource } from '../model/source.js';
import { HEADER } from '../render/line.js';
import { EMPTY_SOURCE, showAsIs, type Shown } from '../render/shown.js';
import { createFeatureHost, type HostParts } from './feature-host.js';
import { FeatureSet } from './feature-set.js';
import { FormControl } from './form-control.js';
import { Loader } from './loader.js';
import { Reporter } from './reporter.js';
import { SceneBuilder } from './scene-builder.js';
import { Scheduler } from './scheduler.js';
import { SourceLink } from './source-link.js';
import { Surface } from './surface.js';
import { Templates } from './templates.js';

/** What an element has from its first update in a document. */
interface Started {
  readonly surface: Surface;
  readonly host: FeatureHost;
}

const isMarkup = ({ nodeName }: Node): boolean => /^(TEMPLATE|TABLE)$/.test(nodeName);

/** Connects the parts of one element, and takes each draw through them. */
export class Controller implements ReactiveController, HostParts {
  readonly loader: Loader;
  readonly features: FeatureSet;
  readonly templates: Templates;
  readonly link: SourceLink;
  readonly scenes: SceneBuilder;
  readonly scheduler: Scheduler;
  readonly formControl: FormControl;
  readonly requests: Requests = {};
  started: Started | undefined;
  /** What was last drawn. */
  shown: Shown | undefined;
  revision = 0;
  readonly #element: MatrixElement;
  readonly #reporter: Reporter;
  /** The source that the features last supplied. */
  #provided: MatrixSource | undefined;
  #remeasure = false;
  #isFailing = false;
  #wasCramped = false;

  constructor(element: MatrixElement) {
    const report = (error: unknown): void => this.report(error);
    this.#element = element;
    this.#reporter = new Reporter(element, (text) => {
      // The error of a matrix that the user has never been in would only be noise.
      if (this.started?.surface.grid.active) this.started.host.announce(text);
    });
    this.loader = new Loader(element, (error) => {
      if (error) report(error);
      this.redraw();
    });
    this.features = new FeatureSet(this.loader);
    this.templates = new Templates(element, () => this.redraw());
    this.link = new SourceLink(report, (change) => this.#onSourceChange(change));
    this.scenes = new SceneBuilder(element, this.features);
    this.formControl = new FormControl(element);
    this.scheduler = new Scheduler(element, {
      draw: (reread) => this.#draw(reread),
      flush: () => this.started?.surface.grid.flush(),
      isLoading: () => !!this.loader.pending,
      report,
    });
    // What is inside templates and tables is watched by the code that reads them.
    new MutationObserver((records) => {
      const nodes = records.flatMap((record) => [...record.addedNodes, ...record.removedNodes]);
      if (nodes.some(isMarkup)) this.redraw();
    }).observe(element, { childList: true });
    element.addController(this);
  }

  redraw(reread = false): void {
    this.scheduler.redraw(reread);
  }

  /** Brings in a feature that no property switches on. */
  request(name: 'download' | 'find' | 'tooltip'): void {
    if (!this.requests[name]) this.redraw();
    this.requests[name] = true;
  }

  refresh(): void {
    this.loader.retry();
    this.requests.tinyCell = undefined;
    this.revision++;
    for (const provider of this.features.all('provider')) provider.refresh?.();
    this.#remeasure = true;
    this.redraw(true);
  }

  report(error: unknown): void {
    this.#reporter.report(error);
  }

  hostConnected(): void {
    this.templates.connect();
    this.redraw(true);
  }

  hostDisconnected(): void {
    this.features.disconnect();
    this.templates.disconnect();
    this.started?.surface.disconnect();
    this.link.release();
  }

  hostUpdated(): void {
    // A removed element holds on to nothing. It is drawn when it comes back.
    if (!this.#element.isConnected) return;
    this.started ??= this.#start();
    this.scheduler.drawIfStale();
    for (const feature of this.features.list) feature.update?.();
    this.scheduler.runWaiting();
    this.#reporter.flush();
  }

  #start(): Started {
    // The tooltip's code is fetched when the pointer or the focus first reaches cut-off text.
    const reach = (event: Event): void => {
      const box = !this.requests.tooltip && this.started?.host.drawnItemAt(event)?.element;
      if (box && mayBeCutOff(box)) this.request('tooltip');
    };
    const surface = new Surface(this.#element, {
      on: { ...activation(this.#element), pointerover: reach, focusin: reach },
      requestFlush: () => this.scheduler.requestFlush(),
      report: (error) => this.report(error),
      fail: (error) => this.#fail(error),
      cramped: () => {
        if (!this.#wasCramped) this.redraw();
        this.#wasCramped = true;
      },
      crowded: (cell) => {
        if (this.requests.tinyCell) return this.scheduler.isStale || this.features.holdsUpDraw;
        this.requests.tinyCell = cell;
        queueMicrotask(() => this.redraw());
        return true;
      },
    });
    const { grid } = surface;
    this.formControl.anchor = () => (grid.active ?? grid.viewAt(HEADER, HEADER))?.element;
    return { surface, host: createFeatureHost(this.#element, surface, this) };
  }

  #onSourceChange(given: MatrixChange): void {
    this.revision++;
    const change = this.scenes.hear(given);
    if (!change || this.scheduler.guard.putsOff()) return;
    if (change.type === 'all') this.redraw();
    else if (!this.scheduler.isStale) this.started?.surface.grid.invalidate(change);
  }

  #draw(reread: boolean): boolean {
    const element = this.#element;
    try {
      if (this.templates.update()) this.#remeasure = true;
      if (!this.#syncFeatures(element.source ?? this.#provided)) return this.#showWaiting();
      const source = this.link.follow((this.#provided = this.scenes.provideSource()));
      // What the source is like may call for more features.
      if (source !== element.source && !this.#syncFeatures(source)) return this.#showWaiting();
      this.#show(this.scenes.arrange(source, reread));
    } catch (error) {
      this.#fail(error);
    }
    return true;
  }

  /** Returns whether all the features that a draw needs are there. */
  #syncFeatures(source: MatrixSource | undefined): boolean {
    const { surface, host } = this.started as Started;
    const hasTable = [...this.#element.children].some(({ localName }) => localName === 'table');
    this.requests.tooltip ||= !!this.templates.compiled.slots.tooltip;
    this.features.sync(host, {
      ...this.requests,
      // What a state holds stays in effect when the user may no longer change it.
      state: this.features.service('state')?.read() ?? this.requests.state,
      source,
      hasTable,
      hasModel: host.hasModel,
      wasCramped: this.#wasCramped,
    });
    surface.serve(this.features.list);
    return !this.features.holdsUpDraw;
  }

  /** While a module loads, what was drawn stays. If that is nothing, the matrix says "Loading". */
  #showWaiting(): false {
    if (!this.shown) this.#show(showAsIs(EMPTY_SOURCE));
    return false;
  }

  #fail(error: unknown): void {
    this.report(error);
    // Showing a failure may fail too.
    if (this.#isFailing) return;
    this.#isFailing = true;
    try {
      this.#show(showAsIs(EMPTY_SOURCE), { error });
    } finally {
      this.#isFailing = false;
    }
  }

  #show(shown: Shown, failure?: { error: unknown }): void {
    const { surface } = this.started as Started;
    const { templates, features } = this;
    const providers = features.all('provider');
    const isLoading =
      features.holdsUpDraw || this.link.source?.loading || providers.some(({ loading }) => loading);
    const hasCells = AXES.every((axis) => shown.lines[axis].length > 0);
    for (const error of templates.takeNewErrors(!!this.#provided)) this.report(error);

    const remeasure = surface.adoptStyles(this.#styles()) || this.#remeasure;
    const scene = this.scenes.build(shown, templates.compiled, remeasure);
    const reason = failure ? 'error' : isLoading ? 'loading' : 'empty';
    this.#remeasure = false;
    this.shown = shown;
    surface.name.update(providers.find(({ label }) => label)?.label);
    try {
      const notice = {
        kind: hasCells ? undefined : reason,
        templateErrors: templates.errors,
      } as const;
      surface.status.show({ ...notice, ...failure }, scene.appearance);
    } catch (error) {
      this.report(error);
    }
    surface.virtualizer.show(scene);
  }

  /** The page's own sheets come last, so that they win. */
  #styles(): CSSResultOrNative[] {
    const { elementStyles } = this.#element.constructor as typeof ReactiveElement;
    return [
      ...elementStyles,
      ...this.features.styles,
      ...this.templates.compiled.styleSheets,
      ...(this.#element.styleSheets ?? []),
    ];
  }
}
