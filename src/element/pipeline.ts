import type { Arranger } from '../features/feature.js';
import { Bookmark } from '../model/bookmark.js';
import { across, pair } from '../model/pair.js';
import type { AxisName, MatrixChange } from '../model/source.js';
import type { Shown, ShownLines } from '../render/shown.js';
import type { Arrangement } from '../views/arrangement.js';
import { flipChange, flipped } from '../views/relay.js';
import type { Snapshot } from '../views/mapping.js';

interface Stage {
  readonly arranger: Arranger;
  readonly settings: readonly unknown[];
  readonly arrangement: Arrangement;
}

const isSame = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((value, at) => value === b[at]);

function outputOf({ arrangement: { input, mappings, output } }: Stage): Snapshot {
  return (mappings.rows ?? mappings.columns) ? output : input;
}

/** The views between the source and the grid. A stage is worked out again only when it must be. */
export class Pipeline {
  /** Whether the last run put lines in a new order because the user asked for one. */
  reordered = false;
  #stages: readonly Stage[] = [];
  #transposed = false;

  get isEmpty(): boolean {
    return !this.#stages.length;
  }

  run(base: Shown, arrangers: readonly Arranger[], transposed: boolean): Shown {
    const stages: Stage[] = [];
    let input: Snapshot = base;
    this.reordered = false;
    for (const arranger of arrangers) {
      const settings = arranger.settings();
      const old = this.#stages.find((stage) => stage.arranger === arranger);
      const hasSameSettings = !!old && isSame(old.settings, settings);
      const isReusable = hasSameSettings && old.arrangement.input === input;
      const earlier = [...stages];
      const arrangement =
        (isReusable ? old.arrangement.repaired() : undefined) ??
        arranger.arrange(input, (axis, index) => indexAfter(earlier, axis, index));
      const stage = { arranger, settings, arrangement };
      this.reordered ||= !hasSameSettings && !!arranger.reorders;
      stages.push(stage);
      input = outputOf(stage);
    }
    this.#stages = stages;
    this.#transposed = transposed;
    if (input === base && !transposed) return base;

    const without = (member: keyof Arranger) => (): Shown =>
      shownAfter(
        stages.filter(({ arranger }) => !arranger[member]),
        base,
        transposed,
      );
    return {
      ...shownAfter(stages, base, transposed),
      unpaged: without('pages'),
      unfolded: without('open'),
    };
  }

  shownIndex(axis: AxisName, sourceIndex: number): number {
    return indexAfter(this.#stages, axis, sourceIndex);
  }

  /** Takes in a change of the source. Gives it as a change of what is shown, unless it is hidden. */
  hear(change: MatrixChange): MatrixChange | undefined {
    let shown: MatrixChange | undefined = change;
    for (const { arrangement } of this.#stages) shown &&= arrangement.hear(shown);
    return shown && this.#transposed ? flipChange(shown) : shown;
  }
}

function indexAfter(stages: readonly Stage[], axis: AxisName, sourceIndex: number): number {
  return stages.reduce(
    (at, { arrangement }) => (at < 0 ? at : (arrangement.mappings[axis]?.fromSource(at) ?? at)),
    sourceIndex,
  );
}

function shownAfter(stages: readonly Stage[], base: Shown, transposed: boolean): Shown {
  const last = stages.at(-1);
  const output = last ? outputOf(last) : base;
  const { source, lines } = transposed ? flipped(output) : output;
  const shownLines = (shownAs: AxisName): ShownLines => {
    const axis = transposed ? across(shownAs) : shownAs;
    const sourceIndex = (index: number): number =>
      stages.reduceRight(
        (at, { arrangement }) => arrangement.mappings[axis]?.toSource(at) ?? at,
        index,
      );
    return {
      ...lines[shownAs],
      sourceIndex,
      bookmark: (index) => new Bookmark(base.lines[axis], sourceIndex(index)),
      locate: (bookmark) => indexAfter(stages, axis, bookmark.find(base.lines[axis])),
    };
  };
  return { source, lines: pair(shownLines), transposed };
}
