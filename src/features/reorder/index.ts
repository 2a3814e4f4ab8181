import { css } from 'lit';
import { emit } from '../../api/events.js';
import { isLineName, isOptional, readByAxis, writeByAxis } from '../../api/slices.js';
import type { SavedMove } from '../../api/state.js';
import type { Handlers } from '../../input/dispatcher.js';
import { headerTarget, type HeaderTarget } from '../../input/header-target.js';
import { stepOf } from '../../input/keys.js';
import { AXES, pair } from '../../model/pair.js';
import { SavedLine } from '../../model/saved-line.js';
import { textOf } from '../../model/text.js';
import type { ItemView } from '../../render/item-view.js';
import { Arrangement } from '../../views/arrangement.js';
import type { Snapshot } from '../../views/mapping.js';
import type { Arranger, Feature, FeatureHost, StateSlice } from '../feature.js';
import { carry } from './carry.js';
import { arePeers, landing, stepMapping, type Step } from './order.js';

export const styles = css`
  @layer data-matrix {
    .dm-column-header,
    .dm-row-header {
      -webkit-user-select: none;
      user-select: none;
    }

    .dm-item.dm-carried {
      color: var(--_accent);
    }

    .dm-drop {
      position: absolute;
      grid-area: 2 / 1 / 3 / 2;
      z-index: 4;
      margin: -1px;
      border: 1px solid var(--_accent);
    }

    .dm-drop-rows {
      inset: var(--_at) 0 auto;
    }

    .dm-drop-columns {
      inset-block: 0;
      inset-inline-start: var(--_at);
    }
  }
`;

const MESSAGES = {
  moved: (line: string, place: string, total: string) => `${line}: moved to ${place} of ${total}`,
};

/** A line, and the two that it was put between. Either is enough, should the other go. */
type Move = readonly [line: SavedLine, after?: SavedLine, before?: SavedLine];

/** Lets the user move lines. The moves are kept, and applied to whatever data comes. */
class Reorder implements Feature, Arranger, StateSlice {
  readonly arranger = this;
  readonly slice = this;
  readonly name = 'order';
  readonly reorders = true;
  readonly #host: FeatureHost;
  /** These two go by the source's axes. */
  readonly #moves = pair((): readonly Move[] => []);
  readonly #sorts = pair(() => '');

  readonly on: Handlers = {
    pointerdown: (event, view) => {
      const target = this.#targetOf(view);
      if (target) carry(this.#host, event, target, (to) => this.#move(target, to));
    },
    keydown: (event, view) => {
      const host = this.#host;
      const target = this.#targetOf(view);
      const step = event.altKey && event.shiftKey && stepOf(event, host.element);
      if (!view || !step || step.axis !== target?.axis) return false;
      const { axis, line } = target;
      this.#move(target, landing(host.grid.shown, axis, line.index, line.index + step.by));
      void host.element.updateComplete.then(() => host.scrolling.reveal(view.place));
      return true;
    },
  };

  constructor(host: FeatureHost) {
    this.#host = host;
  }

  save(): unknown {
    const saved = ([line, after, before]: Move): SavedMove => ({
      ...line.name,
      ...(after && { after: after.name }),
      ...(before && { before: before.name }),
    });
    return writeByAxis(pair((axis) => this.#moves[axis].map(saved)));
  }

  restore(saved: unknown): void {
    const lists = readByAxis<SavedMove>(
      saved,
      (move) =>
        isLineName(move) &&
        isOptional(move.after, isLineName) &&
        isOptional(move.before, isLineName),
    );
    // The sort of the same state is in place by now, and must not count as a new one.
    this.#followSort();
    for (const axis of AXES) {
      this.#moves[axis] = lists[axis].map(({ after, before, ...line }) => [
        new SavedLine(line),
        after && new SavedLine(after),
        before && new SavedLine(before),
      ]);
    }
  }

  settings(): unknown[] {
    this.#followSort();
    return Object.values(this.#moves);
  }

  /** A new sort of an axis replaces the moves on it. */
  #followSort(): void {
    for (const axis of AXES) {
      // By content, since a framework sets an equal sort on every render.
      const keys = [this.#host.element.sort?.[axis] ?? []].flat();
      const sort = `${keys.map((key) => [textOf(key.by ?? key), key.index, !key.descending])}`;
      if (sort !== this.#sorts[axis]) this.#moves[axis] = [];
      this.#sorts[axis] = sort;
    }
  }

  arrange(input: Snapshot, inputIndex: FeatureHost['shownIndex']): Arrangement {
    const mappings = pair((axis) => {
      const steps: Step[] = [];
      const mapping = stepMapping(steps, input.lines[axis].length);
      for (const move of this.#moves[axis]) {
        const [line, ...neighbours] = move.map((saved) =>
          saved ? inputIndex(axis, saved.find(this.#host.base.lines[axis])) : -1,
        );
        const side = neighbours.findIndex((index) => arePeers(input, axis, line, index));
        if (side < 0) continue;
        const from = mapping.fromSource(line);
        const gap = mapping.fromSource(neighbours[side]) + 1 - side;
        steps.push([from, gap > from ? gap - 1 : gap]);
      }
      return steps.length ? mapping : undefined;
    });
    return new Arrangement(input, mappings);
  }

  #targetOf(view: ItemView | undefined): HeaderTarget | undefined {
    return this.#host.disabled ? undefined : headerTarget(view, this.#host.element.reorderable);
  }

  #move({ axis: shownAs, line }: HeaderTarget, to: number): void {
    const host = this.#host;
    const axis = host.sourceAxis(shownAs);
    const lines = host.grid.shown.lines[shownAs];
    const { index: from, sourceIndex, value: header } = line;
    const detail = { axis, header, index: sourceIndex, from, to };
    if (to === from || !emit(host.element, 'matrix-reorder', detail, true)) return;

    const base = host.base.lines[axis];
    const neighbour = (index: number): SavedLine | undefined =>
      index >= 0 && index < lines.length ? SavedLine.at(base, lines.sourceIndex(index)) : undefined;
    const gap = to > from ? to + 1 : to;
    const old = this.#moves[axis];
    // A line that is moved on needs only its last move.
    const kept = old.at(-1)?.[0].find(base) === sourceIndex ? old.slice(0, -1) : old;
    this.#moves[axis] = [
      ...kept,
      [SavedLine.at(base, sourceIndex), neighbour(gap - 1), neighbour(gap)],
    ];
    host.redraw();
    host.stateChanged();
    const { format } = new Intl.NumberFormat(host.locale);
    host.announce(
      host.messages(MESSAGES).moved(textOf(header), format(to + 1), format(lines.length)),
    );
  }
}

export const create = (host: FeatureHost): Feature => new Reorder(host);
