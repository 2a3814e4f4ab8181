export const STORAGE_KEY = 'random-features';

const AXIS_SWITCH = [false, true, true, 'rows', 'columns'];
const SWITCH = [false, true];
const PINNED = [undefined, '1', '0 1', '2 1'];

/** The properties that switch a feature on, each with its default first. */
export const SWITCHES = {
  pinnedRows: PINNED,
  pinnedColumns: PINNED,
  sections: SWITCH,
  pageScroll: SWITCH,
  merged: AXIS_SWITCH,
  headerAngle: [undefined, 45, 90],
  format: [undefined, "currency('USD', 0)", 'number(1)'],
  heat: [undefined, true, '0 10', '0 10'],
  heatScale: [undefined, 'sqrt', 'quantile'],
  heatBy: [undefined, 'rows', 'columns'],
  heatColors: [undefined, 'viridis'],
  heatReduce: [undefined, 'max'],
  legend: SWITCH,
  zoom: [undefined, 'fit', 0.3, 1.5],
  zoomable: SWITCH,
  clustered: AXIS_SWITCH,
  sortable: AXIS_SWITCH,
  filterable: AXIS_SWITCH,
  searchable: SWITCH,
  selectable: SWITCH,
  editable: SWITCH,
  resizable: SWITCH,
  reorderable: SWITCH,
  pivotControls: SWITCH,
  flash: SWITCH,
  persist: [undefined, STORAGE_KEY],
  name: [undefined, 'edits'],
};

/** What else the page sets, and a saved state does not hold. */
export const OTHER_SETTINGS = { filter: undefined, pageSize: undefined, transposed: false };

export function tooltipTemplate() {
  const template = Object.assign(document.createElement('template'), { slot: 'tooltip' });
  template.setAttribute('dm-when', "kind == 'cell'");
  template.innerHTML = 'Tip [[ value ]].';
  return template;
}
