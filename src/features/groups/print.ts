import { createElement } from '../../dom/attributes.js';
import type { MatrixItem } from '../../model/item.js';
import type { AxisName } from '../../model/source.js';
import { Content } from '../../render/content.js';
import type { PrintedTable } from '../../render/observer.js';
import type { FeatureHost } from '../feature.js';
import { fillGroup } from './content.js';
import { isSamePath, type Outline, type Path } from './outline.js';

const NO_PLACE = {
  row: undefined,
  column: undefined,
  rowIndex: -1,
  columnIndex: -1,
  gridRow: 0,
  gridColumn: 0,
};

/** The paths of the first `count` lines, after an empty one for the headers. */
const pathsOf = (outline: Outline, count: number): Path[] =>
  Array.from({ length: count }, (_, at) => (at ? outline.pathAt(at - 1) : []));

const depthOf = (paths: readonly Path[]): number => Math.max(...paths.map((path) => path.length));

/** Adds the headers of groups to a printed table. */
export class PrintedGroups {
  readonly views: PrintedTable['views'];
  readonly #host: FeatureHost;
  readonly #printed: PrintedTable;
  #rowBands = 0;

  constructor(host: FeatureHost, printed: PrintedTable) {
    this.#host = host;
    this.#printed = printed;
    this.views = printed.views;
  }

  /** Each row names its groups, so that no page begins with rows of an unknown one. */
  addRowBands(outline: Outline): void {
    const paths = pathsOf(outline, this.views.length);
    this.#rowBands = depthOf(paths);
    this.views.forEach(([header], at) => {
      for (let level = 0; level < this.#rowBands; level++) {
        header.element.before(this.createCell('rows', paths[at], level, 1));
      }
    });
  }

  addColumnBands(outline: Outline): void {
    const paths = pathsOf(outline, this.views[0].length);
    for (let level = 0; level < depthOf(paths); level++) {
      const band = this.#printed.table.createTHead().insertRow(level);
      const groups = paths.map((path) => path.slice(0, level + 1));
      for (let start = 0, end = 1; end <= groups.length; end++) {
        if (start && end < groups.length && isSamePath(groups[end], groups[start])) continue;
        const cell = this.createCell('columns', groups[start], level, end - start);
        cell.colSpan = start ? end - start : this.#rowBands + 1;
        band.append(cell);
        start = end;
      }
    }
  }

  /** It is empty if the path has no group at this level. */
  createCell(axis: AxisName, path: Path, level: number, span: number): HTMLTableCellElement {
    const host = this.#host;
    const shownAs = axis === 'rows' ? 'row' : 'column';
    const cell = createElement('td', { class: `dm-item dm-${shownAs}-header` });
    if (level >= path.length) return cell;
    const { appearance } = host.grid;
    const kind = host.sourceAxis(axis) === 'rows' ? 'row-group' : 'column-group';
    const group = { path: path.slice(0, level + 1), level, span, collapsed: false };
    const item = { ...NO_PLACE, kind, value: path[level], group } as MatrixItem;
    const scope = { item, context: appearance.context, selected: false, error: undefined };
    const content = new Content(cell);
    fillGroup(content, scope, appearance, (error) => host.report(error));
    cell.setAttribute('part', kind);
    this.#printed.contents.push(content);
    return cell;
  }
}
