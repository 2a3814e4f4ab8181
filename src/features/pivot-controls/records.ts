import { html, render } from 'lit';
import { createElement } from '../../dom/attributes.js';
import { range } from '../../model/range.js';
import type { IndexedAxis, MatrixSource } from '../../model/source.js';
import { textOf } from '../../model/text.js';
import type { PivotHeader } from '../../pivot/lines.js';
import type { PivotSource } from '../../pivot/source.js';
import { readField } from '../../sources/fields.js';
import type { FeatureHost, MatrixElement } from '../feature.js';
import { button } from './controls.js';
import { messagesOf } from './messages.js';

/** A sort reads every record at once, so a longer list is not sortable. */
const MAX_SORTED_RECORDS = 50_000;

/** The page would take these for events of the pivot. */
const INNER_EVENTS = ['matrix-activate', 'matrix-sort', 'matrix-select', 'matrix-state'];

const sourceOf = (
  records: IndexedAxis<object>,
  { fields }: PivotSource,
): MatrixSource<number, string> => ({
  rows: range(records.length, (index) => index + 1),
  columns: fields.map(({ name }) => name),
  cell: (row, name) => readField(records.at(row - 1) as object, name),
});

/** The labels of a line and of its groups, without those of totals and measures. */
const labelsOf = (header: PivotHeader, groups: readonly unknown[] = []): string[] =>
  ([...groups, header] as PivotHeader[])
    .filter(({ total, measure }) => !total && measure === undefined)
    .map(({ label }) => label);

/** Shows the records behind a cell, in a dialog. Returns it, unless the cell has none. */
export function showRecords(
  host: FeatureHost,
  pivot: PivotSource,
  row: PivotHeader,
  column: PivotHeader,
): HTMLDialogElement | undefined {
  const read = (): IndexedAxis<object> | Promise<object[]> | undefined =>
    pivot.lazyRecords?.(row, column) ?? pivot.records?.(row, column);
  const first = read();
  if (!first || (first as IndexedAxis<object>).length === 0) return undefined;

  const messages = messagesOf(host);
  const labels = [
    ...labelsOf(row, pivot.rowGroups?.(row)),
    ...labelsOf(column, pivot.columnGroups?.(column)),
  ];
  const title = labels.join(' · ') || row.label;
  const dialog = createElement('dialog', {
    class: 'dm-pivot-records dm-controls',
    part: 'pivot-records',
    'aria-label': title,
  });
  const matrix = host.element.ownerDocument.createElement(host.element.localName) as MatrixElement;
  const draw = (status: unknown, content?: unknown): unknown =>
    render(
      html`<div class="dm-pivot-row dm-pivot-end">
          <b>${title}</b><span role="status">${status}</span>
          ${button(messages.pivotClose, () => dialog.close())}
        </div>
        ${content}`,
      dialog,
    );

  async function load(reply: ReturnType<typeof read>): Promise<void> {
    draw(messages.loading);
    try {
      const records = (await reply) ?? [];
      Object.assign(matrix, {
        source: sourceOf(records, pivot),
        label: title,
        messages: host.element.messages,
        sortable: records.length <= MAX_SORTED_RECORDS && 'rows',
        selectable: true,
      });
      draw(messages.pivotRecords(records.length.toLocaleString(host.locale)), matrix);
    } catch (error) {
      const retry = button(messages.retry, () => load(read()));
      draw('', html`<p class="dm-pivot-error" role="alert">${textOf(error)} ${retry}</p>`);
    }
  }

  for (const type of INNER_EVENTS)
    dialog.addEventListener(type, (event) => event.stopPropagation());
  dialog.addEventListener('close', () => dialog.remove());
  // The dialog has no padding, so only a click on the backdrop is on the dialog itself.
  dialog.addEventListener(
    'click',
    ({ target, detail }) => target === dialog && detail < 2 && dialog.close(),
  );
  void load(first);
  host.element.renderRoot.append(dialog);
  dialog.showModal();
  return dialog;
}
