interface Labelled {
  readonly label?: unknown;
  readonly name?: unknown;
  readonly title?: unknown;
}

/** How a value reads when no template says otherwise. */
export function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value === null || value === undefined) return '';
  if (typeof value !== 'object') return String(value);
  try {
    return objectText(value);
  } catch {
    // It contains itself, or cannot be turned into text at all.
    return '[object]';
  }
}

function objectText(value: Labelled): string {
  if (value instanceof Error) return value.message;
  if (value instanceof Date) return value.toJSON()?.replace('T00:00:00.000Z', '') ?? '';
  if (Array.isArray(value)) return value.map(textOf).join(', ');
  const label = value.label ?? value.name ?? value.title;
  if (label !== null && label !== undefined) return textOf(label);
  const describesItself =
    typeof value.toString === 'function' && value.toString !== Object.prototype.toString;
  return describesItself ? String(value) : JSON.stringify(value);
}

/** As `textOf`, for a person to read: 0.1 + 0.2 shows as 0.3. */
export function shownText(value: unknown): string {
  if (typeof value !== 'number' || Number.isInteger(value)) return textOf(value);
  // Any 15 digits survive in a number. Those after them come from rounding.
  const rounded = Number(value.toPrecision(15));
  if (rounded === value) return String(value);
  // A subtraction moves the noise forward: 100.1 - 100 is 0.09999999999999432.
  const short = Number(value.toPrecision(6));
  return String(short === Number(value.toPrecision(12)) ? short : rounded);
}
