import pg from 'pg';
import { codeOf } from '../runtime/error-code.ts';
import { parseDatabaseUrl } from './database-url.ts';
import { TLS_PARAMETERS, tlsChoices } from './tls.ts';

const NO_TLS = 'The server does not support SSL connections';

/** The server has no TLS or failed its handshake, or `pg_hba.conf` or a pooler refused this kind of connection. */
const isRefusedTransport = (error: Error): boolean =>
  error.message === NO_TLS || /^(28000|08P01|EPROTO|ERR_SSL_.*)$/.test(String(codeOf(error)));

/** A pool for a database URL. Its `connect` tries again with or without TLS where `sslmode` says so. */
export function createPool(url: string, config: pg.PoolConfig): { pool: pg.Pool; connect(): Promise<pg.PoolClient> } {
  const { address, parameters } = parseDatabaseUrl(url);
  const others = String(new URLSearchParams([...parameters].filter(([name]) => !TLS_PARAMETERS.includes(name))));
  const target = {
    connectionString: others ? `${address}?${others}` : address,
    sslnegotiation: parameters.get('sslnegotiation') ?? undefined,
  } as pg.ClientConfig;
  // libpq never uses TLS on a Unix socket. The client is only asked where it would connect.
  const isSocket = new pg.Client({ ...target, ssl: true }).host.startsWith('/');
  const [first, second] = isSocket ? [false] : tlsChoices(parameters);
  const pool = new pg.Pool({ ...config, ...target, ssl: first });

  function connect(): Promise<pg.PoolClient> {
    if (second === undefined) return pool.connect();
    // The choice that worked is kept while a connection is open. A server that has restarted is asked afresh.
    if (pool.totalCount === 0) pool.options.ssl = first;
    const other = pool.options.ssl === first ? second : first;
    return pool.connect().catch((error: Error) => {
      if (!isRefusedTransport(error)) throw error;
      pool.options.ssl = other;
      return pool.connect().catch((next: Error) => Promise.reject(next.message === NO_TLS ? error : next));
    });
  }
  return { pool, connect };
}
