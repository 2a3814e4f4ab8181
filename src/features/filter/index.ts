import { pair } from '../../model/pair.js';
import { Arrangement } from '../../views/arrangement.js';
import { filterMapping } from '../../views/filter-mapping.js';
import type { Feature, FeatureHost } from '../feature.js';

/** Shows only the lines that the `filter` property picks. */
export const create = ({ element }: FeatureHost): Feature => ({
  arranger: {
    settings: () => [element.filter],
    arrange: (input) => {
      const mappings = pair((axis) => {
        const predicate = element.filter?.[axis]?.bind(element.filter);
        return predicate && filterMapping(input, axis, predicate);
      });
      return new Arrangement(input, mappings);
    },
  },
});
