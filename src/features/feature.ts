/* The contract between the element and its features. Features know nothing of each other. */
import type { CSSResult } from 'lit';
import type { MatrixCellEdit } from '../api/events.js';
import type { MatrixMessages } from '../api/messages.js';
import type { MatrixState } from '../api/state.js';
import type { DataMatrixElement } from '../element/data-matrix.js';
import type { InputReceiver } from '../input/dispatcher.js';
import type { FocusService } from '../input/focus.js';
import type { Bookmark } from '../model/bookmark.js';
import type { MatrixItem } from '../model/item.js';
import type { Pair } from '../model/pair.js';
import type { AxisName, MatrixSource } from '../model/source.js';
import type { Span } from '../model/span.js';
import type { CellFormat } from '../render/appearance.js';
import type { DrawnGrid } from '../render/drawn-grid.js';
import type { RenderObserver } from '../render/observer.js';
import type { Scrolling } from '../render/scrolling.js';
import type { Shown } from '../render/shown.js';
import type { Sizing } from '../render/track-list.js';
import type { Scope } from '../template/contract.js';
import type { Arrangement } from '../views/arrangement.js';
import type { Snapshot } from '../views/mapping.js';

/** Features read their properties from the class, so that each is declared only there. */
export type MatrixElement = DataMatrixElement;

/** A rectangle of cells, by their indexes as shown. */
export type CellRange = Pair<Span>;

/** What has been asked of the element so far, in ways that no property shows. */
export interface Requests {
  /** What `state` was last set to. It has not been checked. */
  state?: MatrixState;
  /** Whether `find()` has been called. */
  find?: boolean;
  /** Whether `download()` has been called. */
  download?: boolean;
  /** Whether there has been a tooltip template, or the user has reached text that is cut off. */
  tooltip?: boolean;
  /** The px of a cell, if the page's styles have made the cells too many for the DOM. */
  tinyCell?: Pair<number>;
}

/** What a feature may use. */
export interface FeatureHost extends Readonly<
  Partial<Omit<Services, 'format' | 'state' | 'finder' | 'download'>>
> {
  readonly element: MatrixElement;
  readonly locale: string | undefined;
  /** Whether the element, or a fieldset around it, is disabled. Nothing may be edited then. */
  readonly disabled: boolean;

  /** The data before any view. An item's `rowIndex` and `columnIndex` count in this. */
  readonly base: Snapshot;
  /** Goes up whenever the source says that it has changed, or is refreshed. */
  readonly revision: number;
  /** Where a line of `base` is shown, or -1. Both the axis and the index are the source's. */
  shownIndex(axis: AxisName, sourceIndex: number): number;
  /** These two swap the axes of a transposed matrix, and change nothing otherwise. */
  sourceAxis(shownAs: AxisName): AxisName;
  shownAxis(inSource: AxisName): AxisName;

  readonly grid: DrawnGrid;
  readonly scrolling: Scrolling;
  readonly focus: FocusService;
  readonly formControl: FormControlService;
  /** Whether a cell template has a control with `dm-model`. */
  readonly hasModel: boolean;
  /** The cells that a command acts on: the selection, or else the focused cell. */
  targetRanges(): CellRange[];
  /** The drawn item that an event is on, whoever drew it. */
  drawnItemAt(event: Event): DrawnItem | undefined;
  /** One member of every running feature that has it, in the order of the registry. */
  all<Name extends keyof Feature>(name: Name): NonNullable<Feature[Name]>[];

  readonly requests: Readonly<Requests>;
  /** Says that the user has changed a slice of the state. The page is told after the next draw. */
  stateChanged(): void;

  /** Asks for a new draw. With `reread`, the source's axes are read again too. */
  redraw(reread?: boolean): void;
  /** The feature's own texts, with the user's replacements. */
  messages<Own extends Partial<MatrixMessages>>(defaults: Own): Own;
  /** Tells screen readers. */
  announce(text: string): void;
  report(error: unknown): void;
}

/** What features offer to the element and to each other. Each is there while its feature runs. */
export interface Services {
  selection: SelectionService;
  edits: EditService;
  merges: MergeService;
  /** Converts the values of cells that have no template. */
  format: CellFormat;
  /** The element's `state`, with what has been set and is not yet in effect. */
  state: { read(): MatrixState };
  /** The element's `find()`. */
  finder: { find(text: string): Promise<MatrixItem | null> };
  /** The element's `download()`. */
  download: (filename: string) => Promise<void>;
}

/** An item and its box. An `ItemView` is one, and so is a group's header. */
export interface DrawnItem extends Scope {
  readonly element: HTMLElement;
}

/** The items that a feature draws itself, which the grid has no views for. */
export interface OwnItems {
  list(): readonly DrawnItem[];
  at(event: Event): DrawnItem | undefined;
}

/** One member of the element's `state`, as plain data that names lines by their keys. */
export interface StateSlice {
  readonly name: Exclude<keyof MatrixState, 'version'>;
  /** Gives undefined if nothing has been arranged. */
  save(): unknown;
  /**
   * Is called before a draw, perhaps one with no data yet. Undefined resets. Throws, and changes
   * nothing, if the slice is damaged.
   */
  restore(saved: unknown): void;
}

/** What is about to be saved as a file. Indexes count in `shown`. */
export interface ExportPlan {
  readonly shown: Shown;
  /** For a row that is shown only as a heading: its groups, down to the one that it names. */
  headingAt?(rowIndex: number): readonly unknown[] | undefined;
  mergeAt?(rowIndex: number, columnIndex: number): CellRange | undefined;
}

export interface MergeService {
  /** The range, grown until it cuts through no merged cell. */
  enclose(range: CellRange): CellRange;
}

export interface SelectionService {
  ranges(): CellRange[];
}

/** What was pasted into one cell. */
export interface CellInput {
  readonly text: string;
  /** What the copied cell held, if that is known. The text may be rounded, or in another language. */
  readonly value?: string | number | boolean | Date;
  /** The decimal mark of a number in the text. By default, that of the element's language. */
  readonly decimalMark?: '.' | ',';
}

/** A cell whose value differs from what it was before its first edit. */
export interface CellChange {
  readonly bookmarks: Pair<Bookmark>;
  /** The keys that its lines had then. */
  readonly keys: Pair<unknown>;
  readonly value: unknown;
}

export interface EditService {
  /** Whether the user may type into cells, paste and delete. */
  readonly isEditable: boolean;
  /** The element's `edit()`, `undo()` and `redo()`. */
  edit(edits: readonly MatrixCellEdit[]): void;
  undo(): void;
  redo(): void;
  /** Writes to each cell for which `inputAt` gives something, as one undo step. Throws if too many. */
  fill(
    ranges: readonly CellRange[],
    inputAt: (rowIndex: number, columnIndex: number) => CellInput | undefined,
  ): void;
  /** The accepted edits of the cells that the source has now, oldest first. */
  changes(): readonly CellChange[];
  /** The reasons of the drafts that stand refused. */
  problems(): string[];
  /**
   * Saves what is being typed. If that or anything else was unsaved, gives a promise of whether
   * all of it has been accepted.
   */
  finish(): Promise<boolean> | undefined;
  /** Writes the original values back, and forgets drafts and the undo history. */
  reset(): void;
  /** Hears which of the two lists above may be different. Returns the function that ends this. */
  subscribe(listener: (list: 'changes' | 'problems') => void): () => void;
}

/** The element as a control of a form. */
export interface FormControlService {
  setValue(value: string | null): void;
  /** Makes the element invalid for this reason. An empty one takes that back. */
  setProblem(reason: string): void;
  /** Hears the form being reset. Returns the function that ends this. */
  onReset(listener: () => void): () => void;
}

/** Supplies the source, or stands in for it. */
export interface SourceProvider {
  /** What it throws is shown as the error state. */
  provide(source: MatrixSource | undefined): MatrixSource | undefined;
  /** Whether the source that it supplies is still on its way. */
  readonly loading?: boolean;
  /** A name for the matrix, used if the page gives none. */
  readonly label?: string;
  /** The element's `refresh()`. */
  refresh?(): void;
}

/** Picks and orders lines, on the source's axes. Features do so in turn, each on the last. */
export interface Arranger {
  /** `arrange` runs again only when its input, or one of these, is another value. */
  settings(): readonly unknown[];
  arrange(input: Snapshot, inputIndex: FeatureHost['shownIndex']): Arrangement;
  /** Whether new settings make a new order, after which the scroll position stays as it is. */
  readonly reorders?: boolean;
  /** Whether it shows one page. It must then come last, and is left out on paper. */
  readonly pages?: boolean;
  /**
   * For one that only folds lines away, as a collapsed group or another page does: makes the next
   * `arrange` show this line of `base`. Such arrangers come after all others.
   */
  open?(axis: AxisName, sourceIndex: number): void;
}

/** Something that the element does only when asked. Each member is one way of taking part. */
export interface Feature extends InputReceiver {
  readonly provider?: SourceProvider;
  readonly arranger?: Arranger;
  readonly observer?: RenderObserver;
  readonly services?: Partial<Services>;
  readonly slice?: StateSlice;
  readonly items?: OwnItems;
  /** The types of file that it makes for `download()`, by their extension in lower case. */
  readonly files?: Readonly<Record<string, () => Blob | Promise<Blob>>>;
  /** Adjusts what `download()` saves. It is called with no `this`. */
  readonly willExport?: (plan: ExportPlan) => void;
  /** Changes the sizes of tracks. The axes are as shown. */
  size?(sizing: Pair<Sizing>, shown: Shown): Pair<Sizing>;
  /** The element is in a document. Returns what to call when it leaves, or the feature ends. */
  connect?(): () => void;
  /** The element has been updated. */
  update?(): void;
  /** The feature has been switched off. */
  dispose?(): void;
}

export interface FeatureModule {
  readonly create: (host: FeatureHost) => Feature;
  readonly styles?: CSSResult | readonly CSSResult[];
}
