// Orders, which the database sums up for a pivot.
import { pivotSql } from '../../dist/sql.js';
import { BadRequest } from './stock.mjs';

/** A request can reach these columns and no others. */
const FIELDS = {
  Region: 'text',
  Segment: 'text',
  Product: 'text',
  Date: 'date',
  Units: 'number',
  Sales: 'number',
  Profit: 'number',
};

export async function readPivot(database, options) {
  const query = async (text, values) => (await database.query(text, values)).rows;
  try {
    return await pivotSql({ dialect: 'postgres', table: 'sales', fields: FIELDS, query }, options);
  } catch (cause) {
    const isRefusal = cause instanceof TypeError || cause instanceof RangeError;
    throw isRefusal ? new BadRequest(cause.message, { cause }) : cause;
  }
}
