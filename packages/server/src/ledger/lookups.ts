import { prepared, type Query } from '../db/database.ts';

/** A row that a piece of work will need. All of a batch's are read in one statement, once its locks are held. */
export interface Lookup<Row> {
  statement: string;
  values: string[];
  /** Two pieces of work that look up the same row never share a batch, so the second sees what the first wrote. */
  identity: string;
  row?: Row | undefined;
}

/** Defines a lookup by text columns that have a unique index. */
export function lookupBy<Row>(table: string, columns: string[]): (...values: string[]) => Lookup<Row> {
  const statement = prepared(`SELECT wanted.lookup_position, found.*
    FROM unnest(${columns.map((_, index) => `$${index + 1}::text[]`)}) WITH ORDINALITY wanted (${columns}, lookup_position),
    LATERAL (SELECT * FROM ${table} t WHERE ${columns.map((column) => `t.${column} = wanted.${column}`).join(' AND ')} LIMIT 1) found`);
  return (...values) => ({ statement, values, identity: `${table} ${values.join('\0')}` });
}

/** Fills in each lookup's `row`. */
export function resolveLookups(query: Query, lookups: Lookup<unknown>[]): Promise<unknown>[] {
  return [...new Set(lookups.map(({ statement }) => statement))].map(async (statement) => {
    const group = lookups.filter((lookup) => lookup.statement === statement);
    const columns = group[0]?.values.map((_, index) => group.map(({ values }) => values[index]));
    const rows = await query<{ lookup_position: number }>(statement, columns);
    const byPosition = new Map(rows.map((row) => [row.lookup_position, row]));
    for (const [index, lookup] of group.entries()) lookup.row = byPosition.get(index + 1);
  });
}
