import type { Database } from './database.ts';
import type { Column, Relation, RowOf } from './tables.ts';

export interface PageQuery {
  cursor?: number | undefined;
  limit: number;
  order: 'asc' | 'desc';
  created_after?: string | undefined;
  created_before?: string | undefined;
}

export interface PageOf<Item> {
  rows: Item[];
  nextCursor: number | null;
}

/** Adds a value to the statement, and gives its placeholder. */
type Bind = (value: unknown) => string;

export interface Listing<Name extends Relation, Selected extends Column<Name> = Column<Name>> {
  from: Name;
  /** All of them, by default. */
  columns?: Selected[];
  /**
   * Column to value. An undefined value filters nothing, and an array matches any of its members. One index must have
   * exactly the filtered columns, the last of them last, and then `by`.
   */
  where?: { [Filtered in Column<Name>]?: unknown };
  /** A last column of `where` that leaves at most one row. Its unique index then serves, whatever else is filtered. */
  unique?: Column<Name>;
  /** Fixed conditions, as a partial index has them. This is SQL, and never a caller's text. */
  only?: `${Column<Name>} ${string}`[];
  /** A column numbered by `tx.nextSequence`, all from one book. */
  by?: Column<Name>;
  /** That book, if it is not `where.merchant_id`. With no book, a date filter steps over every row outside its period. */
  book?: string;
}

/** A filter's value, or else all that the contract allows it. So one index serves with the filter and without it. */
export const orAny = <Value>(value: Value | undefined, filter: { unwrap(): { values: Set<Value> } }): Value | Value[] =>
  value ?? [...filter.unwrap().values];

// Statistics say how common a value is in the table, but not for one merchant or near one cursor. So the planner is left
// one plan: to read an index that is already in the order asked for.
const SETTINGS = `SELECT set_config(name, 'off', true)
  FROM unnest(ARRAY['enable_sort', 'enable_incremental_sort', 'enable_seqscan', 'jit']) name
  UNION ALL SELECT set_config(name, 'on', true) FROM unnest(ARRAY['enable_indexscan', 'enable_nestloop']) name
  UNION ALL SELECT set_config('plan_cache_mode', 'force_custom_plan', true)`;

/** The numbers of a book between which all the rows of a period lie, as SQL. Rows from outside it may lie there too. */
function boundsOf(book: unknown, { created_after, created_before }: PageQuery, bind: Bind) {
  if (book === undefined) return {};
  const nearest = (column: string, test: string, time: string, order: string): string =>
    `(SELECT ${column} FROM time_marks WHERE merchant_id = ${bind(book)} AND marked_at ${test} ${bind(new Date(time))}
      ORDER BY marked_at ${order} LIMIT 1)`;
  return {
    above: created_after && `coalesce(${nearest('sequence', '<', created_after, 'DESC')}, 0)`,
    below:
      created_before &&
      `coalesce(${nearest('last_earlier_sequence + 1', '>=', created_before, 'ASC')}, ${Number.MAX_SAFE_INTEGER})`,
  };
}

function statementOf<Name extends Relation>(listing: Listing<Name, Column<Name>>, page: PageQuery, bind: Bind): string {
  const { cursor, limit, order, created_after, created_before } = page;
  const { from, columns = ['*'], where = {}, unique, only = ['true'], by = 'sequence' } = listing;
  const filters = Object.entries(where).filter(([, value]) => value !== undefined);
  const last = filters.at(-1)?.[0];
  const sets: string[] = [];
  const operandOf = (value: unknown): string => {
    if (!Array.isArray(value)) return bind(value);
    sets.push(`unnest(${bind(value)}::text[]) set_${sets.length} (member)`);
    return `set_${sets.length - 1}.member`;
  };
  // The planner drops a column that is tested with `=` from the order, and may then walk an index that lacks it.
  const conditions = filters.map(([column, value]) => {
    const operand = operandOf(value);
    return column === last ? `${column} BETWEEN ${operand} AND ${operand}` : `${column} = ${operand}`;
  });
  const { above, below } = boundsOf(listing.book ?? new Map(filters).get('merchant_id'), page, bind);
  const [start, end, onward] = order === 'asc' ? [above, below, '>'] : [below, above, '<'];
  if (cursor !== undefined) conditions.push(`${by} ${onward} ${bind(cursor)}`);
  if (start) conditions.push(`${by} ${onward} ${start}`);
  // After BETWEEN, no bound on the sequence ends the scan of an index. So rows past the end fill the limit, and are dropped.
  const isPastEnd = end ? `${by} ${onward}= ${end}` : 'false';
  if (created_after) conditions.push(`(created_at >= ${bind(new Date(created_after))} OR ${isPastEnd})`);
  if (created_before) conditions.push(`(created_at < ${bind(new Date(created_before))} OR ${isPastEnd})`);

  const keys = last === undefined ? [by] : last === unique ? [last] : [last, by];
  const ending = `${order === 'asc' ? 'ASC' : 'DESC'} LIMIT ${bind(limit + 1)}`;
  const range = `SELECT ${columns}, ${by} AS page_position, ${isPastEnd} AS is_past_end FROM ${from}
    WHERE ${[...only, ...conditions].join(' AND ')} ORDER BY ${keys.join(order === 'asc' ? ' ASC, ' : ' DESC, ')} ${ending}`;
  if (sets.length === 0) return range;
  return `SELECT page.* FROM ${sets.join(', ')}, LATERAL (${range}) page ORDER BY page_position ${ending}`;
}

/** Reads one page by sequence. Its cost depends neither on how deep it lies nor on how rare its filters' values are. */
export async function readPage<Name extends Relation, Item, Selected extends Column<Name> = Column<Name>>(
  database: Database,
  listing: Listing<Name, Selected>,
  page: PageQuery,
  present: (row: NoInfer<Pick<RowOf<Name>, Selected>>) => Item,
): Promise<PageOf<Item>> {
  const values: unknown[] = [];
  const sql = statementOf(listing, page, (value) => `$${values.push(value)}`);
  const [, , read] = await database.connect((query) =>
    Promise.all([
      query('BEGIN'),
      query(SETTINGS),
      query<RowOf<Name> & { page_position: number; is_past_end: boolean }>(sql, values),
      query('COMMIT'),
    ]),
  );
  const found = read.filter(({ is_past_end }) => !is_past_end);
  const rows = found.slice(0, page.limit);
  const nextCursor = found.length > page.limit ? (rows.at(-1)?.page_position ?? null) : null;
  return { rows: rows.map(present), nextCursor };
}
