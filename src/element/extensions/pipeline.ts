import type { Feature } from '../../features/feature.js';
import { across, pair } from '../../model/pair.js';
import type { AxisName, MatrixChange } from '../../model/source.js';
import type { Shown, ShownLines } from '../../render/shown.js';
import { flipChange, flipped, mapped } from '../../views/mapped.js';
import { mapChange, type Mappings, type Snapshot } from '../../views/mapping.js';

interface Stage {
  readonly feature: Feature;
  /** The input, and whatever else the mappings were made from. */
  readonly causes: readonly unknown[];
  readonly mappings: Mappings;
  readonly output: Snapshot;
}

const isSame = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((value, at) => value === b[at]);

/** The views between the source and the grid. A stage is worked out again only when it must be. */
export class Pipeline {
  /** Whether the last run put lines in a new order because the user asked for one. */
  reordered = false;
  #stages: readonly Stage[] = [];
  #transposed = false;

  get isEmpty(): boolean {
    return !this.#stages.length;
  }

  run(base: Shown, features: readonly Feature[], transposed: boolean): Shown {
    const stages: Stage[] = [];
    let output: Snapshot = base;
    this.reordered = false;
    for (const feature of features) {
      if (!feature.arrange) continue;
      const causes = [output, ...(feature.arrangedBy?.() ?? [])];
      let stage = this.#stages.find((known) => known.feature === feature);
      if (!stage || !isSame(stage.causes, causes)) {
        const isAskedFor = !stage || !isSame(stage.causes.slice(1), causes.slice(1));
        this.reordered ||= isAskedFor && !!feature.reorders;
        const mappings = feature.arrange(output, (axis, index) => indexAfter(stages, axis, index));
        const maps = mappings.rows ?? mappings.columns;
        stage = { feature, causes, mappings, output: maps ? mapped(output, mappings) : output };
      }
      stages.push(stage);
      output = stage.output;
    }
    this.#stages = stages;
    this.#transposed = transposed;
    if (output === base && !transposed) return base;

    const whole = stages.filter(({ feature }) => !feature.pages);
    return {
      ...shownAfter(stages, base, transposed),
      unpaged: () => shownAfter(whole, base, transposed),
    };
  }

  shownIndex(axis: AxisName, sourceIndex: number): number {
    return indexAfter(this.#stages, axis, sourceIndex);
  }

  /** A change of the source as a change of what is shown; undefined if it does not show. */
  map(change: MatrixChange): MatrixChange | undefined {
    let shown: MatrixChange | undefined = change;
    for (const { mappings } of this.#stages) shown &&= mapChange(shown, mappings);
    return shown && this.#transposed ? flipChange(shown) : shown;
  }
}

function indexAfter(stages: readonly Stage[], axis: AxisName, sourceIndex: number): number {
  return stages.reduce(
    (at, { mappings }) => (at < 0 ? at : (mappings[axis]?.fromSource(at) ?? at)),
    sourceIndex,
  );
}

function shownAfter(stages: readonly Stage[], base: Shown, transposed: boolean): Shown {
  const output = stages.at(-1)?.output ?? base;
  const { source, lines } = transposed ? flipped(output) : output;
  const shownLines = (shownAs: AxisName): ShownLines => {
    const axis = transposed ? across(shownAs) : shownAs;
    return {
      ...lines[shownAs],
      sourceIndex: (index) =>
        stages.reduceRight((at, { mappings }) => mappings[axis]?.toSource(at) ?? at, index),
      locate: (key, hint) => indexAfter(stages, axis, base.lines[axis].locate(key, hint)),
    };
  };
  return { source, lines: pair(shownLines), transposed };
}
