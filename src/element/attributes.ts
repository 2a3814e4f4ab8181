/* How the texts of attributes become the values of properties. */

/** A size in px, given as `28` or `28px`. Anything else leaves the track to fit its content. */
export function pixels(given: unknown): number | undefined {
  const size = Number(String(given).replace(/px$/, ''));
  return size > 0 && size < Infinity ? size : undefined;
}

/** For a switch with a hyphen in its name, which Vue writes as an attribute even when it is false. */
export const flag = (value: string | null): boolean => value !== null && value !== 'false';

/** An attribute with no value means both axes. */
export const axisSwitch = (value: string | null): unknown => value === '' || (value ?? false);
