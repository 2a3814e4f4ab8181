import { isRightToLeft } from '../../../dom/window.js';
import { AXES, pair, type Pair } from '../../../model/pair.js';
import { shownText } from '../../../model/text.js';
import type { FeatureHost } from '../../feature.js';
import type { Coloring } from '../color/coloring.js';
import { OFF_SCALE, SHADES } from '../color/ramp.js';
import { shadeAt } from '../color/scale.js';
import { cellFormat, valueFormat } from '../format.js';
import { keysOf, type Key } from '../legend/keys.js';
import { MESSAGES } from '../messages.js';
import type { Settings } from '../settings.js';
import type { FullSize } from '../zoom/full-size.js';
import { leanOf } from '../zoom/view.js';
import { paintFlat } from './flat.js';
import { edgeOf, useCssPixels, type Frame } from './frame.js';
import { fontOf, labelSize, write } from './text.js';
import { Tiles } from './tiles.js';

/** The most CSS px that the cells take, and the picture's pixels to each. */
const ROOM = { rows: 900, columns: 1200 };
const DENSITY = 2;

/** The px of a bar of the legend, of each line under the cells, and around the picture. */
const BAR = 280;
const LINE = 44;
const MARGIN = 12;

/** The whole matrix with its labels and its legend, for a file or for paper. */
export class Picture {
  readonly #canvas = document.createElement('canvas');
  readonly #host: FeatureHost;
  readonly #coloring: Coloring;
  readonly #frame: Frame;
  readonly #tiles: Tiles;
  readonly #context = this.#canvas.getContext('2d') as CanvasRenderingContext2D;

  constructor(host: FeatureHost, coloring: Coloring, full: Pair<FullSize>, { reduce }: Settings) {
    const axes = pair((axis) => {
      const { header, band } = full[axis];
      const { bands = 0 } = host.grid.sizing[axis];
      const count = host.grid.shown.lines[axis].length;
      const cell = Math.min(full[axis].cell, ROOM[axis] / count);
      const start = header + bands * band;
      return { count, cell, position: 0, bands, band, start, end: start + count * cell + MARGIN };
    });
    const { angle, tail } = leanOf(host, full.rows.header);
    axes.columns.end += tail;
    this.#host = host;
    this.#coloring = coloring;
    this.#frame = {
      ...axes,
      density: DENSITY,
      isRightToLeft: isRightToLeft(host.element),
      angle,
    };
    this.#tiles = new Tiles(coloring, () => {});
    this.#tiles.reduce = reduce;
  }

  /** Paints what can be read now. */
  paint(): HTMLCanvasElement {
    const [host, frame, context, tiles] = [this.#host, this.#frame, this.#context, this.#tiles];
    const { theme, scales } = this.#coloring;
    const keys = keysOf(host, this.#coloring, BAR / (labelSize(theme) * 0.6));
    tiles.prepare(frame, Infinity);
    const messages = host.messages(MESSAGES);
    const notes = scales?.field.sampled
      ? [messages.partialRange, ...(tiles.isSample ? [messages.sampled] : [])]
      : [];
    const width = Math.max(
      frame.columns.end,
      frame.columns.start + BAR * (notes.length ? 2.5 : 1.6),
    );
    this.#canvas.width = Math.ceil(width * DENSITY);
    this.#canvas.height = Math.ceil(
      (frame.rows.end + LINE * (keys.length + Math.sign(notes.length) / 2)) * DENSITY,
    );
    paintFlat(context, frame, { tiles, theme, shown: host.grid.shown });
    useCssPixels(context, frame);
    context.font = fontOf(theme);
    if (frame.rows.cell > labelSize(theme) * 1.2 && frame.columns.cell > 24) this.#writeValues();
    keys.forEach((key, at) => this.#paintKey(key, frame.rows.end + at * LINE));
    context.fillStyle = theme.text;
    write(
      context,
      frame,
      notes.join(' '),
      [frame.columns.start, frame.rows.end + keys.length * LINE + 6],
      0,
    );
    return this.#canvas;
  }

  /** Waits for the cells that have to be asked for. */
  async toBlob(): Promise<Blob> {
    await this.#coloring.ready;
    if (AXES.some((axis) => !this.#frame[axis].count))
      throw new Error('There are no cells to draw.');
    this.#tiles.prepare(this.#frame, 0);
    await this.#tiles.ready;
    const blob = await new Promise<Blob | null>((resolve) => this.paint().toBlob(resolve));
    if (!blob) throw new Error('The browser could not make the picture.');
    return blob;
  }

  #writeValues(): void {
    const [frame, context, coloring] = [this.#frame, this.#context, this.#coloring];
    const { scales, origin, theme } = coloring;
    if (!scales || scales.field.sampled) return;
    const formats = scales.measures.map(
      (measure) => cellFormat(this.#host, scales, measure) ?? valueFormat(this.#host.locale, 3),
    );
    for (let row = 0; row < frame.rows.count; row++) {
      for (let column = 0; column < frame.columns.count; column++) {
        const at = [row + origin.rows, column + origin.columns] as const;
        const value = scales.field.values[at[0] * scales.field.size.columns + at[1]];
        const key = scales.keyAt(...at);
        const scale = scales.get(key);
        const hasColor = !Number.isNaN(value);
        const given = hasColor ? value : this.#readCell(row, column);
        const format = formats[scales.measureOf(key)?.index ?? 0];
        const text =
          typeof given === 'number' && isFinite(given) ? format(given) : shownText(given);
        if (context.measureText(text).width > frame.columns.cell - 2) continue;
        const isDark = hasColor && coloring.rampOf(scale).isDark(shadeAt(scale.place(value)));
        context.fillStyle = hasColor ? (isDark ? '#fff' : '#000') : theme.text;
        write(
          context,
          frame,
          text,
          [edgeOf(frame.columns, column + 0.5), edgeOf(frame.rows, row + 0.5)],
          0.5,
        );
      }
    }
  }

  /** A cell that throws is left blank. It shows its error when it is drawn in the grid. */
  #readCell(row: number, column: number): unknown {
    const { source, lines } = this.#host.grid.shown;
    try {
      return source.cell(lines.rows.at(row), lines.columns.at(column), row, column);
    } catch {
      return undefined;
    }
  }

  #paintKey({ label, ramp, ticks, hasOutsiders }: Key, top: number): void {
    const [frame, context] = [this.#frame, this.#context];
    const { text } = this.#coloring.theme;
    const left = Math.max(
      frame.columns.start,
      context.measureText(ticks[0]?.text ?? '').width / 2 + 4,
    );
    for (let shade = 0; shade < SHADES; shade++) {
      context.fillStyle = ramp.color(shade);
      context.fillRect(left + (shade * BAR) / SHADES, top, BAR / SHADES + 0.5, 10);
    }
    context.fillStyle = ramp.color(OFF_SCALE);
    if (hasOutsiders) context.fillRect(left + BAR + MARGIN, top, 10, 10);
    context.fillStyle = text;
    const caption = hasOutsiders ? `≤ 0    ${label}` : label;
    write(context, frame, caption, [left + BAR + MARGIN + (hasOutsiders ? 14 : 0), top + 5], 0);
    for (const tick of ticks) {
      context.fillRect(left + tick.place * BAR - 0.5, top + 10, 1, 4);
      write(context, frame, tick.text, [left + tick.place * BAR, top + 23], 0.5);
    }
  }
}
