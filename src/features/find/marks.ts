import { partsOf } from '../../dom/attributes.js';
import type { DrawnItem, FeatureHost } from '../feature.js';
import type { Matcher } from './matcher.js';
import { groupHeaders } from './places.js';

function mark(element: Element, { part }: { part: string }, isOn: boolean): void {
  // A group's header writes its parts anew in each draw, so the class alone does not tell.
  if (!isOn && !element.classList.contains(`dm-${part}`)) return;
  element.classList.toggle(`dm-${part}`, isOn);
  partsOf(element).toggle(part, isOn);
}

/** Marks the drawn items that match. Each is judged by its own value, so live data stays right. */
export class Marks {
  readonly #host: FeatureHost;
  #matcher: Matcher | undefined;
  #current: DrawnItem | undefined;

  constructor(host: FeatureHost) {
    this.#host = host;
  }

  setMatcher(matcher: Matcher | undefined): void {
    const host = this.#host;
    this.#matcher = matcher;
    for (const drawn of [...host.grid.views(), ...groupHeaders(host)]) this.update(drawn);
  }

  setCurrent(current: DrawnItem | undefined): void {
    const before = this.#current;
    this.#current = current;
    for (const drawn of [before, current]) if (drawn) this.update(drawn);
  }

  update(drawn: DrawnItem): void {
    const { element, item } = drawn;
    const matches = this.#matcher?.[item?.kind === 'cell' ? 'cell' : 'header'];
    const isMatch = !!matches?.(item?.value, item?.row, item?.column);
    mark(element, { part: 'match' }, isMatch);
    mark(element, { part: 'current-match' }, isMatch && drawn === this.#current);
  }
}
