export const MESSAGES = {
  filter: 'Filter',
  filtered: 'Filtered',
  filterBy: (label: string) => `Filter by ${label || 'headers'}`,
  filterFrom: 'From',
  filterTo: 'To',
  searchValues: 'Search values',
  allValues: 'Select all',
  emptyValue: '(Empty)',
  noValues: 'No values',
  valuesCut: (listed: string, total: string) =>
    `These are ${listed} of ${total} values. Search to see the others.`,
  clearFilter: 'Clear',
  closeFilter: 'Done',
  filteredRows: (shown: string, total: string) => `${shown} of ${total} rows`,
  filteredColumns: (shown: string, total: string) => `${shown} of ${total} columns`,
  clearFilters: 'Clear filters',
  unfiltered: 'Not filtered',
};
