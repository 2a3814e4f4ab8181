import { Ruler } from '../../../input/ruler.js';
import { pair, type Pair } from '../../../model/pair.js';
import type { FeatureHost } from '../../feature.js';

export const viewportOf = ({ grid }: FeatureHost): HTMLElement =>
  grid.element.parentElement as HTMLElement;

/** Where a pointer is, in CSS px from the corner of the view in the reading direction. */
export const pointOf = (
  host: FeatureHost,
  at: { clientX: number; clientY: number },
): Pair<number> =>
  pair((axis) => {
    const ruler = new Ruler(host, axis);
    return ruler.point(at as MouseEvent) - ruler.view[0];
  });

/** The degrees of `header-angle`. Its own feature reports a value that cannot be used. */
export function angleOf({ element }: FeatureHost): number {
  const angle = Math.abs(parseFloat(`${element.headerAngle}`));
  return angle >= 10 && angle <= 90 ? angle : 0;
}

/** The angle of column labels of this height, and the px that they reach past the last column. */
export function leanOf(host: FeatureHost, height: number): { angle: number; tail: number } {
  const angle = angleOf(host);
  const tail = angle && Math.round(height / Math.tan((angle * Math.PI) / 180));
  // On a narrow canvas they stand upright, to leave the room to the cells.
  return tail && tail > host.element.clientWidth / 4 ? { angle: 90, tail: 0 } : { angle, tail };
}
