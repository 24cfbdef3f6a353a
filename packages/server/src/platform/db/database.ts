import pg from 'pg';
import { codeOf } from '../runtime/error-code.ts';
import { StartupError } from '../runtime/startup-error.ts';
import { createPool } from './pool.ts';
import { applySettings, findSchema, REPLICA_ROLE_REFUSAL } from './session.ts';
import { types, UnreadableValue } from './types.ts';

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
  /** Lends one connection, on which statements are pipelined. `work` starts with a BEGIN. If it throws, that is rolled back. */
  connect<T>(work: (query: Query) => Promise<T>): Promise<T>;
  transaction<T>(work: (query: Query) => Promise<T>, mode?: 'READ COMMITTED' | 'REPEATABLE READ READ ONLY'): Promise<T>;
  onLost(listener: () => void): void;
  close(): Promise<void>;
}

const DEFAULT_TIMEOUT_MS = 30_000;
const CONNECT_TIMEOUT_MS = 3000;
// Connection faults, lack of resources, shutdowns, faults of the server itself, timeouts, a standby, and a database closed to us.
const UNAVAILABLE = /^(08|53|57|58|XX|28|55P03|55000|25P03|25P04|25006|3D000)/;
const INSUFFICIENT_PRIVILEGE = '42501';
const BEGIN = 'BEGIN ISOLATION LEVEL READ COMMITTED';

/** A newer instance has migrated a table under a kept plan. Only a new connection mends that. */
const isOutdated = ({ code, routine }: pg.DatabaseError): boolean =>
  code === '0A000' && routine === 'RevalidateCachedQuery';

/** lc_messages translates the severity, so an error need not be called ERROR to be a refusal. */
const isRefusal = (error: unknown): error is pg.DatabaseError =>
  error instanceof pg.DatabaseError &&
  !/^(FATAL|PANIC)$/.test(error.severity ?? '') &&
  !UNAVAILABLE.test(error.code ?? '') &&
  !isOutdated(error);

const statementNames = new Map<string, string>();

/**
 * Marks a hot statement, whose plan a connection may keep. Only for one that is planned alike however large the tables
 * are: an insert, an upsert, or a read by a unique key within a write.
 */
export function prepared(sql: string): string {
  if (!statementNames.has(sql)) statementNames.set(sql, `s${statementNames.size}`);
  return sql;
}

/**
 * A direct connection gets its settings once. Behind a pooler, statements are unnamed and no state outlives a
 * transaction, so PgBouncer's transaction mode works: there each transaction brings the settings with its BEGIN.
 */
export function openDatabase(url: string): Database {
  // The casts below name options and members that the driver has and its types lack.
  const direct = new WeakSet<pg.ClientBase>();
  let schema: string | undefined;
  let localSettings = '';

  async function setUp(client: pg.ClientBase): Promise<void> {
    client.on('error', lost);
    const query: Query = async (text) =>
      (await client.query({ text, query_timeout: CONNECT_TIMEOUT_MS } as pg.QueryConfig)).rows;
    await query(`${BEGIN};${applySettings('LOCAL')}`).catch((error) =>
      Promise.reject(error.code === INSUFFICIENT_PRIVILEGE ? new StartupError(REPLICA_ROLE_REFUSAL) : error),
    );
    const [[backend], found] = await Promise.all([
      query<{ pid: number }>('SELECT pg_backend_pid() AS pid'),
      schema ?? findSchema(query),
      query('COMMIT'),
    ]);
    schema = found;
    localSettings = applySettings('LOCAL', schema);
    // A pooler makes up the process id that it greets us with, since it will lend us a different backend each time.
    if (backend?.pid !== (client as unknown as { processID: number }).processID) return;
    await query(applySettings('SESSION', schema));
    direct.add(client);
  }

  const { pool, connect } = createPool(url, {
    application_name: 'tillgate',
    max: 12,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    idleTimeoutMillis: 60_000,
    keepAlive: true,
    pipeline: true,
    types,
    onConnect: setUp,
  } as pg.PoolConfig);
  const listeners: (() => void)[] = [];
  const lost = (): void => {
    for (const listener of listeners) listener();
  };
  pool.on('error', lost);

  function unavailable(error: unknown): Error {
    lost();
    return new DatabaseUnavailable((error instanceof Error && error.message) || String(codeOf(error)));
  }

  async function borrow<T>(work: (query: Query, isDirect: boolean) => Promise<T>, mayBegin: boolean): Promise<T> {
    const client = await connect().catch((error) =>
      Promise.reject(error instanceof StartupError && !schema ? error : unavailable(error)),
    );
    const isDirect = direct.has(client);
    let isBroken = false;
    const query: Query = async (sql, values, timeoutMs = DEFAULT_TIMEOUT_MS) => {
      const bringsSettings = !isDirect && sql.startsWith('BEGIN');
      const text = bringsSettings ? `${sql}${sql.endsWith('READ ONLY') ? '' : ' READ WRITE'};${localSettings}` : sql;
      let result: pg.QueryResult;
      // Statements that are sent together leave in one packet.
      const { stream } = (client as unknown as pg.Client).connection;
      stream.cork();
      process.nextTick(() => stream.uncork());
      try {
        const name = isDirect ? statementNames.get(text) : undefined;
        result = await client.query({ name, text, values, query_timeout: timeoutMs } as pg.QueryConfig);
      } catch (error) {
        if (error instanceof UnreadableValue) throw error;
        if (isRefusal(error) && !bringsSettings) throw new QueryFailed(error);
        isBroken = true;
        throw unavailable(error);
      }
      // PostgreSQL answers the COMMIT of a failed transaction without an error.
      if (text === 'COMMIT' && result.command !== 'COMMIT') throw new Error('The transaction was rolled back');
      return result.rows;
    };
    try {
      return await work(query, isDirect);
    } catch (error) {
      if (mayBegin && !isBroken) await query('ROLLBACK').catch(() => undefined);
      throw error;
    } finally {
      client.release(isBroken);
    }
  }

  return {
    query: <Row>(sql: string, values?: unknown[], timeoutMs?: number) =>
      borrow(async (query, isDirect) => {
        if (isDirect) return query<Row>(sql, values, timeoutMs);
        const [, rows] = await Promise.all([
          query(BEGIN, undefined, timeoutMs),
          query<Row>(sql, values, timeoutMs),
          query('COMMIT', undefined, timeoutMs),
        ]);
        return rows;
      }, false),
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
