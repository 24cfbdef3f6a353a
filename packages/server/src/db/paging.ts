import type { Query } from './database.ts';

export interface PageQuery {
  cursor?: number | undefined;
  limit: number;
  order: 'asc' | 'desc';
}

export interface PageOf<Item> {
  rows: Item[];
  nextCursor: number | null;
}

export interface Listing {
  /** A table, or a join. Like the keys of `where`, this is SQL, and never a caller's text. */
  from: string;
  /** Column to value. An undefined value filters nothing, and an array matches any of its members. */
  where?: Record<string, unknown>;
  /** A fixed condition. */
  only?: string;
  /** A column numbered by `tx.nextSequence`, all from one book. */
  by?: string;
}

/** Reads one page by sequence, so that its cost does not depend on how deep it lies. */
export async function readPage<Row, Item>(
  query: Query,
  { from, where = {}, only = 'true', by = 'sequence' }: Listing,
  { cursor, limit, order }: PageQuery,
  present: (row: Row) => Item,
): Promise<PageOf<Item>> {
  const values: unknown[] = [];
  const bind = (value: unknown): string => `$${values.push(value)}`;
  const conditions = Object.entries(where)
    .filter(([, value]) => value !== undefined)
    .map(([column, value]) =>
      Array.isArray(value) ? `${column} = ANY(${bind(value)})` : `${column} = ${bind(value)}`,
    );
  if (cursor !== undefined) conditions.push(`${by} ${order === 'asc' ? '>' : '<'} ${bind(cursor)}`);
  const found = await query<Row & { page_position: number }>(
    `SELECT *, ${by} AS page_position FROM ${from} WHERE ${[`(${only})`, ...conditions].join(' AND ')}
     ORDER BY page_position ${order === 'asc' ? 'ASC' : 'DESC'} LIMIT ${bind(limit + 1)}`,
    values,
  );
  const rows = found.slice(0, limit);
  return { rows: rows.map(present), nextCursor: found.length > limit ? (rows.at(-1)?.page_position ?? null) : null };
}
