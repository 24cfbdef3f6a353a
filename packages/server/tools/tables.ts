// A TypeScript type for each table of the migrated schema.
import type { Query } from '../src/platform/db/database.ts';

export interface Column {
  table: string;
  name: string;
  type: string;
  is_required: boolean;
  has_default: boolean;
  /** The text of a CHECK constraint on this column alone. */
  rule: string | null;
}

const COLUMNS = `
  SELECT c.relname AS table, a.attname AS name, t.typname AS type, a.attnotnull AS is_required, a.atthasdef OR a.attidentity <> '' AS has_default,
    (SELECT max(pg_get_constraintdef(k.oid)) FROM pg_constraint k WHERE k.conrelid = c.oid AND k.contype = 'c' AND k.conkey = ARRAY[a.attnum]) AS rule
  FROM pg_class c JOIN pg_attribute a ON a.attrelid = c.oid JOIN pg_type t ON t.oid = a.atttypid
  WHERE c.relnamespace = 'public'::regnamespace AND c.relkind = 'r' AND a.attnum > 0 AND NOT a.attisdropped ORDER BY c.relname COLLATE "C", a.attnum`;

/** As `platform/db/types.ts` parses them. */
const TYPES: Record<string, string> = {
  ...{
    text: 'string',
    ident: 'string',
    name: 'string',
    varchar: 'string',
    uuid: 'string',
    regclass: 'string',
    bytea: 'Buffer',
  },
  ...{ int2: 'number', int4: 'number', int8: 'number', float8: 'number', numeric: 'bigint', units: 'bigint' },
  ...{ bool: 'boolean', timestamptz: 'Date', json: 'unknown', jsonb: 'unknown', void: 'unknown' },
};

export function typeOf(name: string): string {
  if (name.startsWith('_')) return `${typeOf(name.slice(1))}[]`;
  if (!TYPES[name])
    throw new Error(`The PostgreSQL type ${name} has no TypeScript type in packages/server/tools/tables.ts`);
  return TYPES[name];
}

/** Also gives each column its table's name as a comment, which is how a statement's result is traced back to its table. */
export async function readColumns(query: Query): Promise<Column[]> {
  const columns = await query<Column>(COLUMNS);
  await query(columns.map(({ table, name }) => `COMMENT ON COLUMN "${table}"."${name}" IS '${table}'`).join(';'));
  return columns;
}

function memberOf({ name, type, is_required, rule }: Column): string {
  const allowed = /^CHECK \(\(\w+ = ANY \(ARRAY\[(.*)\]\)\)\)$/.exec(rule ?? '')?.[1]?.match(/'[^']*'/g);
  return `    ${name}: ${allowed?.join(' | ') ?? typeOf(type)}${is_required ? '' : ' | null'};\n`;
}

export function emitTables(columns: Column[]): string {
  const tables = [...new Set(columns.map(({ table }) => table))].map((name) => ({
    name,
    own: columns.filter(({ table }) => table === name),
  }));
  const optionalIn = (own: Column[]): string =>
    own.flatMap(({ name, is_required, has_default }) => (is_required && !has_default ? [] : `'${name}'`)).join(' | ');
  return `export interface Tables {
${tables.map(({ name, own }) => `  ${name}: {\n${own.map(memberOf).join('')}  };\n`).join('')}}

/** The columns that an insert may leave out. */
export interface OptionalColumns {
${tables.map(({ name, own }) => `  ${name}: ${optionalIn(own) || 'never'};\n`).join('')}}
`;
}
