import type { MatrixSource } from '../../model/source.js';

/** What a file or a table holds, in the two shapes that the element may need. */
export interface Content {
  matrix(): MatrixSource;
  records(): readonly object[];
}
