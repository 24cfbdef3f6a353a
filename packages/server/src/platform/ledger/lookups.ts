import { prepared, type Query } from '../db/database.ts';
import type { Column, Row, Table } from '../db/tables.ts';

/**
 * A row that a piece of work will need. A batch reads all of its lookups in one round trip, once its locks are held, and
 * reads them again if earlier work in the batch may have changed one.
 */
export interface Lookup<Found> {
  statement: string;
  table: string;
  columns: string[];
  values: string[];
  /** Equal for two lookups of the same key. */
  identity: string;
  row?: Found | undefined;
}

export const identityOf = (table: string, columns: string[], values: unknown[]): string =>
  `${table} ${columns} ${values.join('\0')}`;

/** Defines a lookup by text columns that have a unique index, in a table that no trigger or cascade writes. */
export function lookupBy<Name extends Table>(
  table: Name,
  columns: Column<Name>[],
): (...values: string[]) => Lookup<Row<Name>> {
  const statement = prepared(`SELECT wanted.lookup_position, found.*
    FROM unnest(${columns.map((_, index) => `$${index + 1}::text[]`)}) WITH ORDINALITY wanted (${columns}, lookup_position),
    LATERAL (SELECT * FROM ${table} t WHERE ${columns.map((column) => `t.${column} = wanted.${column}`).join(' AND ')} LIMIT 1) found`);
  return (...values) => ({ statement, table, columns, values, identity: identityOf(table, columns, values) });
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
