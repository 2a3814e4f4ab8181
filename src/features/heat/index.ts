import { createElement } from '../../dom/attributes.js';
import { Listeners } from '../../dom/listeners.js';
import { createResizeObserver, nextFrame, windowOf } from '../../dom/window.js';
import type { Handlers } from '../../input/dispatcher.js';
import type { ExactChange } from '../../model/change.js';
import { AXES, type Pair } from '../../model/pair.js';
import { controlStyles } from '../../render/controls.js';
import type { ItemView } from '../../render/item-view.js';
import type { PrintedTable, RenderObserver } from '../../render/observer.js';
import type { Shown } from '../../render/shown.js';
import type { Sizing } from '../../render/track-list.js';
import type { Feature, FeatureHost, StateSlice } from '../feature.js';
import { Picture } from './canvas/picture.js';
import { Stage } from './canvas/stage.js';
import { colorCell } from './cell-colors.js';
import { Coloring } from './color/coloring.js';
import { Footer } from './footer.js';
import { MESSAGES } from './messages.js';
import { Pointer } from './pointer.js';
import { settingsOf, type Settings } from './settings.js';
import { styles as heatStyles } from './styles.js';
import { ZoomButtons } from './zoom/buttons.js';
import { fullSizeOf, type FullSize } from './zoom/full-size.js';
import { Gestures } from './zoom/gestures.js';
import { isTooSmall, withMeasuredCells } from './zoom/readable.js';
import { viewportOf } from './zoom/view.js';
import { Zoomer } from './zoom/zoomer.js';

export const styles = [controlStyles, heatStyles];

/** Colours the cells, zooms them, and hands them to a canvas when they are too small to read. */
class Heatmap implements Feature, RenderObserver {
  readonly observer = this;
  readonly slice: StateSlice;
  readonly files = { png: (): Promise<Blob> => this.#picture().toBlob() };
  readonly on: Handlers = {
    keydown: (event) => this.#host.element.zoomable && this.#gestures.onKey(event),
  };

  readonly #host: FeatureHost;
  readonly #readSettings: () => Settings;
  readonly #coloring: Coloring;
  readonly #zoomer: Zoomer;
  readonly #gestures: Gestures;
  readonly #buttons: ZoomButtons;
  readonly #footer: Footer;
  readonly #pointer: Pointer;
  #settings: Settings;
  #stage: Stage | undefined;
  /** The sizes that the page and the other features have asked for. */
  #given!: Pair<Sizing>;
  #fullSize: Pair<FullSize> | undefined;
  #fullSizeFor = '';
  /** The width of the probe's text when the full size was worked out. A new font changes it. */
  #probeWidth = 0;
  /** Whether the full size was worked out before the cells had been read. */
  #awaitsValues = false;
  #hasCells = false;
  #stopGestures: (() => void) | undefined;

  constructor(host: FeatureHost) {
    this.#host = host;
    this.#readSettings = settingsOf(host);
    this.#settings = this.#readSettings();
    this.#coloring = new Coloring(host, (cells) => this.#recolor(cells));
    this.#zoomer = new Zoomer(host);
    this.slice = this.#zoomer.slice;
    this.#gestures = new Gestures(host, this.#zoomer);
    this.#buttons = new ZoomButtons(host, this.#zoomer, (ratio) => this.#gestures.step(ratio));
    this.#footer = new Footer(host, this.#coloring);
    this.#pointer = new Pointer(host, this.#coloring, this.#footer);
  }

  connect(): () => void {
    const { element } = this.#host;
    const { probe } = this.#coloring.theme;
    const view = windowOf(element);
    const listeners = new Listeners();
    const stopPointer = this.#pointer.listen();
    const resizes = createResizeObserver(element, () => this.#onResize());
    element.renderRoot.append(probe);
    resizes?.observe(element);
    // WebKit fires no `loadingdone` for a font that a script has loaded.
    resizes?.observe(probe);
    resizes?.observe(this.#footer.element);
    resizes?.observe(this.#footer.legend.element);
    // A pager or a panel may take room from the view, and leave the element's size as it is.
    resizes?.observe(viewportOf(this.#host));
    listeners.add(view, 'resize', () => this.#onResize());
    listeners.add(probe, 'transitionrun', () => this.#host.redraw());
    listeners.add(view, 'beforeprint', () => this.#print());
    const { fonts } = element.ownerDocument;
    if (fonts) listeners.add(fonts, 'loadingdone', () => this.#measureAgain());
    // A window that moves to another screen keeps its size, but may need other pixels.
    const followDensity = (): void => {
      const query = view.matchMedia?.(`(resolution: ${view.devicePixelRatio}dppx)`);
      if (query) listeners.add(query, 'change', followDensity, { once: true });
      if (this.#stage) this.#host.redraw();
    };
    followDensity();
    return () => {
      listeners.removeAll();
      resizes?.disconnect();
      stopPointer();
      this.#coloring.stop();
    };
  }

  size(asked: Pair<Sizing>, shown: Shown): Pair<Sizing> {
    const host = this.#host;
    const { element } = host;
    const before = this.#settings;
    const settings = (this.#settings = this.#readSettings());
    const { isOn, zoom } = settings;
    const given = (this.#given = withMeasuredCells(host, asked));
    this.#hasCells = AXES.every((axis) => shown.lines[axis].length > 0);
    const isZoomed =
      this.#hasCells && !!(zoom || element.zoomable || isTooSmall(host, given, shown, isOn));
    if (isZoomed) this.#zoomer.start(zoom);
    else this.#zoomer.stop();
    if (!this.#hasCells || !(isOn || isZoomed)) {
      this.#coloring.stop();
      return asked;
    }

    const hasNewTheme = this.#coloring.theme.update(settings.palette);
    const hasNewData = this.#coloring.update(shown, settings);
    const hasNewColors = hasNewTheme || (hasNewData && !this.#coloring.isReading);
    if (hasNewColors || settings.reduce !== before.reduce) this.#stage?.tiles.invalidate();
    if (hasNewData) this.#fullSize = undefined;
    // The footer takes room from the cells, so it is there before they are fitted.
    if (!this.#footer.element.parentNode) this.#showFooter();
    return isZoomed ? this.#zoomer.size(given, shown, this.#fullSizeOf(shown), zoom) : asked;
  }

  itemFilled(view: ItemView): void {
    colorCell(view, this.#settings.isOn ? this.#coloring : undefined);
  }

  windowDrawn(): void {
    this.#chooseStage();
  }

  viewMoved(): void {
    this.#stage?.follow();
  }

  changed(change: ExactChange): void {
    this.#coloring.hear(change);
    // The header of a line may have changed with it.
    if (change.type === 'line' && this.#stage) {
      this.#stage.expire();
      queueMicrotask(() => this.#stage?.follow());
    }
  }

  viewUnder(event: Event): ItemView | undefined {
    const isOnGrid = event.composedPath()[0] === this.#host.grid.element;
    return isOnGrid && 'clientX' in event ? this.#stage?.viewUnder(event as MouseEvent) : undefined;
  }

  willShow(): void {
    // Over the canvas the same item stays under the pointer. In the DOM it may be reused.
    if (this.#stage) this.#stage.expire();
    else this.#pointer.hover(undefined);
  }

  willPrint({ views }: PrintedTable): void {
    if (this.#settings.isOn)
      for (const view of views.flat()) colorCell(view, this.#coloring, false);
  }

  update(): void {
    const { zoomable } = this.#host.element;
    if (zoomable) this.#stopGestures ??= this.#gestures.listen();
    else this.#stopGestures = void this.#stopGestures?.();
    this.#stage?.follow();
    this.#showFooter();
    this.#pointer.update();
  }

  dispose(): void {
    this.#stopGestures?.();
    this.#stage?.remove();
    this.#footer.element.remove();
    this.#coloring.theme.probe.remove();
    this.#zoomer.stop();
    for (const view of this.#host.grid.views()) colorCell(view, undefined);
  }

  #chooseStage(): void {
    const isWanted = this.#host.grid.sizing.rows.draws === 'spot';
    if (isWanted)
      this.#stage ??= new Stage(this.#host, this.#coloring, this.#zoomer, () =>
        this.#showFooter(false),
      );
    else this.#stage = void this.#stage?.remove();
    if (this.#stage) this.#stage.tiles.reduce = this.#settings.reduce;
    if (this.#pointer.stage === this.#stage) return;
    this.#pointer.stage = this.#stage;
    this.#pointer.hover(undefined);
  }

  #fullSizeOf(shown: Shown): Pair<FullSize> {
    const { element } = this.#host;
    const { font, fontSize } = this.#coloring.theme;
    const sizes = AXES.map((axis) => [this.#given[axis].cell, this.#given[axis].header]);
    this.#awaitsValues = !this.#coloring.scales;
    const key = [
      sizes,
      font,
      fontSize,
      element.headerAngle,
      element.format,
      element.filterable,
      element.sections,
      this.#awaitsValues,
    ].join();
    if (key !== this.#fullSizeFor) this.#fullSize = undefined;
    this.#fullSizeFor = key;
    if (!this.#fullSize) this.#probeWidth = this.#coloring.theme.probe.offsetWidth;
    return (this.#fullSize ??= fullSizeOf(this.#host, this.#coloring, shown, this.#given));
  }

  #recolor(cells?: readonly Pair<number>[]): void {
    if (this.#awaitsValues) {
      // The width of the columns depends on the values.
      this.#awaitsValues = false;
      return this.#host.redraw();
    }
    this.#stage?.recolor(cells);
    if (!cells) for (const view of this.#host.grid.views()) this.itemFilled(view);
    this.#showFooter();
    this.#pointer.update();
  }

  #onResize(): void {
    const { probe } = this.#coloring.theme;
    const hasNewFont = !!this.#fullSize && probe.offsetWidth !== this.#probeWidth;
    this.#footer.legend.fit();
    // A draw may change the sizes that are observed, so it waits for the next frame.
    if (this.#zoomer.checkRoom() || hasNewFont)
      nextFrame(this.#host.element, () => this.#measureAgain());
  }

  #measureAgain(): void {
    this.#fullSize = undefined;
    this.#host.redraw();
  }

  /** A step of a pan or a zoom may change the notes, but not the colours. */
  #showFooter(mayHaveNewColors = true): void {
    const { element } = this.#host;
    const { isOn, range } = this.#settings;
    const messages = this.#host.messages(MESSAGES);
    const hasLegend = this.#hasCells && element.legend && (isOn || !!this.#stage);
    const notes = [
      this.#stage && !isOn && messages.tooSmall,
      hasLegend && !range && this.#coloring.scales?.field.sampled && messages.partialRange,
      this.#stage?.tiles.isSample && messages.sampled,
    ];
    if (hasLegend && mayHaveNewColors) this.#footer.legend.update();
    this.#footer.show({
      hasLegend,
      notes: notes.filter((note) => typeof note === 'string'),
      buttons: this.#hasCells && element.zoomable ? this.#buttons.update() : undefined,
    });
  }

  #picture(): Picture {
    const { shown } = this.#host.grid;
    return new Picture(this.#host, this.#coloring, this.#fullSizeOf(shown), this.#settings);
  }

  #print(): void {
    if (!this.#stage) return;
    const { element } = this.#host;
    const box = createElement('div', { class: 'dm-print' });
    // Printing cannot wait for cells that have yet to be asked for.
    const isSampled = this.#coloring.scales?.field.sampled;
    box.append(isSampled ? this.#stage.snapshot() : this.#picture().paint());
    element.renderRoot.append(box);
    windowOf(element).addEventListener('afterprint', () => box.remove(), { once: true });
  }
}

export const create = (host: FeatureHost): Feature => new Heatmap(host);
