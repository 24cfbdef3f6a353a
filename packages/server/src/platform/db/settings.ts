import * as store from '../../../generated/db.ts';
import { StartupError } from '../runtime/startup-error.ts';
import type { Vault } from '../runtime/vault.ts';
import { batcher } from './batcher.ts';
import type { Database } from './database.ts';
import type { Row } from './tables.ts';

export type Mode = SettingsRow['mode'];

/** `version` rises with every change to this row, a merchant, a key or a lockout. */
export type SettingsRow = Row<'settings'>;

export interface Settings {
  /** Under a second old, or else an error: a gateway that cannot tell what was revoked lets nobody in. */
  fresh(): Promise<SettingsRow>;
  /** As last read. Requests and workers call `fresh` before they start. */
  last(): SettingsRow;
  /** Makes the next `fresh` read the database. Call it after committing a change. */
  invalidate(): void;
}

export const { ping } = store;

const REFRESH_AFTER_MS = 400;
const TRUSTED_FOR_MS = 900;
export const AUTH_QUERY_TIMEOUT_MS = 3500;

/** Stamps a new database with its mode and master key, and refuses one that was stamped otherwise. */
export async function openSettings(database: Database, mode: Mode, vault: Vault): Promise<Settings> {
  const check = vault.digest('master key check');
  await store.stampDatabase(database.query, { mode, check });

  let row: SettingsRow;
  let readAt = Number.NEGATIVE_INFINITY;
  let invalidations = 0;
  let isRefreshing = false;
  const read = batcher(async (callers: undefined[]) => {
    const started = { at: performance.now(), invalidations };
    row = await store.readSettings(database.query, undefined, AUTH_QUERY_TIMEOUT_MS);
    if (started.invalidations === invalidations) readAt = started.at;
    return callers.map(() => row);
  });
  const invalidate = (): void => {
    invalidations++;
    readAt = Number.NEGATIVE_INFINITY;
  };
  database.onLost(invalidate);

  const first = await read(undefined);
  if (first.mode !== mode) {
    throw new StartupError(
      `This database was made for ${first.mode} mode, and never serves ${mode}. Use another --data-dir or --database-url.`,
    );
  }
  if (first.master_key_check !== check) {
    throw new StartupError('This database was made with another master key. Set TILLGATE_MASTER_KEY to that one.');
  }

  return {
    last: () => row,
    invalidate,
    async fresh() {
      const age = performance.now() - readAt;
      if (age > TRUSTED_FOR_MS) return read(undefined);
      if (age > REFRESH_AFTER_MS && !isRefreshing) {
        isRefreshing = true;
        read(undefined)
          .catch(invalidate)
          .finally(() => {
            isRefreshing = false;
          });
      }
      return row;
    },
  };
}
