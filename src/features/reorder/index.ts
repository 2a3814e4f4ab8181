import { css } from 'lit';
import { emit } from '../../api/events.js';
import type { Handlers } from '../../input/dispatcher.js';
import { headerTarget, type HeaderTarget } from '../../input/header-target.js';
import { stepOf } from '../../input/keys.js';
import type { Bookmark } from '../../model/bookmark.js';
import { AXES, pair } from '../../model/pair.js';
import { textOf } from '../../model/text.js';
import type { ItemView } from '../../render/item-view.js';
import { Arrangement } from '../../views/arrangement.js';
import type { Snapshot } from '../../views/mapping.js';
import type { Arranger, Feature, FeatureHost } from '../feature.js';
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
type Move = readonly [line: Bookmark, previous?: Bookmark, next?: Bookmark];

/** Lets the user move lines. The moves are kept, and applied to whatever data comes. */
class Reorder implements Feature, Arranger {
  readonly arranger = this;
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

  settings(): unknown[] {
    // A new sort of an axis replaces the moves on it.
    for (const axis of AXES) {
      // By content, since a framework sets an equal sort on every render.
      const keys = [this.#host.element.sort?.[axis] ?? []].flat();
      const sort = `${keys.map((key) => [textOf(key.by ?? key), key.index, !key.descending])}`;
      if (sort !== this.#sorts[axis]) this.#moves[axis] = [];
      this.#sorts[axis] = sort;
    }
    return Object.values(this.#moves);
  }

  arrange(input: Snapshot, inputIndex: FeatureHost['shownIndex']): Arrangement {
    const mappings = pair((axis) => {
      const steps: Step[] = [];
      const mapping = stepMapping(steps, input.lines[axis].length);
      for (const move of this.#moves[axis]) {
        const [line, ...neighbours] = move.map((bookmark) =>
          bookmark ? inputIndex(axis, bookmark.find(this.#host.base.lines[axis])) : -1,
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

    const bookmark = (index: number): Bookmark | undefined =>
      index >= 0 && index < lines.length ? lines.bookmark(index) : undefined;
    const gap = to > from ? to + 1 : to;
    const old = this.#moves[axis];
    // A line that is moved on needs only its last move.
    const kept = old.at(-1)?.[0].index === sourceIndex ? old.slice(0, -1) : old;
    this.#moves[axis] = [...kept, [line.bookmark, bookmark(gap - 1), bookmark(gap)]];
    host.redraw();
    const { format } = new Intl.NumberFormat(host.locale);
    host.announce(
      host.messages(MESSAGES).moved(textOf(header), format(to + 1), format(lines.length)),
    );
  }
}

export const create = (host: FeatureHost): Feature => new Reorder(host);
