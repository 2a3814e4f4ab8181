// The settings of a field of an axis, and of a measure.
import { html } from 'lit';
import type { Measure } from '../../pivot/description.js';
import { measureLabel } from '../../pivot/labels.js';
import type { TableField } from '../../table/table.js';
import { checkbox, input, select } from './controls.js';
import { datePartLabels } from './labels.js';
import type { Messages } from './messages.js';
import { findField, type Entry } from './zones.js';

export interface Editing {
  readonly entry: Entry;
  readonly fields: readonly TableField[];
  readonly messages: Messages;
  change(members: Entry): void;
}

type Choice = readonly [value: unknown, label: string];

/** What the page has set stays on offer, though the panel could not have set it. */
const including = (value: unknown, choices: Choice[], { pivotCustom }: Messages): Choice[] =>
  choices.some(([one]) => one === value)
    ? choices
    : [...choices, [value, typeof value === 'string' ? value : pivotCustom]];

export function fieldSettings({ entry, fields, messages, change }: Editing): unknown {
  const type = findField(fields, entry)?.type;
  const order = entry.order ?? (entry.top ? 'value' : 'natural');
  const parts: Choice[] = [
    [undefined, messages.pivotEachValue],
    ...Object.entries(datePartLabels(messages)),
  ];
  const orders: Choice[] = [
    ['natural', messages.pivotNatural],
    ['value', messages.pivotLargestFirst],
    ['data', messages.pivotAsMet],
  ];
  const [stepOptions, topOptions] = [
    { type: 'number', min: 0, placeholder: messages.pivotEachValue },
    { type: 'number', min: 1, step: 1, placeholder: messages.pivotAll },
  ] as const;
  return html`
    ${type === 'date' || entry.by ? select(messages.pivotBy, entry.by, parts, (by) => change({ by })) : ''}
    ${
      (type === 'number' && !entry.by) || entry.step
        ? input(messages.pivotStep, entry.step, stepOptions, (step) =>
            change({ step: step || undefined }),
          )
        : ''
    }
    ${input(messages.pivotTop, entry.top, topOptions, (top) => change({ top }))}
    ${select(messages.pivotOrder, order, including(order, orders, messages), (next) => change({ order: next }))}
    ${
      type === 'text'
        ? checkbox(messages.pivotIgnoreCase, entry.ignoreCase, (isOn) =>
            change({ ignoreCase: isOn || undefined }),
          )
        : ''
    }
  `;
}

export function measureSettings({ entry, fields, messages, change }: Editing): unknown {
  const type = findField(fields, entry)?.type;
  const extremes = { min: messages.pivotMin, max: messages.pivotMax };
  const aggregates = Object.entries({
    ...(type === 'number' && {
      sum: messages.pivotSum,
      mean: messages.pivotMean,
      median: messages.pivotMedian,
    }),
    ...((type === 'number' || type === 'date') && extremes),
    count: messages.pivotCount,
    ...(entry.field !== undefined && { distinct: messages.pivotDistinct }),
  });
  const counts = entry.aggregate === 'count' || entry.aggregate === 'distinct';
  const divisors = fields.flatMap(({ name, type: own }): Choice[] =>
    counts || own === 'number' ? [[name, name]] : [],
  );
  const shares: Choice[] = [
    [undefined, messages.pivotNumber],
    ['row', messages.pivotOfRow],
    ['column', messages.pivotOfColumn],
    ['grand', messages.pivotOfGrand],
    ['parent', messages.pivotOfParent],
  ];
  // The page's label and format may not fit the new measure: a count must not show as dollars.
  const redefine = (members: Entry): void =>
    change({ ...members, label: undefined, format: undefined });
  const placeholder = measureLabel({ ...entry, label: undefined } as Measure);
  return html`
    ${select(messages.pivotAggregate, entry.aggregate, including(entry.aggregate, aggregates, messages), (aggregate) => redefine({ aggregate }))}
    ${select(messages.pivotShare, entry.share, shares, (share) => redefine({ share }))}
    ${select(messages.pivotPer, entry.per, including(entry.per, [[undefined, messages.pivotNothing], ...divisors], messages), (per) => redefine({ per }))}
    ${input(messages.pivotLabel, entry.label, { placeholder }, (label) => change({ label }))}
  `;
}
