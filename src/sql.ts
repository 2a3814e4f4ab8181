// The entry for a server. It needs no DOM and no database driver.
export type { PivotOptions } from './pivot/description.js';
export type { PivotReply, PivotRequest } from './pivot/reply.js';
export type { SqlDatabase } from './pivot/sql/database.js';
export { pivotSql, type SqlPivot } from './pivot/sql/pivot-sql.js';
