// What a batch has written since its lookups were read. Every write of a `Transaction` is noted here, so no work can
// decide on a row that a neighbour has changed. When in doubt a lookup counts as stale, which costs one round trip.
import { identityOf, type Lookup } from './lookups.ts';

export interface WriteSet {
  noteInsert(table: string, row: object): void;
  noteUpdate(table: string, id: string, changes: object): void;
  /** Any row of the table may have changed. */
  noteTable(table: string): void;
  /** Any row at all may have changed, unless the statement only reads. */
  noteQuery(sql: string): void;
  /** The row that this lookup names is now known without reading it. */
  notePut(lookup: Lookup<unknown>, row: object): void;
  /** Brings a lookup up to date from memory. False if it must be read again. */
  refresh(lookup: Lookup<unknown>): boolean;
}

const WRITES = /\b(INSERT|UPDATE|DELETE|MERGE)\b/i;

export function createWriteSet(lookups: Lookup<unknown>[]): WriteSet {
  // For each table, the sets of columns by which it is looked up. Writes to other tables need no note.
  const keys = new Map<string, Set<string[]>>();
  for (const { table, columns } of lookups) keys.set(table, (keys.get(table) ?? new Set()).add(columns));
  const changed = new Set<string>();
  const known = new Map<string, object>();
  let hasUnknownWrites = false;

  return {
    noteInsert(table, row) {
      for (const columns of keys.get(table) ?? []) {
        const values = columns.map((column) => Reflect.get(row, column));
        changed.add(values.includes(undefined) ? table : identityOf(table, columns, values));
      }
    },
    noteUpdate(table, id, changes) {
      for (const columns of keys.get(table) ?? [])
        changed.add(columns.some((column) => column in changes) ? table : `${table} ${id}`);
    },
    noteTable: (table) => void changed.add(table),
    noteQuery(sql) {
      hasUnknownWrites ||= WRITES.test(sql);
    },
    notePut({ table, columns, identity }, row) {
      known.set(identity, row);
      for (const other of keys.get(table) ?? []) if (other !== columns) changed.add(table);
    },
    refresh(lookup) {
      const { table, identity } = lookup;
      lookup.row = known.get(identity) ?? lookup.row;
      const id = lookup.row && Reflect.get(lookup.row, 'id');
      return !(hasUnknownWrites || changed.has(table) || changed.has(identity) || changed.has(`${table} ${id}`));
    },
  };
}
