import { finish } from '../../model/work.js';
import { completeTable } from '../../table/complete.js';
import { readHtml } from '../../table/html/read-html.js';
import { checkOptions, type ReadOptions } from '../../table/options.js';
import type { PivotSettings } from './pivot-settings.js';
import { showTable, type Outcome } from './show-table.js';

/** The text of a node as it reads: a line break is a space, and so is any run of spaces. */
export function plainText(node: Node): string {
  const copy = node.cloneNode(true) as Element;
  for (const lineBreak of copy.querySelectorAll('br')) lineBreak.replaceWith(' ');
  return (copy.textContent ?? '').replace(/\s+/g, ' ').trim();
}

/** Reads the markup of a `<table>` at once, so that it is drawn in the same update. */
export function showMarkup(
  markup: string,
  given: ReadOptions,
  pivot: PivotSettings | undefined,
): Outcome {
  const options = checkOptions(given);
  const table = finish(completeTable(finish(readHtml(markup, options, true)), options));
  return finish(showTable(table, pivot));
}
