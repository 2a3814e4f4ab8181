// Products by stores. Only the names below are written into SQL; all else is a parameter.
const AXES = {
  rows: { table: 'products', field: 'product', across: 'columns' },
  columns: { table: 'stores', field: 'store', across: 'rows' },
};
const MAX_LINES = 500;
const MAX_SORT_KEYS = 8;

export class BadRequest extends Error {}

function demand(condition, message) {
  if (!condition) throw new BadRequest(message);
}

const isWhole = (value) => Number.isInteger(value) && value >= 0 && value < 2 ** 31;

/** One term of `order by`: the line's name, or its cell in the crossing line that the key names. */
function orderTerm(axis, key, parameter) {
  const crossing = AXES[AXES[axis].across];
  const direction = key?.descending ? 'desc' : 'asc';
  const by = key?.index ?? key?.by;
  if (by === undefined) return `line.name ${direction}`;
  demand(isWhole(by) || typeof by === 'string', 'A sort key must give an index or a name.');
  const which = isWhole(by)
    ? `order by id offset ${parameter(by)}`
    : `where name = ${parameter(by)}`;
  return `(select quantity from stock where ${AXES[axis].field} = line.id and ${crossing.field} =
    (select id from ${crossing.table} ${which} limit 1)) ${direction} nulls last`;
}

async function readLines(database, axis, request) {
  const { start, end } = request?.[axis] ?? {};
  demand(
    isWhole(start) && isWhole(end) && start <= end && end - start <= MAX_LINES,
    `"${axis}" must be { start, end }, at most ${MAX_LINES} apart.`,
  );
  const keys = request.sort?.[axis] ?? [];
  demand(
    Array.isArray(keys) && keys.length <= MAX_SORT_KEYS,
    `"sort.${axis}" must list at most ${MAX_SORT_KEYS} keys.`,
  );
  const values = [end - start, start];
  const parameter = (value) => `$${values.push(value)}`;
  // The id settles ties, so that blocks neither overlap nor leave gaps.
  const order = [...keys.map((key) => orderTerm(axis, key, parameter)), 'line.id'].join(', ');
  const { table } = AXES[axis];
  const [page, total] = await Promise.all([
    database.query(
      `select id, name from ${table} line order by ${order} limit $1 offset $2`,
      values,
    ),
    database.query(`select count(*) as count from ${table}`),
  ]);
  return { headers: page.rows, count: Number(total.rows[0].count) };
}

export async function readRectangle(database, request) {
  const [rows, columns] = await Promise.all(
    Object.keys(AXES).map((axis) => readLines(database, axis, request)),
  );
  const found = await database.query(
    'select product, store, quantity from stock where product = any($1) and store = any($2)',
    [rows, columns].map(({ headers }) => headers.map(({ id }) => id)),
  );
  const stock = new Map(found.rows.map((cell) => [`${cell.product} ${cell.store}`, cell.quantity]));
  return {
    rowCount: rows.count,
    columnCount: columns.count,
    rows: rows.headers,
    columns: columns.headers,
    cells: rows.headers.map((row) =>
      columns.headers.map((column) => stock.get(`${row.id} ${column.id}`) ?? null),
    ),
  };
}

const STORE = `
  insert into stock
    select p.id, s.id, $3::int4 from products p, stores s where p.id = $1 and s.id = $2
  on conflict (product, store) do update set quantity = excluded.quantity
  returning product, store, quantity`;

// An empty cell is a pair with no row. Clearing one that is already empty is no error.
const CLEAR = `
  with cleared as (delete from stock where product = $1 and store = $2)
  select p.id as product, s.id as store, null as quantity
    from products p, stores s where p.id = $1 and s.id = $2`;

export async function writeCell(database, edit) {
  const isCleared = edit?.value === null;
  demand(isCleared || isWhole(edit?.value), 'A quantity must be a whole number from 0, or empty.');
  demand(isWhole(edit.row?.id) && isWhole(edit.column?.id), '"row" and "column" need an id.');
  const pair = [edit.row.id, edit.column.id];
  const { rows } = await (isCleared
    ? database.query(CLEAR, pair)
    : database.query(STORE, [...pair, edit.value]));
  demand(rows.length > 0, 'There is no such product or store.');
  return rows[0];
}
