// The kinds of step. Each makes a function that acts on the grid and gives the cells to check.
import { ROW_HEIGHT, range } from './content.js';

export function stepMakers(grid, screen, { rows, columns }, edits) {
  let seed = 1;
  const random = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  const change = (rowLimit, columnLimit) => ({
    row: random(rowLimit),
    column: random(columnLimit),
    value: 10000 + random(89989),
  });

  const scroll = (target) => () => {
    [screen.x, screen.y] = target();
    grid.scrollTo(screen.x, screen.y);
    return screen.corners();
  };

  function update(changes) {
    const { lastRow, lastColumn } = screen.view();
    const probes = changes
      .filter(({ row, column }) => row <= lastRow && column <= lastColumn)
      .slice(-2)
      .map(({ row, column }) => [row, column]);
    return () => {
      for (const { row, column, value } of changes) edits[row * columns + column] = value;
      grid.update(changes);
      return probes;
    };
  }

  return {
    down: (warmUp) => scroll(() => [screen.x, screen.y + (warmUp ? 240 : 40)]),
    right: (warmUp) => scroll(() => [screen.x + (warmUp ? 240 : 40), screen.y]),
    jump: () =>
      scroll(() => [
        screen.x,
        ((Math.round(screen.y / ROW_HEIGHT) + 317) % (rows - 40)) * ROW_HEIGHT,
      ]),
    ticker: () => update(range(1000, () => change(rows, columns))),
    one: () => update([change(20, 10)]),
    idle: () => () => screen.corners(),
  };
}
