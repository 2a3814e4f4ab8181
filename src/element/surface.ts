import type { CSSResultOrNative } from 'lit';
import { createElement } from '../dom/attributes.js';
import { adoptStyles } from '../dom/style-sheets.js';
import type { Feature, MatrixElement } from '../features/feature.js';
import { Dispatcher, type InputReceiver } from '../input/dispatcher.js';
import { Keyboard } from '../input/keyboard.js';
import { Announcer } from '../render/announcer.js';
import { Grid, type GridHost } from '../render/grid.js';
import type { RenderObserver } from '../render/observer.js';
import { enablePrinting } from '../render/print/index.js';
import { Status } from '../render/status.js';
import { Virtualizer, type VirtualizerHost } from '../render/window/virtualizer.js';
import { AccessibleName } from './accessible-name.js';

/** All that Lit renders. Plain nodes are quicker to make than a template that is used only once. */
export function createShell(): DocumentFragment {
  const shell = document.createDocumentFragment();
  const viewport = createElement('div', { class: 'dm-viewport', part: 'viewport', tabindex: -1 });
  viewport.append(createElement('div', { class: 'dm-grid', part: 'grid', role: 'grid' }));
  shell.append(
    viewport,
    createElement('div', { class: 'dm-visually-hidden', 'aria-live': 'polite' }),
  );
  return shell;
}

/** It is offered each event before any feature is. */
type SurfaceHost = Omit<GridHost, 'observers'> & VirtualizerHost & InputReceiver;

/** Everything in the shadow root: the grid, and what scrolls, operates, names and prints it. */
export class Surface {
  readonly grid: Grid;
  readonly virtualizer: Virtualizer;
  readonly keyboard: Keyboard;
  readonly status: Status;
  readonly announcer: Announcer;
  readonly name: AccessibleName;
  readonly #root: ShadowRoot;
  readonly #host: SurfaceHost;
  readonly #dispatcher: Dispatcher;
  readonly #observers: RenderObserver[] = [];
  #stopPrinting: (() => void) | undefined;

  constructor(element: MatrixElement, host: SurfaceHost) {
    const root = (this.#root = element.renderRoot as ShadowRoot);
    const viewport = root.querySelector('.dm-viewport') as HTMLElement;
    const gridElement = viewport.firstElementChild as HTMLElement;
    this.#host = host;
    this.grid = new Grid(gridElement, { ...host, observers: this.#observers });
    this.virtualizer = new Virtualizer(viewport, this.grid, host);
    this.keyboard = new Keyboard(viewport, this.grid, this.virtualizer);
    this.status = new Status(viewport);
    this.announcer = new Announcer(root.querySelector('[aria-live]') as Element);
    this.name = new AccessibleName(element, gridElement);
    this.#dispatcher = new Dispatcher(this.grid);
  }

  /** Lets these features take part in drawing and in input, ahead of the keyboard. */
  serve(features: readonly Feature[]): void {
    const observers = features.flatMap(({ observer }) => observer ?? []);
    this.#observers.splice(0, Infinity, ...observers, this.keyboard);
    this.#dispatcher.serve([this.#host, ...features, this.keyboard]);
    this.#stopPrinting ??= enablePrinting(this.#root, this.grid);
  }

  /** Returns whether the styles are different now. */
  adoptStyles(styles: readonly CSSResultOrNative[]): boolean {
    return adoptStyles(this.#root, styles);
  }

  /** Lets go of the window and the data. The next `serve` and draw take them up again. */
  disconnect(): void {
    this.#stopPrinting?.();
    this.#stopPrinting = undefined;
    this.#dispatcher.disconnect();
    this.name.disconnect();
    this.virtualizer.disconnect();
    this.grid.table.release();
  }
}
