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
