import { isOneOfMeasures } from '../../model/measures.js';
import { isTotal } from '../../model/total.js';
import type { Mapping } from '../../views/mapping.js';
import { isSamePath, type Group, type Outline, type Path } from './outline.js';

interface Collapsed {
  readonly path: Path;
  /** Where a line of the group was last seen. */
  hint: number;
}

/** A collapsed group, and the lines of it that stay: `count` of them, from `kept`. */
interface Cut extends Group {
  readonly kept: number;
  readonly count: number;
}

/** The collapsed groups of one axis. */
export class CollapsedGroups {
  #groups: Collapsed[] = [];
  #mapping: Mapping | undefined;

  get groups(): readonly Collapsed[] {
    return this.#groups;
  }

  set groups(groups: readonly Collapsed[]) {
    this.#groups = [...groups];
  }

  has(path: Path): boolean {
    return this.#groups.some((one) => isSamePath(one.path, path));
  }

  /** `index` is a line of the group, counted as the last mapping shows it. */
  toggle(path: Path, index: number): void {
    if (this.has(path)) this.#groups = this.#groups.filter((one) => !isSamePath(one.path, path));
    else this.#groups.push({ path, hint: this.#mapping?.toSource(index) ?? index });
  }

  /** A collapsed group keeps one line: its subtotal, or else its first. In a pivot, one for each measure. */
  map(outline: Outline): Mapping | undefined {
    const groups = this.#groups.flatMap((one) => {
      const group = outline.find(one.path, one.hint);
      one.hint = group?.start ?? one.hint;
      return group ?? [];
    });
    const cuts: Cut[] = [];
    for (const group of groups.sort((a, b) => a.start - b.start || b.end - a.end)) {
      if (group.start < (cuts.at(-1)?.end ?? 0)) continue;
      cuts.push(cutOf(outline, group));
    }
    return (this.#mapping = cuts.length ? cutMapping(cuts, outline.lines.length) : undefined);
  }
}

function cutOf(outline: Outline, group: Group): Cut {
  const last = group.end - 1;
  // Several measures have their line's own header as their innermost group.
  const hasMeasures = isOneOfMeasures(outline.lines.at(last));
  const isOwn = outline.pathAt(last).length === group.path.length + Number(hasMeasures);
  const kept = isOwn && isTotal(outline.lines.at(last)) ? last : group.start;
  const measures = hasMeasures && outline.groupAt(kept, outline.pathAt(kept).length - 1);
  return measures
    ? { ...group, kept: measures.start, count: measures.end - measures.start }
    : { ...group, kept, count: 1 };
}

function cutMapping(cuts: readonly Cut[], length: number): Mapping {
  const hiddenBy = ({ start, end, count }: Cut): number => end - start - count;
  return {
    length: cuts.reduce((left, cut) => left - hiddenBy(cut), length),
    toSource(shown) {
      let index = shown;
      for (const cut of cuts) {
        if (index < cut.start) break;
        if (index < cut.start + cut.count) return cut.kept + index - cut.start;
        index += hiddenBy(cut);
      }
      return index;
    },
    fromSource(index) {
      let hidden = 0;
      for (const cut of cuts) {
        if (index < cut.start) break;
        const place = index - cut.kept;
        if (index < cut.end)
          return place >= 0 && place < cut.count ? cut.start + place - hidden : -1;
        hidden += hiddenBy(cut);
      }
      return index - hidden;
    },
  };
}
