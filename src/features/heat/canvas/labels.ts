import { groupsOf } from '../../../model/groups.js';
import { spread } from '../../../model/meaning/cell-numbers.js';
import { across } from '../../../model/pair.js';
import { countWhile } from '../../../model/search.js';
import type { AxisName } from '../../../model/source.js';
import { shownText, textOf } from '../../../model/text.js';
import type { Shown } from '../../../render/shown.js';
import type { Theme } from '../color/theme.js';
import { clipTo, edgeOf, indexAt, useCssPixels, visibleIn, type Frame } from './frame.js';
import { fontOf, labelSize, shortened, write } from './text.js';

/** The px between a label and the cells, and the most px of a column label that is not turned. */
const GAP = 7;
const WIDEST = 120;

/** Every column keeps its label, cut short, if it has room for this share of the longest. */
const LEAST_SHOWN = 0.55;

/** The least of 1, 2, 3, 5, 10 and so on that is at least this. */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, least)));
  return power * ([1, 2, 3, 5].find((factor) => factor * power >= least) ?? 10);
}

/** Paints the headers of a frame. Labels thin out so that none touches another. */
export class Labels {
  readonly #context: CanvasRenderingContext2D;
  readonly #frame: Frame;
  readonly #shown: Shown;
  readonly #theme: Theme;

  constructor(context: CanvasRenderingContext2D, frame: Frame, shown: Shown, theme: Theme) {
    this.#context = context;
    this.#frame = frame;
    this.#shown = shown;
    this.#theme = theme;
  }

  /**
   * With `loaded`, only every so many lines have a header to show. The label of the `current` line
   * is always shown, and stands out.
   */
  paint(axis: AxisName, loaded = 1, current = -1): void {
    const context = this.#context;
    context.save();
    useCssPixels(context, this.#frame);
    context.fillStyle = this.#theme.text;
    context.font = fontOf(this.#theme);
    this.#paintLines(axis, axis === 'columns' ? this.#paintCorner() : 0, loaded, current);
    for (let level = 0; level < this.#frame[across(axis)].bands; level++)
      this.#paintGroups(axis, level);
    context.restore();
  }

  /** Returns the px that it keeps from the first column's label, which may reach into the corner. */
  #paintCorner(): number {
    const context = this.#context;
    const { rows, columns } = this.#frame;
    const text = shortened(context, shownText(this.#shown.source.corner), columns.start - 2 * GAP);
    if (!text) return 0;
    write(context, this.#frame, text, [GAP, Math.min(rows.start / 2, 14)], 0);
    // Under groups, the labels lie lower than this text.
    return rows.bands ? 0 : GAP + context.measureText(text).width;
  }

  #textAt(axis: AxisName, index: number): string {
    return shownText(this.#shown.lines[axis].at(index));
  }

  #widestColumn(): number {
    const widths = spread(this.#frame.columns.count, 16).map(
      (index) => this.#context.measureText(this.#textAt('columns', index)).width,
    );
    return Math.min(WIDEST, Math.max(...widths));
  }

  /** Paints the labels of an axis, which may take the room after `from` px. */
  #paintLines(axis: AxisName, from: number, loaded: number, current: number): void {
    const [context, frame, theme] = [this.#context, this.#frame, this.#theme];
    const [along, other] = [frame[axis], frame[across(axis)]];
    const { start, end } = visibleIn(along);
    const angle = axis === 'columns' ? frame.angle : 0;
    const isLevel = axis === 'columns' && !angle;
    const sine = Math.sin(((angle || 90) * Math.PI) / 180);
    const depth = other.start - other.bands * other.band;
    // The step is the same wherever the view is, so that labels do not change as it pans.
    const widest = isLevel ? this.#widestColumn() : 0;
    const showsAll =
      isLevel && along.cell - GAP >= Math.max(widest * LEAST_SHOWN, Math.min(widest, 40));
    const levelRoom = showsAll ? along.cell - GAP : WIDEST;
    const room = isLevel ? levelRoom : (depth - GAP - (angle ? labelSize(theme) / 2 : 2)) / sine;
    const usual = isLevel ? widest + 2 * GAP : (labelSize(theme) * 1.15) / sine;
    const least = showsAll ? 1 : usual / along.cell;
    const step = loaded > 1 ? loaded * Math.ceil(least / loaded) : roundStep(least);
    // Labels come in order, after the current one. So only that and the last can be in the way.
    let free = from;
    let reserved = { start: 0, end: 0 };

    const paintOne = (index: number): void => {
      const text = shortened(
        context,
        this.#textAt(axis, index),
        isLevel && index === current ? Math.max(room, WIDEST) : room,
      );
      const half = isLevel ? context.measureText(text).width / 2 + 3 : usual / 2;
      const middle = edgeOf(along, index + 0.5);
      const inside = Math.min(middle, along.end - (angle ? 0 : half));
      const at = index === current || isLevel ? Math.max(inside, from + half) : inside;
      if (middle < along.start || middle > along.end || !text) return;
      if (index !== current && Math.abs(at - middle) > half / 2) return;
      const [first, last] = [at - half + 0.01, at + half - 0.01];
      if (first < free || (last > reserved.start && first < reserved.end)) return;
      if (index === current) reserved = { start: first, end: last };
      else free = last;
      const edge = other.start - GAP;
      if (axis === 'rows') write(context, frame, text, [edge, at], 1);
      else if (angle) write(context, frame, text, [at, edge], 0, angle);
      else write(context, frame, text, [at, edge - labelSize(theme) / 2], 0.5);
      if (axis === 'rows') context.fillRect(edge + 4, middle - 0.5, 3, 1);
      else context.fillRect(middle - 0.5, edge + 4, 1, 3);
    };

    if (current >= 0) {
      context.save();
      context.fillStyle = theme.accent;
      context.font = fontOf(theme, 600);
      paintOne(current);
      context.restore();
    }
    for (let index = Math.ceil(start / step) * step; index < end; index += step) paintOne(index);
  }

  #paintGroups(axis: AxisName, level: number): void {
    const [context, frame, theme] = [this.#context, this.#frame, this.#theme];
    const [along, { band, start: depth }] = [frame[axis], frame[across(axis)]];
    const groups = groupsOf(this.#shown.source, axis);
    const pathAt = (index: number): readonly unknown[] =>
      groups?.(this.#shown.lines[axis].at(index))?.slice(0, level + 1) ?? [];
    const nameOf = (index: number): string => pathAt(index).map(textOf).join('\0');
    const { start, end } = visibleIn(along);
    const near = level * band;
    let free = along.start;
    context.save();
    context.font = fontOf(theme, 600);
    if (axis === 'rows') clipTo(context, 0, along.start, depth, along.end);
    else clipTo(context, along.start, 0, along.end, depth);

    for (let index = start; index < end;) {
      const name = nameOf(index);
      // The same name may come again further on, so the search widens from the start of the group.
      let reach = 1;
      while (index + reach < end && nameOf(index + reach) === name) reach *= 2;
      const next =
        index + countWhile(Math.min(reach, end - index), (at) => nameOf(index + at) === name);
      const from = Math.max(along.start, edgeOf(along, index));
      const to = Math.min(along.end, edgeOf(along, next));
      const path = pathAt(index);
      if (path.length > level) {
        const text = shortened(
          context,
          shownText(path[level]),
          axis === 'rows' ? band - 2 * GAP : Math.max(WIDEST, to - from),
        );
        const half = (axis === 'rows' ? labelSize(theme) : context.measureText(text).width) / 2 + 1;
        const middle = Math.min(Math.max((from + to) / 2, along.start + half), along.end - half);
        context.fillStyle = theme.rule;
        if (axis === 'rows')
          context.fillRect(near + band - 3, from + 1, 2, Math.max(0, to - from - 2));
        else context.fillRect(from + 1, near + band - 3, Math.max(0, to - from - 2), 2);
        context.fillStyle = theme.text;
        if (middle - half >= free) {
          if (axis === 'rows') write(context, frame, text, [near + GAP, middle], 0);
          else write(context, frame, text, [middle, near + band / 2], 0.5);
          free = middle + half + (axis === 'rows' ? 0 : GAP);
        }
      }
      // Groups that are thinner than a few px are passed over.
      index = Math.max(next, indexAt(along, from + 4));
    }
    context.restore();
  }
}
