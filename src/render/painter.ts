import { html } from 'lit';
import type { MatrixItem } from '../model/item.js';
import { isPromiseLike, type Retryable } from '../model/promise.js';
import { shownText, textOf } from '../model/text.js';
import { pickTemplate, type Appearance } from './appearance.js';
import type { Content } from './content.js';
import type { ItemState, ItemView } from './item-view.js';
import type { RenderObserver } from './observer.js';
import type { Shown } from './shown.js';

export interface PainterHost {
  readonly shown: Shown;
  readonly appearance: Appearance;
  readonly host: { readonly observers: readonly RenderObserver[]; report(error: unknown): void };
  painted(view: ItemView, late: boolean): void;
}

type Outcome = readonly [state: ItemState, valueOrError: unknown];

/** Reads one item's value and fills its box. Whatever goes wrong marks that item alone. */
export class Painter {
  readonly #grid: PainterHost;
  /** A source that caches its promises is drawn at once the second time. */
  readonly #outcomes = new WeakMap<object, Outcome>();

  constructor(grid: PainterHost) {
    this.#grid = grid;
  }

  paint(view: ItemView): void {
    const { row, column, kind } = view;
    const previous = view.beginPaint() ? undefined : view.item;
    if (!previous) view.content.recycle();

    let state: ItemState = 'ready';
    let value: unknown;
    let awaited: PromiseLike<unknown> | undefined;
    try {
      if (kind === 'corner') value = this.#grid.shown.source.corner;
      else if (kind !== 'cell') value = row.index < 0 ? column.value : row.value;
      else value = this.#grid.shown.source.cell(row.value, column.value, row.index, column.index);
      if (kind === 'cell' && isPromiseLike(value)) {
        const outcome = this.#outcomes.get(value);
        if (!outcome) awaited = this.#await(view, value);
        // A cell that is read again keeps its old value meanwhile, so live data does not blink.
        const keepsValue = previous && view.state === 'ready';
        [state, value] =
          outcome ?? (keepsValue ? ['ready', previous.value] : ['loading', undefined]);
      }
    } catch (error) {
      [state, value] = ['error', error];
    }
    view.setAwaited(awaited);
    view.setTotal(row.total || column.total);
    this.#show(view, state, value, previous);
    this.#grid.painted(view, false);
  }

  /** Fills the box again from the value it has, without asking the source. */
  refill(view: ItemView): void {
    this.#show(view, view.state, view.state === 'error' ? view.error : view.item?.value, view.item);
    this.#grid.painted(view, true);
  }

  #await(view: ItemView, promise: PromiseLike<unknown>): PromiseLike<unknown> {
    // A promise that never settles must not keep a removed element alive.
    if (view.awaited !== promise) Painter.#follow(promise, new WeakRef(this), new WeakRef(view));
    return promise;
  }

  static #follow(promise: PromiseLike<unknown>, by: WeakRef<Painter>, at: WeakRef<ItemView>): void {
    const settle = (state: ItemState) => (result: unknown) => {
      const [painter, view] = [by.deref(), at.deref()];
      if (!painter) return;
      painter.#outcomes.set(promise, [state, result]);
      if (view?.awaited !== promise) return;
      view.setAwaited(undefined);
      painter.#show(view, state, result, view.item);
      painter.#grid.painted(view, true);
    };
    Promise.resolve(promise).then(settle('ready'), settle('error'));
  }

  #show(view: ItemView, state: ItemState, result: unknown, previous: MatrixItem | undefined): void {
    const failed = state === 'error';
    const value = failed ? undefined : result;
    if (failed) this.#grid.host.report(result);
    if (failed) view.element.title = textOf(result);
    else if (view.state === 'error') view.element.removeAttribute('title');
    view.item = itemOf(view, value, this.#grid.shown.transposed);
    view.error = failed ? result : undefined;
    view.context = this.#grid.appearance.context;
    view.setState(state);
    if (view.kind === 'cell') view.numeric = typeof value === 'number' || typeof value === 'bigint';
    try {
      this.#fill(view, previous);
      view.setSpacing(typeof value === 'string' ? view.content.text : undefined);
    } catch (error) {
      if (!failed) return this.#show(view, 'error', error, previous);
      this.#grid.host.report(error);
      view.content.showText(this.#grid.appearance.messages.cellError);
    }
  }

  #fill(view: ItemView, previous: MatrixItem | undefined): void {
    const { templates, renderers, messages, format } = this.#grid.appearance;
    const { content, state, kind, item } = view;
    let filled: boolean | undefined;
    for (const observer of this.#grid.host.observers) {
      filled = observer.fillItem?.(view, previous, filled) || filled;
    }
    if (filled) return;

    const rendered = state === 'ready' ? renderers?.[kind]?.(item as never) : undefined;
    if (rendered !== undefined) return content.showRendered(rendered);
    const template = pickTemplate(templates[state === 'ready' ? kind : state], view);
    if (template) content.showTemplate(template, view);
    else if (state === 'error') showFailure(content, messages.cellError, view.error, messages);
    else if (state === 'loading') content.showText(messages.loading);
    else if (kind === 'cell' && format) format.fill(content, item);
    else if (kind === 'corner' && !textOf(item?.value)) content.showLabel(messages.corner);
    else content.showText(shownText(item?.value));
  }
}

/** Shows `text`, with a button if the error can be tried again. */
export function showFailure(
  content: Content,
  text: string,
  error: unknown,
  messages: Appearance['messages'],
): void {
  const retry = (error as Retryable | undefined)?.retry?.bind(error);
  if (!retry) return content.showText(text);
  content.showRendered(
    html`${text} <button part="retry" @click=${() => retry()}>${messages.retry}</button>`,
  );
}

function itemOf(view: ItemView, value: unknown, transposed: boolean): MatrixItem {
  const row = transposed ? view.column : view.row;
  const column = transposed ? view.row : view.column;
  return {
    kind: view.kind,
    value,
    row: row.value,
    column: column.value,
    rowIndex: row.sourceIndex,
    columnIndex: column.sourceIndex,
    gridRow: view.row.index + 1,
    gridColumn: view.column.index + 1,
  } as MatrixItem;
}
