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
// Connection faults, lack of resources, shutdowns, lock and idle timeouts, a standby, and a database closed to us.
const UNAVAILABLE = /^(08|53|57|28|55P03|55000|25P03|25006|3D000)/;

const parsers: Record<number, (text: string) => unknown> = {
  [pg.types.builtins.NUMERIC]: BigInt,
  [pg.types.builtins.INT8]: Number,
};
const types = { getTypeParser: (oid: number) => parsers[oid] ?? pg.types.getTypeParser(oid) } as pg.CustomTypesConfig;

/** Statements are unnamed and no state outlives a transaction, so PgBouncer's transaction mode may stand in between. */
export function openDatabase(url: string): Database {
  const pool = new pg.Pool({
    connectionString: url,
    application_name: 'tillgate',
    max: 12,
    connectionTimeoutMillis: 3000,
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
  pool.on('connect', (client) => client.on('error', lost));

  function classify(error: unknown): Error {
    const isRefusal =
      error instanceof pg.DatabaseError && error.severity === 'ERROR' && !UNAVAILABLE.test(error.code ?? '');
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
        result = await client.query({ text, values, query_timeout: timeoutMs } as pg.QueryConfig);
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
