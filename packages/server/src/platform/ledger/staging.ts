// Collects writes so that all rows bound for one table leave in one statement. Table and column names are our own SQL.

import { prepared, type Query } from '../db/database.ts';
import type { Lookup } from './lookups.ts';

export interface Staging {
  insert(table: string, row: object): void;
  update(table: string, id: string, changes: object): void;
  /** Adds a row to a statement of the caller's, which writes one table and gets all its rows as a JSON array in `$1`. */
  feed(statement: string, row: object): void;
  /** Inserts or replaces the whole row that a lookup names. */
  put<Row extends object>(lookup: Lookup<Row>, row: Row): void;
  /** Moves everything into a later staging. */
  moveTo(other: Staging): void;
  /** Sends the statements without waiting in between. */
  flush(query: Query): Promise<unknown>[];
  writes: Write[];
}

/** Rows are turned to JSON as they are staged, so one that cannot be fails its own work and no other. */
type Write =
  | { kind: 'update'; table: string; id: string; members: [column: string, json: string][] }
  | { kind: 'insert' | 'feed' | 'put'; table: string; statement: string; json: string; id?: unknown };

/** The rows of a batch share one Date, and spelling a Date is most of the cost of a row. */
const spelled = new WeakMap<Date, string>();

function toJson(row: object): string {
  const plain: Record<string, unknown> = { ...row };
  for (const column in plain) {
    const value = plain[column];
    if (typeof value === 'bigint') plain[column] = String(value);
    else if (value === null) plain[column] = undefined;
    else if (value instanceof Date)
      plain[column] = spelled.get(value) ?? spelled.set(value, value.toISOString()).get(value);
  }
  return JSON.stringify(plain);
}

/** The last insert into each table, whose statement the next one can nearly always share. */
const lastInserts = new Map<string, { columns: string[]; statement: string }>();

function insertStatement(table: string, row: object): string {
  const columns = Object.keys(row);
  const last = lastInserts.get(table);
  if (last?.columns.length === columns.length && columns.every((column, index) => column === last.columns[index]))
    return last.statement;
  const statement = prepared(`INSERT INTO ${table} (${columns}) SELECT ${columns} FROM ${rowsOf(table)}`);
  lastInserts.set(table, { columns, statement });
  return statement;
}

const rowsOf = (table: string): string => `json_populate_recordset(null::${table}, $1)`;

/** The table that a fed statement writes. */
export function tableOf(statement: string): string {
  const table = /^\s*(?:INSERT INTO|UPDATE|DELETE FROM) (\w+)/.exec(statement)?.[1];
  if (!table) throw new Error('A fed statement must begin with INSERT INTO, UPDATE or DELETE FROM');
  return table;
}

/**
 * Within a stage the inserts go first, then the updates, then the other statements. A write that this would move ahead of
 * an earlier one to the same rows opens its table's next stage. Most batches have one stage.
 */
function stagesOf(writes: Write[]): Write[][] {
  const stages: Write[][] = [];
  const tables = new Map<string, { stage: number; other?: string; updated?: Set<unknown> }>();
  for (const write of writes) {
    const other = write.kind === 'feed' || write.kind === 'put' ? write.statement : undefined;
    let table = tables.get(write.table) ?? { stage: 0 };
    const isOutOfOrder = table.other ? table.other !== other : write.kind === 'insert' && table.updated?.has(write.id);
    if (isOutOfOrder) table = { stage: table.stage + 1 };
    if (other) table.other = other;
    if (write.kind === 'update') table.updated = (table.updated ?? new Set()).add(write.id);
    tables.set(write.table, table);
    const stage = stages[table.stage] ?? [];
    stage.push(write);
    stages[table.stage] = stage;
  }
  return stages;
}

function statementsOf(writes: Write[]): [sql: string, rows: string[]][] {
  const statements = new Map<string, string[]>();
  const others = new Map<string, string[]>();
  const updated = new Map<string, { table: string; members: Map<string, string> }>();
  const put = new Map<unknown, { statement: string; json: string }>();
  const add = (groups: Map<string, string[]>, key: string, json: string): unknown =>
    groups.get(key)?.push(json) ?? groups.set(key, [json]);
  for (const write of writes) {
    if (write.kind === 'put') put.set(write.id, write);
    else if (write.kind !== 'update') add(write.kind === 'insert' ? statements : others, write.statement, write.json);
    else {
      const key = `${write.table} ${write.id}`;
      updated.set(key, {
        table: write.table,
        members: new Map([...(updated.get(key)?.members ?? []), ...write.members]),
      });
    }
  }
  for (const { statement, json } of put.values()) add(others, statement, json);
  for (const { table, members } of updated.values()) {
    const assignments = [...members.keys()]
      .filter((column) => column !== 'id')
      .map((column) => `${column} = r.${column}`);
    const json = `{${[...members].map(([column, value]) => `"${column}":${value}`).join()}}`;
    add(statements, `UPDATE ${table} t SET ${assignments.join()} FROM ${rowsOf(table)} r WHERE t.id = r.id`, json);
  }
  return [...statements, ...others];
}

export function createStaging(): Staging {
  const writes: Write[] = [];
  return {
    writes,
    insert: (table, row) =>
      void writes.push({
        kind: 'insert',
        table,
        statement: insertStatement(table, row),
        json: toJson(row),
        id: Reflect.get(row, 'id'),
      }),
    feed: (statement, row) =>
      void writes.push({ kind: 'feed', table: tableOf(statement), statement, json: toJson(row) }),
    put({ table, columns, identity }, row) {
      const assignments = Object.keys(row).map((column) => `${column} = excluded.${column}`);
      const statement = prepared(
        `${insertStatement(table, row)} ON CONFLICT (${columns}) DO UPDATE SET ${assignments}`,
      );
      writes.push({ kind: 'put', table, statement, json: toJson(row), id: identity });
    },
    update(table, id, changes) {
      const members = Object.entries(changes)
        .filter(([, value]) => value !== undefined)
        .map(([column, value]): [string, string] => [
          column,
          JSON.stringify(typeof value === 'bigint' ? String(value) : value),
        ]);
      if (members.length > 0)
        writes.push({ kind: 'update', table, id, members: [['id', JSON.stringify(id)], ...members] });
    },
    moveTo(other) {
      for (const write of writes.splice(0)) other.writes.push(write);
    },
    flush: (query) =>
      stagesOf(writes.splice(0))
        .flatMap(statementsOf)
        .map(([sql, rows]) => query(sql, [`[${rows.join()}]`])),
  };
}
