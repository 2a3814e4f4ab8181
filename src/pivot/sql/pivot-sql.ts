import { AXES } from '../../model/pair.js';
import { quote } from '../../table/draft.js';
import { tidy } from '../categories.js';
import {
  descriptionOf,
  plainDescription,
  type Description,
  type PivotOptions,
} from '../description.js';
import type { PivotGroup } from '../from-groups.js';
import { readReply, writeReply, type PivotReply, type PivotRequest } from '../reply.js';
import type { PivotSource } from '../source.js';
import { checkDatabase, type SqlDatabase } from './database.js';
import { queryGroups } from './groups.js';

export interface SqlPivot extends PivotSource {
  pivotedBy(options: PivotOptions): Promise<SqlPivot>;
  valuesOf(field: string): Promise<unknown[]>;
  /** What `remotePivot` reads. */
  toJSON(): PivotReply;
}

const MAX_FIELDS = 8;
/** PostgreSQL repeats the test of each such field in those of the fields after it. */
const MAX_TOP_FIELDS = 4;
const MAX_MEASURES = 16;
const MAX_REPLY_LENGTH = 20_000_000;

function checkLimit(count: number, limit: number, what: string): void {
  if (count <= limit) return;
  throw new RangeError(
    `A pivot from a database may have ${limit.toLocaleString('en')} ${what} at most.`,
  );
}

/** Finds a text that the database has kept apart from another, though both would be one line. */
function findDouble(description: Description, groups: readonly PivotGroup[]): string | undefined {
  for (const axis of AXES) {
    for (const [depth, { ignoreCase }] of description[axis].entries()) {
      const seen = new Set<string>();
      for (const group of groups) {
        const value = group[axis][depth];
        if (typeof value !== 'string') continue;
        const label = ignoreCase ? tidy(value).toLowerCase() : tidy(value);
        const key = JSON.stringify({
          ...group,
          values: [],
          [axis]: group[axis].with(depth, label),
        });
        if (seen.size === seen.add(key).size) return value;
      }
    }
  }
  return undefined;
}

const isUntidy = (value: unknown): boolean => typeof value === 'string' && value !== tidy(value);

/** Has a database work out a pivot. The options may come from anyone. */
export async function pivotSql(
  database: SqlDatabase,
  options: PivotRequest = {},
): Promise<SqlPivot> {
  checkDatabase(database);
  const description = plainDescription(descriptionOf(options));
  const levels = [...description.rows, ...description.columns];
  checkLimit(levels.length, MAX_FIELDS, 'fields');
  checkLimit(levels.filter(({ top }) => top).length, MAX_TOP_FIELDS, 'fields with "top"');
  checkLimit(description.values.length, MAX_MEASURES, 'measures');

  const valuesOnly = options.valuesOnly === true;
  let groups = await queryGroups({ database, description, tidies: false }, valuesOnly);
  // Tidying every text is slow, so it is done only for data that shows the need.
  if (groups.some(({ rows, columns }) => rows.some(isUntidy) || columns.some(isUntidy))) {
    groups = await queryGroups({ database, description, tidies: true }, valuesOnly);
  }
  const double = findDouble(description, groups);
  if (double !== undefined) {
    throw new RangeError(
      `The database keeps ${quote(double)} apart from a text that is the same line. Check its collation.`,
    );
  }

  const fields = Object.entries(database.fields).map(([name, type]) => ({ name, type }));
  const reply = writeReply(description, fields, groups);
  checkLimit(JSON.stringify(reply).length, MAX_REPLY_LENGTH, 'characters of JSON');
  return {
    ...readReply(reply),
    pivotedBy: (next) => pivotSql(database, next),
    async valuesOf(field): Promise<unknown[]> {
      const { rows } = await pivotSql(database, { rows: field, valuesOnly: true });
      return rows.map(({ value }) => value);
    },
    toJSON: () => reply,
  };
}
