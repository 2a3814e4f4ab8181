export const MESSAGES = {
  legend: 'Colour scale',
  lowestInRow: 'Lowest in its row',
  lowestInColumn: 'Lowest in its column',
  highest: 'Highest',
  noValue: 'No value',
  partialRange: 'The range is that of the cells read so far.',
  sampled: 'This is a sample of the cells. Zoom in to see them all.',
  tooSmall: 'The cells are too small for their content, so only numbers are shown, as colours.',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  zoomToFit: 'Show the whole matrix',
};
