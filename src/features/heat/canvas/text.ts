import type { Theme } from '../color/theme.js';
import type { Frame } from './frame.js';

/** The font size of labels on a canvas, in px. */
export const labelSize = ({ fontSize }: Theme): number => Math.min(12, fontSize);

export const fontOf = (theme: Theme, weight = 400): string =>
  `${weight} ${labelSize(theme)}px ${theme.font}`;

/** The text, cut to a width with an ellipsis. Empty if not even a letter fits. */
export function shortened(context: CanvasRenderingContext2D, text: string, room: number): string {
  const { width } = context.measureText(text);
  if (width <= room) return text;
  const letters = [...text];
  for (let kept = Math.floor((letters.length * room) / width); kept > 0; kept--) {
    const short = `${letters.slice(0, kept).join('').trimEnd()}…`;
    if (context.measureText(short).width <= room) return short;
  }
  return '';
}

/** Writes on a context that may be mirrored. `align` is the point's place in the text, from 0 to 1. */
export function write(
  context: CanvasRenderingContext2D,
  { isRightToLeft }: Frame,
  text: string,
  [x, y]: readonly [number, number],
  align: 0 | 0.5 | 1,
  angle = 0,
): void {
  context.save();
  context.translate(x, y);
  context.rotate((-angle * Math.PI) / 180);
  if (isRightToLeft) context.scale(-1, 1);
  context.textAlign = align === 0.5 ? 'center' : !align === isRightToLeft ? 'right' : 'left';
  context.textBaseline = 'middle';
  // The isolate takes its direction from its own letters, so that -7 does not read as 7-.
  context.fillText(isRightToLeft ? `\u2068${text}\u2069` : text, 0, 0);
  context.restore();
}
