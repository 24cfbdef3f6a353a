// The settings that every statement runs under, whatever the server, the database or the role has for its defaults.
import pg from 'pg';
import { StartupError } from '../runtime/startup-error.ts';

const FIXED = {
  // This comes first, so that a short timeout cannot cancel the rest. The gateway times its statements itself.
  statement_timeout: '0',
  lock_timeout: '0',
  idle_in_transaction_session_timeout: '0',
  idle_session_timeout: '0',
  exit_on_error: 'off',
  default_transaction_isolation: 'read committed',
  default_transaction_read_only: 'off',
  DateStyle: 'ISO, MDY',
  IntervalStyle: 'postgres',
  TimeZone: 'UTC',
  extra_float_digits: '1',
  bytea_output: 'hex',
  standard_conforming_strings: 'on',
  array_nulls: 'on',
  transform_null_equals: 'off',
  gin_fuzzy_search_limit: '0',
  row_security: 'on',
  'plpgsql.extra_errors': 'none',
};

// These change only when they must. A stricter synchronous_commit stays, session_replication_role needs a privilege,
// and transaction_timeout exists from PostgreSQL 17.
const corrections = (isLocal: boolean): string => `SELECT
  CASE WHEN current_setting('transaction_timeout', true) <> '0' THEN set_config('transaction_timeout', '0', ${isLocal}) END,
  CASE WHEN current_setting('synchronous_commit') = 'off' THEN set_config('synchronous_commit', 'on', ${isLocal}) END,
  CASE WHEN current_setting('session_replication_role') = 'replica' THEN set_config('session_replication_role', 'origin', ${isLocal}) END`;

/** The statements that apply the settings to a whole connection, or to the transaction that has just begun. */
export function applySettings(scope: 'SESSION' | 'LOCAL', schema?: string): string {
  return [
    ...Object.entries(FIXED).map(([name, value]) => `SET ${scope} ${name} = '${value}'`),
    ...(schema ? [`SET ${scope} search_path = ${pg.escapeIdentifier(schema)}, pg_temp`] : []),
    corrections(scope === 'LOCAL'),
  ].join(';');
}

export const REPLICA_ROLE_REFUSAL =
  "session_replication_role is 'replica', which turns off the ledger's triggers, and this role may not change it. Reset it for the role and the database.";

const SCHEMAS = `SELECT n.nspname AS name, array_position(current_schemas(false), n.nspname) IS NOT NULL AS is_on_path,
    EXISTS (SELECT FROM pg_catalog.pg_class c
      WHERE c.relnamespace = n.oid AND c.relname = 'ledger_transfers' AND has_table_privilege(c.oid, 'INSERT')
        AND EXISTS (SELECT FROM pg_catalog.pg_class WHERE relnamespace = n.oid AND relname = 'idempotency_records')) AS has_ledger
  FROM pg_catalog.pg_namespace n
  WHERE n.nspname !~ '^(pg_|information_schema$)' AND (n.nspname = ANY(current_schemas(false))
    OR (SELECT source <> 'client' FROM pg_catalog.pg_settings WHERE name = 'search_path'))
  ORDER BY array_position(current_schemas(false), n.nspname), n.nspname`;

/**
 * The schema that holds the gateway's tables, or is to hold them. A change of search_path must not start an empty
 * ledger beside the real one, so the tables are also looked for off the path, unless the URL itself gives the path.
 */
export async function findSchema(query: <Row>(sql: string) => Promise<Row[]>): Promise<string> {
  const schemas = await query<{ name: string; is_on_path: boolean; has_ledger: boolean }>(SCHEMAS);
  const ledgers = schemas.filter(({ has_ledger }) => has_ledger);
  if (ledgers.length > 1 && !ledgers[0]?.is_on_path) {
    const names = ledgers.map(({ name }) => name).join(', ');
    throw new StartupError(`Several schemas hold a gateway's tables (${names}). Put this gateway's in search_path.`);
  }
  const schema =
    ledgers[0] ?? schemas.find(({ is_on_path }) => is_on_path) ?? schemas.find(({ name }) => name === 'public');
  if (!schema)
    throw new StartupError('search_path names no schema that this role can use. Create one, or set another.');
  return schema.name;
}
