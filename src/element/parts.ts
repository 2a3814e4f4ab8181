import type { CSSResult } from 'lit';
import type { Printer } from '../features/print/index.js';
import type { Pair } from '../model/pair.js';
import { needsWindow, type Grid } from '../render/grid.js';
import type { Shown } from '../render/shown.js';
import { MAX_SQUEEZED } from '../render/track-list.js';
import type { Keeper } from '../render/window/keeper.js';
import type { Core, Extensions } from './extensions/index.js';
import type { Loader } from './loader.js';
import { localeOf } from './locale.js';
import type { Markup } from './markup.js';
import { hasChild, type Settings } from './settings.js';
import type { Status } from './status.js';

const MODULES = {
  markup: () => import('./markup.js'),
  keeper: () => import('../render/window/keeper.js'),
  extensions: () => import('./extensions/index.js'),
  status: () => import('./status.js'),
  printer: () => import('../features/print/index.js'),
};

const SWITCHES = [
  'src',
  'transposed',
  'filter',
  'pageSize',
  'flash',
  'sort',
  'sortable',
  'selectable',
  'editable',
  'resizable',
  'reorderable',
  'name',
  'slotted',
] as const;

/** The parts of an element that load on demand: when each is needed, and how it starts. */
export class Parts {
  markup: Markup | undefined;
  keeper: Keeper | undefined;
  extensions: Extensions | undefined;
  printer: Printer | undefined;
  status: Status | undefined;
  /** The matrix is windowed, has scrolled, or is about to be. */
  moved = false;
  /** The user has reached for the matrix, so it needs its keyboard. */
  engaged = false;
  readonly #element: Settings;
  readonly #loader: Loader;
  readonly #styles: CSSResult[] = [];
  #ownSheets: CSSStyleSheet[] | undefined;

  constructor(element: Settings, loader: Loader) {
    this.#element = element;
    this.#loader = loader;
  }

  /** Returns whether the templates have been compiled anew. */
  compile(onChange: () => void): boolean | undefined {
    const element = this.#element;
    const module =
      !this.markup && hasChild(element, 'template') && this.#loader.get(MODULES.markup);
    if (module) this.markup = new module.Markup(element, onChange);
    return this.markup?.update(element.converters, localeOf(element));
  }

  startExtensions(core: Core, axes: Pair<unknown>): void {
    const element = this.#element;
    const { source } = element;
    const isNeeded =
      this.engaged ||
      this.markup?.templates.hasModel ||
      SWITCHES.some((name) => element[name]) ||
      hasChild(element, 'table') ||
      (axes.rows ?? axes.columns ?? source?.rowGroups ?? source?.columnGroups);
    const module = !this.extensions && isNeeded && this.#loader.get(MODULES.extensions);
    if (module) this.extensions = new module.Extensions(element, core);
    this.extensions?.startFeatures();
  }

  /** Starts what depends on the size of the matrix. */
  startFor(grid: Grid, shown: Shown): void {
    this.moved ||= needsWindow(shown);
    const keeping = !this.keeper && this.moved && this.#loader.get(MODULES.keeper);
    if (keeping) {
      grid.keeper = this.keeper = new keeping.Keeper(grid);
      this.#styles.push(keeping.styles);
    }
    // Printing cannot wait for a module. Styles alone print a small, narrow and plain matrix,
    // but would lose its scroll position.
    const isComplex = this.moved || this.extensions || shown.lines.columns.length > MAX_SQUEEZED;
    const printing = !this.printer && isComplex && this.#loader.get(MODULES.printer);
    if (printing) {
      this.printer = new printing.Printer(this.#element, grid);
      this.#styles.push(printing.styles);
    }
  }

  startStatus(grid: Grid): void {
    const module = !this.status && this.#loader.get(MODULES.status);
    if (!module) return;
    this.status = new module.Status(grid.viewport);
    this.#styles.push(module.styles);
    this.adoptSheets();
  }

  /** Gives the shadow root the sheets of all parts, and the user's. Returns whether they changed. */
  adoptSheets(): boolean {
    const root = this.#element.renderRoot as ShadowRoot;
    const old = root.adoptedStyleSheets;
    const styles = [...this.#styles, ...(this.extensions?.features.styles ?? [])];
    const sheets = [
      ...(this.#ownSheets ??= [...old]),
      ...styles.map((style) => style.styleSheet as CSSStyleSheet),
      ...(this.markup?.templates.styleSheets ?? []),
      ...(this.#element.styleSheets ?? []),
    ];
    const changed = sheets.length !== old.length || sheets.some((sheet, at) => sheet !== old[at]);
    if (changed) root.adoptedStyleSheets = sheets;
    return changed;
  }
}
