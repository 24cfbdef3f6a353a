// What the functions in `generated/` are made of. Each runs one statement of a `store.sql`.
import type { Query } from './database.ts';
import type { Row, Table } from './tables.ts';

// biome-ignore lint/suspicious/noConfusingVoidType: only `void` lets a caller leave out an argument whose type is generic
type Values = Record<string, unknown> | void;
type Statement<Given extends Values, Result> = (query: Query, values: Given, timeoutMs?: number) => Promise<Result>;

export const many =
  <Given extends Values, Found>(sql: string, names: string[]): Statement<Given, Found[]> =>
  (query, values, timeoutMs) =>
    query(sql, values ? names.map((name) => values[name]) : undefined, timeoutMs);

/** `@first`: the first row, if there is one. */
export function first<Given extends Values, Found>(sql: string, names: string[]): Statement<Given, Found | undefined> {
  const read = many<Given, Found>(sql, names);
  return async (query, values, timeoutMs) => (await read(query, values, timeoutMs))[0];
}

/** `@one`: a row that must exist. */
export function one<Given extends Values, Found>(sql: string, names: string[]): Statement<Given, Found> {
  const read = first<Given, Found>(sql, names);
  return async (query, values, timeoutMs) =>
    (await read(query, values, timeoutMs)) ?? Promise.reject(new Error(`No row was found by: ${sql}`));
}

/** `@feed`: a write that takes all of a commit's rows at once, as a JSON array. */
export const feed =
  <Name extends Table>(sql: string) =>
  (tx: { feed(statement: string, row: object): void }, row: Partial<Row<Name>>): void =>
    tx.feed(sql, row);
