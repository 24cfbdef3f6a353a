import pg from 'pg';

/** The database cannot be reached, or is too busy. If this ends a commit, its outcome is unknown. */
export class DatabaseUnavailable extends Error {}

/** The database refused a statement, so its transaction has certainly not committed. */
export class QueryFailed extends Error {
  readonly code: string | undefined;

  constructor(error: pg.DatabaseError) {
    super(error.message);
    this.code = error.code;
  }
}

/** `numeric` arrives as a bigint, and `bigint` (a sequence, a height, a count) as a number. */
export type Query = <Row>(sql: string, values?: unknown[], timeoutMs?: number) => Promise<Row[]>;

export interface Database {
  query: Query;
  /** Lends one connection, on which statements are pipelined. If `work` throws, whatever it began is rolled back. */
  connect<T>(work: (query: Query) => Promise<T>): Promise<T>;
  transaction<T>(work: (query: Query) => Promise<T>, mode?: 'READ COMMITTED' | 'REPEATABLE READ READ ONLY'): Promise<T>;
  onLost(listener: () => void): void;
  close(): Promise<void>;
}

const DEFAULT_TIMEOUT_MS = 30_000;
const CONNECT_TIMEOUT_MS = 3000;
// Connection faults, lack of resources, shutdowns, lock and idle timeouts, a standby, and a database closed to us.
const UNAVAILABLE = /^(08|53|57|28|55P03|55000|25P03|25006|3D000)/;

/** A newer instance has migrated a table under a kept plan. Only a new connection mends that. */
const isOutdated = ({ code, routine }: pg.DatabaseError): boolean =>
  code === '0A000' && routine === 'RevalidateCachedQuery';

const parsers: Record<number, (text: string) => unknown> = {
  [pg.types.builtins.NUMERIC]: BigInt,
  [pg.types.builtins.INT8]: Number,
};
const types = { getTypeParser: (oid: number) => parsers[oid] ?? pg.types.getTypeParser(oid) } as pg.CustomTypesConfig;

const statementNames = new Map<string, string>();

/**
 * Marks a hot statement, whose plan a connection may keep. Only for one that is planned alike however large the tables
 * are: an insert, an upsert, or a read by a unique key within a write.
 */
export function prepared(sql: string): string {
  if (!statementNames.has(sql)) statementNames.set(sql, `s${statementNames.size}`);
  return sql;
}

/** A pooler makes up the process id that it greets us with, since it will lend us a different backend each time. */
async function isDirect(client: pg.PoolClient): Promise<boolean> {
  const { rows } = await client.query({
    text: 'SELECT pg_backend_pid() AS pid',
    query_timeout: CONNECT_TIMEOUT_MS,
  } as pg.QueryConfig);
  return rows[0].pid === (client as unknown as { processID: number }).processID;
}

/** Behind a pooler, statements are unnamed and no state outlives a transaction, so PgBouncer's transaction mode works. */
export function openDatabase(url: string): Database {
  const pool = new pg.Pool({
    connectionString: url,
    application_name: 'tillgate',
    max: 12,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    idleTimeoutMillis: 60_000,
    keepAlive: true,
    pipeline: true,
    types,
  } as pg.PoolConfig);
  const listeners: (() => void)[] = [];
  const lost = (): void => {
    for (const listener of listeners) listener();
  };
  pool.on('error', lost);
  const direct = new WeakSet<pg.PoolClient>();
  pool.on('connect', (client) => {
    client.on('error', lost);
    isDirect(client).then((is) => is && direct.add(client), lost);
  });

  function classify(error: unknown): Error {
    const isRefusal =
      error instanceof pg.DatabaseError &&
      error.severity === 'ERROR' &&
      !UNAVAILABLE.test(error.code ?? '') &&
      !isOutdated(error);
    if (isRefusal) return new QueryFailed(error);
    lost();
    return new DatabaseUnavailable((error as Error).message || String((error as { code?: string }).code));
  }

  async function borrow<T>(work: (query: Query) => Promise<T>, mayBegin: boolean): Promise<T> {
    const client = await pool.connect().catch((error) => Promise.reject(classify(error)));
    let isBroken = false;
    const query: Query = async (text, values, timeoutMs = DEFAULT_TIMEOUT_MS) => {
      let result: pg.QueryResult;
      // Statements that are sent together leave in one packet.
      const { stream } = (client as unknown as pg.Client).connection;
      stream.cork();
      process.nextTick(() => stream.uncork());
      try {
        const name = direct.has(client) ? statementNames.get(text) : undefined;
        result = await client.query({ name, text, values, query_timeout: timeoutMs } as pg.QueryConfig);
      } catch (error) {
        const classified = classify(error);
        isBroken ||= classified instanceof DatabaseUnavailable;
        throw classified;
      }
      // PostgreSQL answers the COMMIT of a failed transaction without an error.
      if (text === 'COMMIT' && result.command !== 'COMMIT') throw new Error('The transaction was rolled back');
      return result.rows;
    };
    try {
      return await work(query);
    } catch (error) {
      if (mayBegin && !isBroken) await query('ROLLBACK').catch(() => undefined);
      throw error;
    } finally {
      client.release(isBroken);
    }
  }

  return {
    query: (sql, values, timeoutMs) => borrow((query) => query(sql, values, timeoutMs), false),
    connect: (work) => borrow(work, true),
    transaction: (work, mode = 'READ COMMITTED') =>
      borrow(async (query) => {
        await query(`BEGIN ISOLATION LEVEL ${mode}`);
        const result = await work(query);
        await query('COMMIT');
        return result;
      }, true),
    onLost: (listener) => void listeners.push(listener),
    close: () => pool.end(),
  };
}
