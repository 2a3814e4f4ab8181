import type { PrintedGroups } from '../print.js';
import type { SectionPlan } from './plan.js';

/** Puts the headings into a printed table. */
export function printSections(printed: PrintedGroups, plan: SectionPlan): void {
  for (const [{ element, row }, ...cells] of printed.views.slice(1)) {
    const lineRow = element.parentElement as HTMLTableRowElement;
    const { path, end, role } = plan.at(row.index);
    lineRow.style.setProperty('--_level', `${path.length}`);
    lineRow.classList.toggle('dm-in-section', path.length > 0 && role === 'line');
    for (const group of plan.groupsAt(row.index)) {
      const level = group.path.length - 1;
      const parent = level < end ? document.createElement('tr') : lineRow;
      const heading = printed.createCell('rows', group.path, level, group.end - group.start);
      heading.classList.add('dm-heading');
      parent.classList.add('dm-heading-row');
      parent.style.setProperty('--_level', `${level}`);
      if (parent === lineRow) element.replaceWith(heading);
      else {
        heading.colSpan = cells.length + 1;
        parent.append(heading);
        lineRow.before(parent);
      }
    }
    if (role === 'placeholder') lineRow.remove();
  }
}
