import type { CSSResult, ReactiveController } from 'lit';
import type { Pair } from '../model/pair.js';
import type { AxisName, MatrixSource } from '../model/source.js';
import type { Span } from '../model/span.js';
import type { Grid } from '../render/grid.js';
import type { ItemView } from '../render/item-view.js';
import type { RenderObserver } from '../render/observer.js';
import type { Shown } from '../render/shown.js';
import type { Sizing } from '../render/track-list.js';
import type { Geometry } from '../render/window/geometry.js';
import type { Mappings, Snapshot } from '../views/mapping.js';
import type { MatrixCellEdit, MatrixEditDetail } from './events.js';
import type { MatrixMessages } from './messages.js';
import type { FeatureSettings } from './settings.js';

/** All that a feature may know of the element. */
export interface FeatureHost {
  readonly element: FeatureSettings;
  readonly grid: Grid;
  readonly locale: string | undefined;
  /** Whether the element, or a fieldset around it, is disabled. Nothing may be edited then. */
  readonly disabled: boolean;
  /** The element as a form control. */
  readonly control: { readonly internals: ElementInternals; readonly customValidity: string };
  /** Goes up whenever the source says that it has changed, or is refreshed. */
  readonly revision: number;
  /** Sizes and scroll position. There once the matrix is drawn, for features that take input. */
  readonly geometry: Geometry;
  /** The data before any view. An item's `rowIndex` and `columnIndex` count in this. */
  readonly base: Snapshot;
  /** Where a line of `base` is shown, or -1. Both the axis and the index are the source's. */
  shownIndex(axis: AxisName, sourceIndex: number): number;
  /** The axis that this one of the source is shown as, and the other way round. */
  turn(axis: AxisName): AxisName;
  /** Asks for a new draw. With `reread`, of the source's axes too. */
  redraw(reread?: boolean): void;
  /** Scrolls an item into view. The indexes are as shown, and -1 is the header. */
  reveal(at: Pair<number>): void;
  /** The feature's own texts, with the user's replacements. */
  messages<Own extends Partial<MatrixMessages>>(defaults: Own): Own;
  /** Tells screen readers. */
  announce(text: string): void;
  report(error: unknown): void;
  /** Calls a hook on every feature that has it, and gives their answers. */
  each<Name extends keyof Hooks>(
    name: Name,
    ...args: Parameters<Hooks[Name]>
  ): ReturnType<Hooks[Name]>[];
}

/** How features, and the element, speak to a feature without knowing it. Indexes are as shown. */
export interface Hooks {
  /** The element's `refresh()`, `undo()` and `redo()`, and its form's reset. */
  refresh(): void;
  undo(): void;
  redo(): void;
  reset(): void;
  /** Moves the focus to an item, and scrolls it into view. Indexes past an end mean that end. */
  focusItem(at: Pair<number>, cause?: Event): void;
  /** `focusItem` has moved the focus. `cause` is the key, if one did it. */
  focusMoved(view: ItemView, cause: Event | undefined): void;
  /** The rectangles of cells that are selected. */
  selectedRanges(): Pair<Span>[];
  /** The reasons of the drafts that stand refused or invalid. */
  problems(): string[];
  /** `problems` may have another answer now. */
  editsChanged(): void;
  /** The source has accepted a write. `matrix-change` follows, with the same detail. */
  written(change: MatrixEditDetail): void;
  /** The element's `edit()`. Its indexes are the source's. */
  edit(edits: readonly MatrixCellEdit[]): void;
  /** Writes values to the cells of these items, without edit events or history. */
  write(changes: readonly Pick<MatrixEditDetail, 'item' | 'value'>[]): void;
}

/** What a feature does with the grid's events. True takes one from the browser and later features. */
export type Handlers = {
  readonly [Type in keyof HTMLElementEventMap]?: (
    event: HTMLElementEventMap[Type],
    view: ItemView | undefined,
  ) => unknown;
};

/** A controller that lives while its attribute is set. */
export interface Feature extends ReactiveController, RenderObserver, Partial<Hooks> {
  readonly on?: Handlers;
  /** The attribute is gone for good. `hostDisconnected` has just been called. */
  end?(): void;
  /** Supplies the source, or stands in for it. What it throws is shown as the error state. */
  provide?(source: MatrixSource | undefined): MatrixSource | undefined;
  /** Whether the source it supplies is still on its way. */
  readonly loading?: boolean;
  /** Picks and orders lines, on the source's axes. Features do so in turn, each on the last. */
  arrange?(input: Snapshot, inputIndex: FeatureHost['shownIndex']): Mappings;
  /** Whether its arrangement, which must be the last, is left out on paper. */
  readonly pages?: boolean;
  /** `arrange` runs again only when its input, or one of these, is another value. */
  arrangedBy?(): readonly unknown[];
  /** Whether a new arrangement is a new order, after which the scroll position stays as it is. */
  readonly reorders?: boolean;
  /** Changes the sizes of tracks. The axes are as shown. */
  size?(sizing: Pair<Sizing>, shown: Shown): Pair<Sizing>;
}

export interface FeatureModule {
  readonly create: (host: FeatureHost) => Feature;
  readonly styles?: CSSResult;
}
